import { useEffect, useRef, useState } from 'react';
import type { VerbCount } from '../../pipeline/verb-shares';
import { sidePool } from '../../workers/pools';
import { Dialog } from '../components/Dialog';
import { saveEntries } from '../entry/actions';
import { FilterHint } from '../entry/FilterHint';
import { plural } from '../format';
import { useLemmasWithEntry } from '../stores/entries';
import { notify, notifyFailure } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { useWork } from '../stores/work';

export function DraftDialog({
  verbs,
  onClose,
}: {
  verbs: readonly VerbCount[];
  onClose: () => void;
}) {
  const withEntry = useLemmasWithEntry();
  const [least, setLeast] = useState('1');
  const [done, setDone] = useState<number>();
  const job = useRef<AbortController>(null);
  useEffect(() => () => job.current?.abort(), []);
  const due = verbs
    .filter(
      ({ verb, active, passive }) => !withEntry.has(verb) && active + passive >= Number(least),
    )
    .map(({ verb }) => verb);

  async function draft() {
    setDone(0);
    const { signal } = (job.current = new AbortController());
    try {
      const { method } = usePreferences.getState();
      const drafts = await sidePool.run('draftVerbs', [due, method, [], setDone], signal);
      const fresh = drafts.filter(({ id }) => !useWork.getState().entries.has(id));
      saveEntries(fresh, `draft ${plural(due.length, 'verb')}`);
      notify('info', `Drafted ${plural(fresh.length, 'entry', 'entries')}.`);
    } catch (error) {
      notifyFailure('Drafting', error);
    }
    onClose();
  }

  return (
    <Dialog title="Draft every verb" onClose={onClose}>
      <p>
        Verbs that have an entry are left alone. Each frame stays marked as a draft until a person
        confirms it.
      </p>
      <FilterHint />
      <label className="row">
        Verbs seen at least
        <input
          type="number"
          min={1}
          value={least}
          disabled={done !== undefined}
          onChange={({ target }) => setLeast(target.value)}
        />
        times
      </label>
      <footer>
        {done !== undefined && <progress value={done} max={due.length} aria-label="Drafting" />}
        <button onClick={onClose}>Cancel</button>
        <button
          className="primary"
          disabled={due.length === 0 || done !== undefined}
          onClick={() => void draft()}
        >
          Draft {plural(due.length, 'verb')}
        </button>
      </footer>
    </Dialog>
  );
}
