import { useMemo, useState } from 'react';
import { versionsOf } from '../../storage/corrections';
import { isUpToDate } from '../../workers/run-pipeline';
import { Confirm } from '../components/Confirm';
import { cancelActivity, discardRun, updateResults, useActivity } from '../stores/activity';
import { useCorpus } from '../stores/corpus';
import { notifyFailure } from '../stores/notices';
import { useRecipe } from '../stores/recipe';
import { useWork } from '../stores/work';

/** The progress of long work; or, if some was stopped or is due, the ways to go on. */
export function RunStatus() {
  const { activity } = useActivity();
  const { files, summary } = useCorpus();
  const recipe = useRecipe();
  const corrections = useWork((state) => state.corrections);
  const [isDiscarding, setIsDiscarding] = useState(false);
  const isCurrent = useMemo(
    () => isUpToDate(summary, files, recipe, versionsOf(corrections.values())),
    [summary, files, recipe, corrections],
  );
  if (activity) {
    return (
      <div className="row">
        <span className="muted clipped">{activity.label}…</span>
        <progress value={activity.fraction} aria-label={activity.label} />
        <button onClick={cancelActivity}>Cancel</button>
      </div>
    );
  }
  if (isCurrent) return null;

  const added = files
    .filter(({ blocks }) => !blocks.every((block) => summary?.blocks.has(block)))
    .map(({ name }) => name);
  const hasNewSettings =
    summary && JSON.stringify(summary.recipe.settings) !== JSON.stringify(recipe.settings);
  const discard = () =>
    void discardRun().catch((error: unknown) => notifyFailure('The corpus', error));
  return (
    <div className="row">
      <span className="warning clipped">The frames are out of date.</span>
      <button onClick={updateResults}>Update</button>
      {(added.length > 0 || hasNewSettings) && (
        <button onClick={() => setIsDiscarding(true)}>Discard</button>
      )}
      {isDiscarding && (
        <Confirm
          title="Go back to the last results?"
          action="Go back"
          onConfirm={discard}
          onClose={() => setIsDiscarding(false)}
        >
          {hasNewSettings && <p>The settings and word lists return to what they were then.</p>}
          {added.length > 0 && <p>These files leave the corpus: {added.join(', ')}.</p>}
        </Confirm>
      )}
    </div>
  );
}
