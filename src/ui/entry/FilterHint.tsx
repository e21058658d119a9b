import { sum } from '../../common/collections';
import { FOR_LACK_OF_PARSER } from '../../pipeline/resolve';
import { href } from '../location';
import { useCorpus } from '../stores/corpus';

/** Drafts need evidence more than they need clean trees, so a strict filter is worth a word. */
export function FilterHint() {
  const funnel = [...(useCorpus(({ summary }) => summary?.funnel) ?? [])];
  const all = sum(funnel.map(([, count]) => count));
  const rejected = sum(
    funnel.map(([outcome, count]) =>
      outcome.startsWith('rejected:') && !outcome.endsWith(FOR_LACK_OF_PARSER) ? count : 0,
    ),
  );
  if (rejected <= all / 2) return null;
  return (
    <p className="muted">
      The filter leaves out {Math.round((100 * rejected) / all)} % of the sentences. Drafts are
      better from all of them: switch it off on the <a href={href('/corpus')}>Corpus</a> screen.
    </p>
  );
}
