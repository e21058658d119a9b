import { Check, CircleAlert, Keyboard } from 'lucide-react';
import { useMemo } from 'react';
import { writeJson } from '../../formats/dictionary/json';
import { versionsOf } from '../../storage/corrections';
import { isUpToDate } from '../../workers/run-pipeline';
import { IconButton } from '../components/IconButton';
import { download } from '../download';
import { href, lastPlaceOn } from '../location';
import { cancelActivity, updateResults, useActivity } from '../stores/activity';
import { showCommands } from '../stores/commands';
import { useCorpus } from '../stores/corpus';
import { setPreferences, usePreferences } from '../stores/preferences';
import { useRecipe } from '../stores/recipe';
import { saveWork, useWork } from '../stores/work';

interface Props {
  readonly screens: readonly { readonly path: string; readonly title: string }[];
  readonly current: string;
}

export function TopBar({ screens, current }: Props) {
  const author = usePreferences((state) => state.author);
  return (
    <header className="top-bar">
      <span className="brand">
        <img src="icon.svg" alt="" /> Ramec
      </span>
      <nav aria-label="Screens">
        {screens.map(({ path, title }) => (
          <a
            key={path}
            href={path === current ? href(path) : lastPlaceOn(path)}
            aria-current={path === current ? 'page' : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <Progress />
      <SaveStatus />
      <input
        className="author"
        aria-label="Your name"
        title="Recorded with your edits and comments"
        placeholder="Your name"
        value={author}
        onChange={({ target }) => setPreferences({ author: target.value })}
      />
      <IconButton
        icon={Keyboard}
        label="Keys and commands (?)"
        onClick={() => showCommands('keys')}
      />
    </header>
  );
}

function Progress() {
  const { activity } = useActivity();
  const { files, summary } = useCorpus();
  const recipe = useRecipe();
  const corrections = useWork((state) => state.corrections);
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
