import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { newId } from '../../lexicon/entries/entry';
import {
  deleteProject,
  FIRST_PROJECT,
  PROJECT_ID,
  saveProject,
  type Project,
} from '../../storage/projects';
import { Confirm } from '../components/Confirm';
import { Dialog } from '../components/Dialog';
import { IconButton } from '../components/IconButton';
import { useLoaded } from '../components/useLoaded';
import { formatCount, formatTime } from '../format';
import {
  askToPersist,
  canKeepFile,
  chooseBackupFile,
  downloadBackup,
  useBackup,
} from '../stores/backup';
import { notifyFailure } from '../stores/notices';
import { setPreferences, usePreferences } from '../stores/preferences';
import { addressOf, currentProject, useProject } from '../stores/project';
import { useWork } from '../stores/work';
import { Models } from './Models';
import { RestoreButton } from './RestoreButton';

const reporting = (work: Promise<void>) =>
  void work.catch((error: unknown) => notifyFailure('The project', error));

export default function ProjectDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Project and backups" onClose={onClose}>
      <Backups />
      <Storage />
      <Models />
      <Projects />
    </Dialog>
  );
}

function Backups() {
  const { lastBackup, backupFile } = usePreferences();
  const isWhole = useWork(({ mark, unsaved }) => mark === lastBackup?.mark && unsaved.length === 0);
  const { isBusy, isPaused } = useBackup();
  const [withCorpus, setWithCorpus] = useState(false);
  const corpus = lastBackup?.withCorpus === false ? ' It does not have the corpus.' : '';
  const since = `${isWhole ? 'It has all your work.' : 'You have worked since.'}${corpus}`;
  return (
    <section className="stack">
      <p>
        This project lives only in this browser, under the address {location.host}, and clearing the
        site’s data erases it.{' '}
        <strong>
          {lastBackup
            ? `Last backup: ${formatTime(lastBackup.time)}. ${since}`
            : 'There is no backup yet.'}
        </strong>
      </p>
      <div className="row">
        <button
          className="primary"
          disabled={isBusy}
          onClick={() => void downloadBackup(withCorpus)}
        >
          Download a backup
        </button>
        <label className="row grow">
          <input
            type="checkbox"
            checked={withCorpus}
            onChange={({ target }) => setWithCorpus(target.checked)}
          />{' '}
          with the corpus
        </label>
        <RestoreButton />
      </div>
      {backupFile ? (
        <div className="row">
          <p className="grow">
            {backupFile.name}{' '}
            {isPaused
              ? 'is not being written, until you resume backups.'
              : 'is kept up to date, without the corpus.'}
          </p>
          <button onClick={() => setPreferences({ backupFile: undefined })}>Stop</button>
        </div>
      ) : (
        <div className="row">
          <button disabled={!canKeepFile} onClick={() => void chooseBackupFile()}>
            Keep a backup file up to date
          </button>
          {!canKeepFile && (
            <p className="muted">This browser cannot, so Ramec reminds you instead.</p>
          )}
        </div>
      )}
    </section>
  );
}

function Storage() {
  const [asked, setAsked] = useState<Promise<unknown>>();
  const { value } = useLoaded(async () => {
    await asked;
    return {
      ...(await navigator.storage.estimate()),
      isPersistent: await navigator.storage.persisted(),
    };
  }, [asked]);
  if (!value) return null;
  const megabytes = (bytes = 0) => `${formatCount(Math.ceil(bytes / 1e6))} MB`;
  return (
    <section className="stack divided">
      <h3>Storage</h3>
      <div className="row">
        <p className="grow">
          All projects use {megabytes(value.usage)} of {megabytes(value.quota)}.{' '}
          {value.isPersistent ? (
            <span className="success">The browser has promised to keep it.</span>
          ) : (
            <span className="warning">
              The browser may clear it when space runs low. Installing Ramec as an app helps.
            </span>
          )}
        </p>
        {!value.isPersistent && (
          <button onClick={() => setAsked(askToPersist())}>Ask to keep it</button>
        )}
      </div>
    </section>
  );
}

function Projects() {
  const state = useProject();
  const current = currentProject(state);
  const [doomed, setDoomed] = useState<Project>();
  async function create() {
    const project = { id: newId('ramec'), name: `Project ${state.projects.length + 1}` };
    await saveProject(project);
    location.assign(addressOf(project));
  }
  return (
    <section className="stack divided">
      <div className="row">
        <h3 className="grow">Projects</h3>
        <button onClick={() => reporting(create())}>New project</button>
      </div>
      <label className="field">
        <span>Name of this project</span>
        <input
          defaultValue={current.name}
          onChange={({ target }) =>
            reporting(saveProject({ ...current, name: target.value.trim() || FIRST_PROJECT.name }))
          }
        />
      </label>
      {state.projects
        .filter(({ id }) => id !== PROJECT_ID)
        .map((project) => (
          <div key={project.id} className="row">
            <a className="grow clipped" href={addressOf(project)}>
              {project.name}
            </a>
            <IconButton
              icon={Trash2}
              label={`Delete ${project.name}`}
              onClick={() => setDoomed(project)}
            />
          </div>
        ))}
      {doomed && (
        <Confirm
          title={`Delete ${doomed.name}?`}
          action="Delete for good"
          onConfirm={() => reporting(deleteProject(doomed.id))}
          onClose={() => setDoomed(undefined)}
        >
          <p>
            Its dictionary, grammars, corrections and corpus are erased. Only a backup can bring
            them back.
          </p>
        </Confirm>
      )}
    </section>
  );
}
