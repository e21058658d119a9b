import { TextSearch } from 'lucide-react';
import { gatherHref } from './place';

export function GatherLink({ verb }: { verb: string }) {
  const label = `Gather more examples of ${verb}`;
  return (
    <a className="button icon-button" href={gatherHref(verb)} aria-label={label} title={label}>
      <TextSearch />
    </a>
  );
}
