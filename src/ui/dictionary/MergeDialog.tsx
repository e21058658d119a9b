import { memo, useCallback, useState } from 'react';
import { locate, type InputError } from '../../formats/problem';
import { languageOf } from '../../languages/registry';
import type { Agreement } from '../../lexicon/agreement';
import { describePatches } from '../../lexicon/describe-patch';
import { headwordOf, type Entry } from '../../lexicon/entry';
import type { Choice } from '../../lexicon/merge';
import { applyPatches, diff } from '../../lexicon/patch';
import { addToArchive } from '../../storage/exchange';
import type { MergePlan } from '../../workers/jobs/exchange';
import { sidePool } from '../../workers/pool';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/useLoaded';
import { saveEntries } from '../entry/actions';
import { formatCount, formatShare, plural } from '../format';
import { useCorpus } from '../stores/corpus';
import { adoptLanguage } from '../stores/language';
import { notify, notifyFailure } from '../stores/notices';
import { useLanguage } from '../stores/preferences';
import { useWork } from '../stores/work';
import { Conflicts } from './Conflicts';

export function MergeDialog({ file, onClose }: { file: File; onClose: () => void }) {
  const [mine] = useState(useWork.getState().entries);
  const { code, name } = useLanguage();
  const hasCorpus = useCorpus(({ files }) => files.length > 0);
  const [choices, setChoices] = useState<ReadonlyMap<string, Choice>>(new Map());
  const [isMerging, setIsMerging] = useState(false);
  const { value: plan, error } = useLoaded(
    useCallback(
      (signal) =>
        sidePool
          .run('planMerge', [file, [...mine.values()], new Map()], signal)
          .catch((failure: unknown) => {
            const { line, message } = failure as InputError;
            throw new Error(`${locate(file.name, line)}: ${message}`);
          }),
      [file, mine],
    ),
  );

  async function merge() {
    setIsMerging(true);
    try {
      const { entries, archived } =
        choices.size > 0
          ? await sidePool.run('planMerge', [file, [...mine.values()], choices])
          : plan!;
      await addToArchive(archived);
      if (plan!.language) await adoptLanguage({ code: plan!.language });
      // As differences, so that what another tab has saved since the plan was made stays.
      const now = useWork.getState().entries;
      const merged = entries.flatMap(
        (entry) => applyPatches(now.get(entry.id), diff(mine.get(entry.id), entry)) ?? [],
      );
      saveEntries(merged, `merge ${file.name}`);
      // With no step to undo, Undo would take back the user's own last edit.
      notify(
        'info',
        merged.length > 0
          ? `Merged ${file.name}. Undo takes all of it back.`
          : `${file.name} has nothing new.`,
      );
    } catch (failure) {
      notifyFailure(file.name, failure);
    }
    onClose();
  }

  return (
    <Dialog wide title={`Merge ${file.name}`} onClose={onClose}>
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
      {!plan && !error && <progress aria-label="Comparing" />}
      {plan && (
        <div className="stack merge-plan" tabIndex={0} role="group" aria-label="What would change">
          {plan.language && plan.language !== code && (mine.size > 0 || hasCorpus) && (
            <p className="error" role="alert">
              This dictionary is in {languageOf(plan.language).name}, and the project is in {name}.
            </p>
          )}
          <p>
            {plan.format} with {plural(plan.theirCount, 'entry', 'entries')}:{' '}
            {formatCount(plan.added.length)} new, {formatCount(plan.changed.length)} changed,{' '}
            {plural(plan.conflicts.length, 'conflict')}.
          </p>
          <AgreementLine agreement={plan.agreement} />
          <Conflicts
            conflicts={plan.conflicts}
            mine={mine}
            choices={choices}
            onChange={setChoices}
          />
          <Changes plan={plan} mine={mine} />
        </div>
      )}
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button className="primary" disabled={!plan || isMerging} onClick={() => void merge()}>
          Merge
        </button>
      </footer>
    </Dialog>
  );
}

function AgreementLine({ agreement }: { agreement: Agreement }) {
  const compared = Object.entries(agreement).filter(([, { n }]) => n > 0);
  if (compared.length === 0) return null;
  return (
    <p>
      <strong>Agreement</strong> (Cohen’s κ):{' '}
      {compared
        .map(
          ([what, { n, observed, kappa }]) =>
            `${what} ${kappa?.toFixed(2) ?? 'undefined'}, with ${formatShare(observed, 1)} of ${formatCount(n)} alike`,
        )
        .join('; ')}
      .
    </p>
  );
}

/** What changes with no conflict, because only they have changed it. Thousands, in a large merge. */
const Changes = memo(function Changes({
  plan,
  mine,
}: {
  plan: MergePlan;
  mine: ReadonlyMap<string, Entry>;
}) {
  const disputed = new Set(plan.conflicts.map(({ entry }) => entry));
  const [added, changed] = [new Set(plan.added), new Set(plan.changed)];
  return (
    <>
      {changed.size > 0 && <h3>Changes to your entries</h3>}
      <dl className="merge-changes">
        {plan.entries
          .filter(({ id }) => changed.has(id))
          .map((entry) => (
            <div key={entry.id}>
              <dt>
                <strong>{headwordOf(entry)}</strong>{' '}
                {disputed.has(entry.id) && <p className="muted">if both sides are kept</p>}
              </dt>
              <dd>{describePatches(diff(mine.get(entry.id), entry), entry).join('\n')}</dd>
            </div>
          ))}
      </dl>
      {added.size > 0 && <h3>New entries</h3>}
      <p>
        {plan.entries
          .filter(({ id }) => added.has(id))
          .map(headwordOf)
          .join(', ')}
      </p>
    </>
  );
});
