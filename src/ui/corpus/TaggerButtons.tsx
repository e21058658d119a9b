import { languageOf } from '../../languages/registry';
import type { CorpusFile } from '../../storage/rows';
import { sidePool, trainingPool } from '../../workers/pools';
import { FileButton } from '../components/FileButton';
import { plural } from '../format';
import { notify, notifyFailure } from '../stores/notices';
import { currentLanguage } from '../stores/preferences';
import {
  blocksOf,
  inBackground,
  noteOnRest,
  useIsTraining,
  type TrainingJob,
} from '../stores/training';

/** A tagger learns nothing from a tagger's own work. */
const cameTagged = (file: CorpusFile) => !file.wasTagged;

export function TaggerButtons({ files }: { files: readonly CorpusFile[] }) {
  const isTraining = useIsTraining();
  return (
    <div className="row">
      <button
        disabled={isTraining || !files.some(cameTagged)}
        title="Learn from the files that came with lemmas and tags, so that plain text can be added"
        onClick={() => void inBackground(train)}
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

async function train({ files, signal, onProgress }: TrainingJob): Promise<void> {
  const { code } = currentLanguage();
  const { name, sentences, beyondLimit } = await trainingPool.run(
    'trainTaggerOn',
    [blocksOf(files.filter(cameTagged)), code, onProgress],
    signal,
  );
  const trained = `Trained ${name} on ${plural(sentences, 'sentence')}.${noteOnRest(beyondLimit)}`;
  notify('info', `${trained} ${adviceFor(code)}`);
}
