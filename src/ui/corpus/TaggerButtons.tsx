import { create } from 'zustand';
import { languageOf } from '../../languages/registry';
import { isForeign } from '../../pipeline/file-language';
import type { CorpusFile } from '../../storage/rows';
import { sidePool, trainingPool } from '../../workers/pool';
import { FileButton } from '../components/FileButton';
import { formatCount, plural } from '../format';
import { notify, notifyFailure } from '../stores/notices';
import { currentLanguage, usePreferences } from '../stores/preferences';
import { saveWork } from '../stores/work';

/** Outside the component, so that training goes on while the user looks at another screen. */
const useTraining = create<{ running?: AbortController; share: number }>(() => ({ share: 0 }));

export function TaggerButtons({ files }: { files: readonly CorpusFile[] }) {
  const { running, share } = useTraining();
  const language = usePreferences((state) => state.language);
  // A tagger learns nothing from a tagger's own work.
  const sources = files.filter(
    (file) => !file.wasTagged && !isForeign(file.language, { language }),
  );
  if (running) {
    return (
      <div className="row">
        <progress className="grow" value={share} aria-label="Training a tagger" />
        <button onClick={() => running.abort()}>Cancel</button>
      </div>
    );
  }
  return (
    <div className="row">
      <button
        disabled={sources.length === 0}
        title="Learn from the files that came with lemmas and tags, so that plain text can be added"
        onClick={() => void train(sources)}
      >
        Train a tagger
      </button>
      <FileButton
        multiple={false}
        title="From a .tagger file"
        onFiles={([file]) => file && add(file)}
      >
        Add a tagger
      </FileButton>
    </div>
  );
}

function adviceFor(code: string): string {
  const { name, tagging } = languageOf(code);
  return tagging
    ? 'To use it, choose it under Tagger when you add a text.'
    : `Plain text in ${name} is tagged with it from now on.`;
}

function add(file: File): void {
  sidePool.run('addTagger', [file]).then(
    (code) => notify('info', `Added ${file.name}. ${adviceFor(code)}`),
    (error: unknown) => notifyFailure(file.name, error),
  );
}

async function train(files: readonly CorpusFile[]): Promise<void> {
  const running = new AbortController();
  useTraining.setState({ running, share: 0 });
  try {
    // The worker reads the corrections from the database.
    await saveWork();
    const { code } = currentLanguage();
    const { name, sentences, beyondLimit } = await trainingPool.run(
      'trainTaggerOn',
      [files.flatMap(({ blocks }) => blocks), code, (share) => useTraining.setState({ share })],
      running.signal,
    );
    const rest = beyondLimit > 0 ? ` ${formatCount(beyondLimit)} more did not fit.` : '';
    notify(
      'info',
      `Trained ${name} on ${plural(sentences, 'sentence')}.${rest} ${adviceFor(code)}`,
    );
  } catch (error) {
    notifyFailure('Training', error);
  }
  useTraining.setState({ running: undefined });
}
