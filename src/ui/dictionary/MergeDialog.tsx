import { memo, useState } from 'react';
import { locate, type InputError } from '../../formats/problem';
import { languageOf } from '../../languages/registry';
import { describePatches } from '../../lexicon/editing/describe-patch';
import { headwordOf, keyOfEntry } from '../../lexicon/entries/entry';
import { applyPatches, diff } from '../../lexicon/editing/patch';
import type { Choice } from '../../sharing/merge-dictionary';
import { rememberEntries } from '../../storage/ledgers';
import type { MergeChoices, MergePlan } from '../../workers/jobs/exchange';
import { sidePool } from '../../workers/pools';
import { AgreementLine } from '../components/AgreementLine';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/useLoaded';
import { formatCount, plural } from '../format';
import { useCorpus } from '../stores/corpus';
import { adoptLanguage } from '../stores/language';
import { notify, notifyFailure } from '../stores/notices';
import { useLanguage } from '../stores/preferences';
import { editRows, savedWork, useWork } from '../stores/work';
import { Conflicts } from './Conflicts';

const MAX_NAMED = 10;

async function planOf(file: File, options: MergeChoices, signal?: AbortSignal): Promise<MergePlan> {
  await savedWork();
  return sidePool.run('planMerge', [file, options], signal).catch((failure: unknown) => {
    const { line, message } = failure as InputError;
    throw new Error(`${locate(file.name, line)}: ${message}`);
  });
}

/** It is planned anew, since another tab or a colleague may have changed something meanwhile. */
async function merge(file: File, options: MergeChoices): Promise<void> {
  const { language, learned, mine } = await planOf(file, options);
  if (language) await adoptLanguage({ code: language });
  const now = useWork.getState().entries;
  const changes = learned.map(({ after: { id, row } }) => ({
    id,
    patches: diff(mine.get(id), row),
  }));
  if (changes.every(({ patches }) => patches.length === 0)) {
    // With no step to undo, Undo would take back the user's own last edit.
    await rememberEntries(learned.map(({ after }) => after));
    notify('info', `${file.name} has nothing new.`);
    return;
  }
  const rows = changes.map(({ id, patches }) => [id, applyPatches(now.get(id), patches)] as const);
  editRows('entries', `merge ${file.name}`, rows, { learned });
  notify('info', `Merged ${file.name}. Undo takes all of it back.`);
}

export function MergeDialog({ file, onClose }: { file: File; onClose: () => void }) {
  const { code, name } = useLanguage();
  const hasEntries = useWork(({ entries }) => entries.size > 0);
  const hasCorpus = useCorpus(({ files }) => files.length > 0);
  const [choices, setChoices] = useState<ReadonlyMap<string, Choice>>(new Map());
  const [restores, setRestores] = useState(false);
  const [isMerging, setIsMerging] = useState(false);
  const { value: plan, error } = useLoaded((signal) => planOf(file, {}, signal), [file]);

  function start() {
    setIsMerging(true);
    merge(file, { choices, restores })
      .catch((failure: unknown) => notifyFailure(file.name, failure))
      .finally(onClose);
  }

  return (
    <Dialog wide fillsLater title={`Merge ${file.name}`} onClose={onClose}>
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
      {!plan && !error && <progress aria-label="Comparing" />}
      {plan && (
        <div className="stack merge-plan" tabIndex={0} role="group" aria-label="What would change">
          {plan.language && plan.language !== code && (hasEntries || hasCorpus) && (
            <p className="error" role="alert">
              This dictionary is in {languageOf(plan.language).name}, and the project is in {name}.
            </p>
          )}
          <Counts plan={plan} />
          <AgreementLine agreement={plan.agreement} />
          {plan.deletedHere.length > 0 && (
            <label className="row">
              <input
                type="checkbox"
                checked={restores}
                onChange={({ target }) => setRestores(target.checked)}
              />
              <span>
                Bring back what has been deleted and is still in this file:{' '}
                {plan.deletedHere.slice(0, MAX_NAMED).join(', ')}
                {plan.deletedHere.length > MAX_NAMED &&
                  ` and ${formatCount(plan.deletedHere.length - MAX_NAMED)} more`}
              </span>
            </label>
          )}
          <Conflicts conflicts={plan.conflicts} choices={choices} onChange={setChoices} />
          <Changes plan={plan} />
        </div>
      )}
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button className="primary" disabled={!plan || isMerging} onClick={start}>
          Merge
        </button>
      </footer>
    </Dialog>
  );
}

/** An entry that two people had made apart goes on under one of their ids, which is no deletion. */
function changesIn({ learned, mine }: MergePlan) {
  const leaving = new Map(
    learned.flatMap(({ after: { id, row } }) =>
      !row && mine.has(id) ? [[keyOfEntry(mine.get(id)!), mine.get(id)!]] : [],
    ),
  );
  const changes = learned.flatMap(({ after: { id, row } }) => {
    if (!row) return [];
    const before = mine.get(id) ?? leaving.get(keyOfEntry(row));
    if (!mine.has(id)) leaving.delete(keyOfEntry(row));
    return { entry: row, lines: before && describePatches(diff({ ...before, id }, row), row) };
  });
  return {
    added: changes.flatMap(({ entry, lines }) => (lines ? [] : entry)),
    changed: changes.filter(({ lines }) => lines?.length),
    deleted: [...leaving.values()],
  };
}

const Counts = memo(function Counts({ plan }: { plan: MergePlan }) {
  const { added, changed, deleted } = changesIn(plan);
  return (
    <p>
      {plan.format} with {plural(plan.theirCount, 'entry', 'entries')}: {formatCount(added.length)}{' '}
      new, {formatCount(changed.length)} changed,{' '}
      {deleted.length > 0 && `${formatCount(deleted.length)} deleted, `}
      {plural(plan.conflicts.length, 'conflict')}.
    </p>
  );
});

/** What changes with no conflict, because only they have changed it. Thousands, in a large merge. */
const Changes = memo(function Changes({ plan }: { plan: MergePlan }) {
  const disputed = new Set(plan.conflicts.map(({ entry }) => entry));
  const { added, changed, deleted } = changesIn(plan);
  return (
    <>
      {changed.length > 0 && <h3>Changes to your entries</h3>}
      <dl className="merge-changes">
        {changed.map(({ entry, lines }) => (
          <div key={entry.id}>
            <dt>
              <strong>{headwordOf(entry)}</strong>{' '}
              {disputed.has(entry.id) && <p className="muted">if both sides are kept</p>}
            </dt>
            <dd>{lines!.join('\n')}</dd>
          </div>
        ))}
      </dl>
      {deleted.length > 0 && <h3>Entries that they have deleted</h3>}
      <p>{deleted.map(headwordOf).join(', ')}</p>
      {added.length > 0 && <h3>New entries</h3>}
      <p>{added.map(headwordOf).join(', ')}</p>
    </>
  );
});
