import { useSorted } from '../entry/sorted';
import { plural } from '../format';
import { href } from '../location';
import { useEntriesOf } from '../stores/entries';
import { decisionsIn, followersOf, useLastMove } from './sorting';

/** What the last move did, and how many other sentences the model has moved after it. */
export function MoveReport() {
  const { evidence, places } = useSorted();
  const move = useLastMove((state) => state.move);
  const entries = useEntriesOf(evidence?.verb ?? '');
  const last =
    move && move.evidence === evidence && move.undone !== decisionsIn(entries) ? move : undefined;
  const followers = last && places && last.before.length > 0 ? followersOf(last, places).length : 0;
  return (
    <p className="move-report" role="log" aria-label="Last move">
      {last?.text}{' '}
      {last &&
        (followers > 0 ? (
          <a href={href('/verbs', { verb: last.evidence.verb, fit: 'moved' })}>
            {plural(followers, 'other')} moved.
          </a>
        ) : (
          <span className="muted">No other moved.</span>
        ))}
    </p>
  );
}
