import { Check, CircleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { writeJson } from '../../formats/dictionary/json';
import { isUpToDate } from '../../workers/run-pipeline';
import { download } from '../download';
import { href } from '../location';
import { cancelActivity, updateResults, useActivity } from '../stores/activity';
import { useCorpus } from '../stores/corpus';
import { useRecipe } from '../stores/recipe';
import { saveWork, useWork } from '../stores/work';

interface Props {
  readonly screens: readonly { readonly path: string; readonly title: string }[];
  readonly current: string;
}

/** A screen's tab leads back to where the user was on it. */
const lastPlaces = new Map<string, string>();
addEventListener('hashchange', rememberPlace);
rememberPlace();

function rememberPlace(): void {
  lastPlaces.set(location.hash.replace(/\?.*/, ''), location.hash);
}

export function TopBar({ screens, current }: Props) {
  return (
    <header className="top-bar">
      <span className="brand">
        <img src="icon.svg" alt="" /> Ramec
      </span>
      <nav aria-label="Screens">
        {screens.map(({ path, title }) => (
          <a
            key={path}
            href={(path !== current && lastPlaces.get(href(path))) || href(path)}
            aria-current={path === current ? 'page' : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <Progress />
      <SaveStatus />
    </header>
  );
}

function Progress() {
  const { activity } = useActivity();
  const { files, summary } = useCorpus();
  const recipe = useRecipe();
  const isCurrent = useMemo(() => isUpToDate(summary, files, recipe), [summary, files, recipe]);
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
  return (
    <div className="row">
      <span className="warning clipped">The frames are out of date.</span>
      <button onClick={updateResults}>Update</button>
    </div>
  );
}

function SaveStatus() {
  const failure = useWork((state) => state.failure);
  const isSaving = useWork((state) => state.unsaved.length > 0);
  if (!failure) {
    return (
      <span className="row muted save-status" title="Your work is stored in this browser.">
        {!isSaving && <Check />} {isSaving ? 'Saving…' : 'Saved'}
      </span>
    );
  }
  const rescue = () =>
    download('dictionary.json', writeJson([...useWork.getState().entries.values()]));
  return (
    <div className="row error" role="alert">
      <CircleAlert />
      <span className="clipped" title={failure}>
        Not saved: {failure}
      </span>
      <button onClick={() => void saveWork()}>Retry</button>
      <button onClick={rescue}>Export the dictionary</button>
    </div>
  );
}
