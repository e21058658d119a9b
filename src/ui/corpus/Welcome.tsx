import type { CorpusInput } from '../../formats/corpus/inputs';
import { PROJECT_ID } from '../../storage/projects';
import { plural } from '../format';
import { href } from '../location';
import { RestoreButton } from '../project/RestoreButton';
import { importInputs } from '../stores/activity';
import { notify } from '../stores/notices';
import { addressOf, useProject } from '../stores/project';
import { useWork } from '../stores/work';
import { AddButtons } from './AddButtons';

const DEMO_FILES = ['treebank.conllu', 'tagged.conllu', 'ambiguous.csts'];

async function fetchDemo(name: string): Promise<readonly [CorpusInput, object]> {
  const response = await fetch(`demo/${name}`);
  if (!response.ok) throw new Error(`${name}: ${response.statusText}`);
  const sources = [{ name, content: await response.blob() }];
  return [{ name: `demo-${name}`, sources }, {}];
}

function loadDemo(): void {
  Promise.all(DEMO_FILES.map(fetchDemo)).then(importInputs, (error: unknown) =>
    notify('error', `The demo could not be loaded: ${(error as Error).message}`),
  );
}

export function Welcome({ isWorking }: { isWorking: boolean }) {
  return (
    <div className="welcome">
      <h2>From text or a treebank to a valency dictionary</h2>
      <p className="muted">
        Ramec finds each verb’s frames in your corpus, and you turn them into entries. Everything
        stays in this browser.
      </p>
      <WorkWithoutCorpus />
      <div className="welcome-drop">
        <p className="empty-state-title">{isWorking ? 'Reading…' : 'Drop corpus files here'}</p>
        <p className="muted">
          Czech plain text, or CoNLL-U, CSTS, vertical, PML and others, with trees or without,
          zipped or not
        </p>
        <p className="muted">Or a frame table from the command line, for a corpus of any size</p>
        <AddButtons isPrimary />
      </div>
      <div className="row">
        <button onClick={loadDemo} disabled={isWorking}>
          Try the demo
        </button>
        <RestoreButton />
        <a className="button" href={href('/team')}>
          Join a team
        </a>
      </div>
      <p className="muted">
        The demo has Czech sentences around a dozen verbs, model-written and model-labelled.
      </p>
      <Elsewhere />
    </div>
  );
}

function WorkWithoutCorpus() {
  const entries = useWork((state) => state.entries.size);
  const corrections = useWork((state) => state.corrections.size);
  if (entries + corrections === 0) return null;
  return (
    <p role="status">
      <strong>
        This project has <a href={href('/dictionary')}>{plural(entries, 'entry', 'entries')}</a>
        {corrections > 0 && ` and ${plural(corrections, 'reviewed sentence')}`}, but no corpus.
      </strong>{' '}
      A backup leaves the corpus out unless it is asked for. Add the same files, under any names,
      and your work finds its sentences again.
    </p>
  );
}

function Elsewhere() {
  const others = useProject((state) => state.projects).filter(({ id }) => id !== PROJECT_ID);
  return (
    <p className="muted">
      Looking for earlier work?{' '}
      {others.length > 0 && (
        <>
          This browser also has{' '}
          {others.map((project, i) => (
            <span key={project.id}>
              <a href={addressOf(project)}>{project.name}</a>
              {i < others.length - 1 ? ', ' : '. '}
            </span>
          ))}
        </>
      )}
      A browser keeps work by address, and this is <b>{location.host}</b>. What you did under
      another name or port is still there: open that address, or bring a backup from it.
    </p>
  );
}
