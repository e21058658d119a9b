import { EmptyState } from '../components/EmptyState';
import { href, useQuery } from '../location';
import { useCorpus } from '../stores/corpus';
import { ReviewView } from './ReviewView';
import { ScoresView } from './ScoresView';
import './trees.css';

export default function TreesScreen() {
  const summary = useCorpus((state) => state.summary);
  const { tab } = useQuery();
  if (!summary?.blocks.size) {
    return (
      <EmptyState title="No trees yet">
        <p>
          Add a file or the demo on the <a href={href('/corpus')}>Corpus</a> screen.
        </p>
      </EmptyState>
    );
  }
  return tab === 'scores' ? <ScoresView summary={summary} /> : <ReviewView summary={summary} />;
}
