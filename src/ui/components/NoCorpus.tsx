import { href } from '../location';
import { EmptyState } from './EmptyState';

export function NoCorpus({ title }: { title: string }) {
  return (
    <EmptyState title={title}>
      <p>
        Add a file or the demo on the <a href={href('/corpus')}>Corpus</a> screen.
      </p>
    </EmptyState>
  );
}
