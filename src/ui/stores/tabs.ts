// Each open tab holds a lock by its id. That is how a tab tells the others' changes from its own and from those of closed ones.
import { newId } from '../../lexicon/entries/entry';

const KEY = 'ramec-tab';

/** Locks exist on secure origins only, which loopback and https are. */
const hold = async (id: string) =>
  !isSecureContext ||
  new Promise<boolean>((resolve) => {
    void navigator.locks.request(id, { ifAvailable: true }, (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    });
  });

let own = newId('tab');

export const thisTab = (): string => own;

/** A reloaded tab keeps its id. A duplicated one finds it taken. */
export async function claimTab(): Promise<void> {
  const kept = sessionStorage.getItem(KEY);
  if (kept && (await hold(kept))) own = kept;
  else await hold(own);
  sessionStorage.setItem(KEY, own);
}

export async function otherTabs(): Promise<Set<string | undefined>> {
  const { held = [] } = isSecureContext ? await navigator.locks.query() : {};
  return new Set(
    held.flatMap(({ name = '' }) => (name.startsWith('tab-') && name !== own ? name : [])),
  );
}
