import type { CorpusInput } from '../../formats/corpus/inputs';
import { RestoreButton } from '../project/RestoreButton';
import { importInputs } from '../stores/activity';
import { notify } from '../stores/notices';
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
      </div>
      <p className="muted">
        The demo has Czech sentences around a dozen verbs, model-written and model-labelled.
      </p>
    </div>
  );
}
