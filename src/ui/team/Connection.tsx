import { groupBy } from '../../common/collections';
import type { Team } from '../../storage/preferences';
import { FileButton } from '../components/FileButton';
import { plural } from '../format';
import { href } from '../location';
import { useCorpus } from '../stores/corpus';
import { notifyFailure } from '../stores/notices';
import { setPreferences, usePreferences } from '../stores/preferences';
import { useSharing, useTeam } from '../stores/team';
import { canUseFolder, WRITING } from './folder';
import { handOver, join, leave, resume, takeIn } from './rounds';

function chooseFolder(): void {
  window.showDirectoryPicker!(WRITING).then(join, (error: unknown) =>
    notifyFailure('The folder', error),
  );
}

export function Joining() {
  const author = usePreferences((state) => state.author);
  const hasName = author.trim() !== '';
  return (
    <div className="welcome">
      <h2>Write one dictionary together</h2>
      <p>
        Choose a folder that your team already shares, through Nextcloud, Dropbox, a network drive
        or git. Each of you writes one file there, and takes in the others’ within seconds.
      </p>
      <p className="muted">
        Entries, assignments, comments, corrected trees, grammars and word lists travel. The corpus
        does not. What this project has already is merged with the team’s work.
      </p>
      <label className="field">
        <span>The name that your colleagues know you by</span>
        <input value={author} onChange={({ target }) => setPreferences({ author: target.value })} />
      </label>
      <div className="row">
        <button className="primary" disabled={!hasName || !canUseFolder} onClick={chooseFolder}>
          Choose the team’s folder
        </button>
        <button disabled={!hasName} onClick={() => void join()}>
          Exchange files by hand
        </button>
      </div>
      {!canUseFolder && (
        <p className="muted">
          This browser cannot use a folder; Chrome and Edge can. You can download and add the same
          files by hand.
        </p>
      )}
    </div>
  );
}

export function Connection({ team: { folder, fileName, copy } }: { team: Team }) {
  const sharing = useSharing()!;
  const { news, failure, refused } = useTeam();
  const status = {
    shared: folder
      ? `All your work is in ${fileName}, in the folder ${folder.name}.`
      : 'The file that you last downloaded has all your work.',
    sharing: 'Writing your file…',
    paused:
      'Nothing is exchanged until you let the browser use the folder again. Your work is saved here.',
    failed: `Nothing is being exchanged. ${failure} Your work is saved here.`,
    'not handed over': 'Download your file, and put it into the team’s folder or send it.',
  }[sharing];
  return (
    <div className="body stack">
      <p role="status" className={sharing.startsWith('shar') ? '' : 'warning'}>
        {status}
      </p>
      <div className="row wrapping">
        {sharing === 'paused' && (
          <button className="primary" onClick={() => void resume()}>
            Resume sharing
          </button>
        )}
        {!folder && (
          <button className="primary" onClick={() => void handOver()}>
            Download my file
          </button>
        )}
        <FileButton onFiles={(files) => void takeIn(files)}>Take in files</FileButton>
        {canUseFolder && (
          <button onClick={chooseFolder}>{folder ? 'Another folder' : 'Use a folder'}</button>
        )}
        <button title="The project keeps all that it has" onClick={leave}>
          Leave
        </button>
      </div>
      {[...refused].map(([name, cause]) => (
        <p key={name} className="warning" role="alert">
          Not taken in. {cause}
        </p>
      ))}
      <h3>People</h3>
      <p>
        {[
          ...new Set(news?.members.map(({ id, name }) => (id === copy ? `${name} (you)` : name))),
        ].join(', ')}
      </p>
      <LackingFiles />
    </div>
  );
}

function LackingFiles() {
  const members = useTeam(({ news }) => news?.members);
  const own = useCorpus(({ files }) => files);
  const theirs =
    members?.flatMap(({ name: person, files }) => files.map((file) => ({ ...file, person }))) ?? [];
  const lacking = groupBy(
    theirs.filter((file) => !own.some(({ fingerprint }) => fingerprint === file.fingerprint)),
    (file) => file.fingerprint,
  );
  if (lacking.size === 0) return null;
  return (
    <>
      <h3>Corpus files that you lack</h3>
      <ul className="bullets" aria-label="Corpus files that you lack">
        {[...lacking].map(([fingerprint, copies]) => {
          const { name, sentences } = copies[0]!;
          return (
            <li key={fingerprint}>
              <b>{name}</b>, {plural(sentences, 'sentence')}. Ask{' '}
              {[...new Set(copies.map(({ person }) => person))].join(' or ')}.
              {own.some((each) => each.name === name) && ' Yours of that name is another version.'}
            </li>
          );
        })}
      </ul>
      <p className="muted">
        Add them on the <a href={href('/corpus')}>Corpus screen</a> to see the sentences that your
        colleagues have assigned and corrected.
      </p>
    </>
  );
}
