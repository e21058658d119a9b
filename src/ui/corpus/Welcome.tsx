import { FileButton } from '../components/FileButton';
import { importFiles } from '../stores/activity';
import { notify } from '../stores/notices';

const DEMO_FILES = ['treebank.conllu', 'tagged.conllu', 'ambiguous.csts'];

async function fetchDemo(name: string): Promise<File> {
  const response = await fetch(`demo/${name}`);
  if (!response.ok) throw new Error(`${name}: ${response.statusText}`);
  return new File([await response.blob()], `demo-${name}`);
}

function loadDemo(): void {
  Promise.all(DEMO_FILES.map(fetchDemo)).then(importFiles, (error: unknown) =>
    notify('error', `The demo could not be loaded: ${(error as Error).message}`),
  );
}

export function Welcome({ isWorking }: { isWorking: boolean }) {
  return (
    <div className="welcome">
      <h2>From tagged sentences to a valency dictionary</h2>
      <p className="muted">
        Ramec finds each verb’s frames in your corpus, and you turn them into entries. Everything
        stays in this browser.
      </p>
      <div className="welcome-drop">
        <p className="empty-state-title">{isWorking ? 'Reading…' : 'Drop corpus files here'}</p>
        <p className="muted">CoNLL-U or CSTS, with trees or without, gzipped or not</p>
        <FileButton className="primary" onFiles={importFiles}>
          Choose files
        </FileButton>
      </div>
      <button onClick={loadDemo} disabled={isWorking}>
        Try the demo
      </button>
      <p className="muted">
        Czech sentences around a dozen verbs, model-written and model-labelled.
      </p>
    </div>
  );
}
