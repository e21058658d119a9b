import type { Search } from '../../workers/hits';
import { questionPool } from '../../workers/pools';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/useLoaded';
import { formatCount } from '../format';
import { href } from '../location';
import { queryOfHits } from './hit-choice';

const MAX_VERBS = 300;

/** A frame is one verb's, so hits are assigned a verb at a time, beside its entry. */
export function VerbsDialog({ search, onClose }: { search: Search; onClose: () => void }) {
  const { value, error } = useLoaded(
    (signal) => questionPool.run('verbsOfHits', [search], signal),
    [search],
  );
  const verbs = value && [...value].sort(([, a], [, b]) => b.length - a.length);
  return (
    <Dialog title="Assign the hits to a frame" onClose={onClose}>
      {!verbs ? (
        <p className={error ? 'error' : 'muted'}>{error ?? 'Finding their verbs…'}</p>
      ) : verbs.length === 0 ? (
        <p>None of these hits is under a verb in a sentence that has a tree.</p>
      ) : (
        <>
          <p>Choose a verb. Its hits open beside its entry, where you can assign them together.</p>
          <ul className="verbs-of-hits">
            {verbs.slice(0, MAX_VERBS).map(([verb, { length }]) => (
              <li key={verb}>
                <a href={href('/verbs', { verb, ...queryOfHits(search) })}>{verb}</a>{' '}
                <span className="muted">{formatCount(length)}</span>
              </li>
            ))}
          </ul>
          {verbs.length > MAX_VERBS && (
            <p className="muted">Narrow the search to see the rarer verbs.</p>
          )}
        </>
      )}
    </Dialog>
  );
}
