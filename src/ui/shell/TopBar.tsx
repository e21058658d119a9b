import { BookOpen, Check, CircleAlert, Keyboard } from 'lucide-react';
import { IconButton } from '../components/IconButton';
import { href, lastPlaceOn } from '../location';
import { ProjectButton } from '../project/ProjectButton';
import { exportUnsaved } from '../project/rescue';
import { showCommands } from '../stores/commands';
import { setPreferences, usePreferences } from '../stores/preferences';
import { saveWork, useWork } from '../stores/work';
import { partAbout } from '../guide/parts';
import { SharingStatus } from '../team/SharingStatus';
import { useUpdate } from './offline';
import { RunStatus } from './RunStatus';

interface Props {
  readonly screens: readonly { readonly path: string; readonly title: string }[];
  readonly current: string;
}

export function TopBar({ screens, current }: Props) {
  const startUpdate = useUpdate(({ start }) => start);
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
      <RunStatus />
      <SaveStatus />
      <SharingStatus />
      {startUpdate && <button onClick={startUpdate}>Reload the new version</button>}
      <ProjectButton />
      <input
        className="author"
        aria-label="Your name"
        title="Recorded with your edits and comments"
        placeholder="Your name"
        value={author}
        onChange={({ target }) => setPreferences({ author: target.value })}
      />
      <a
        className="button icon-button"
        href={href('/guide', { part: partAbout(current) })}
        aria-label="Guide"
        title="The guide to this screen"
      >
        <BookOpen />
      </a>
      <IconButton
        icon={Keyboard}
        label="Keys and commands (?)"
        onClick={() => showCommands('keys')}
      />
    </header>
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
  return (
    <div className="row error" role="alert">
      <CircleAlert />
      <span className="clipped" title={failure}>
        Not saved: {failure}
      </span>
      <button onClick={() => void saveWork()}>Retry</button>
      <button onClick={exportUnsaved}>Export the work</button>
    </div>
  );
}
