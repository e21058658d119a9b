import { GraduationCap } from 'lucide-react';
import { create } from 'zustand';
import { trainingPool } from '../../workers/pool';
import { formatCount, plural } from '../format';
import { useCorpus } from '../stores/corpus';
import { notify, notifyFailure } from '../stores/notices';
import { currentRecipe } from '../stores/recipe';
import { saveWork } from '../stores/work';
import { addGrammar, storeGrammar } from './actions';

interface Props {
  readonly name: string;
  readonly source: string;
}

/** Outside the component, so that training goes on while the user looks at another screen. */
const useTraining = create<{ running?: AbortController; share: number }>(() => ({ share: 0 }));

export function TrainButton({ name, source }: Props) {
  const isTraining = useTraining(({ running }) => running !== undefined);
  return (
    <button
      disabled={isTraining}
      title="Train these weights further on the corpus’s own trees and your corrections"
      onClick={() => void train(name, source)}
    >
      <GraduationCap /> Train
    </button>
  );
}

export function TrainingProgress() {
  const { running, share } = useTraining();
  if (!running) return null;
  return (
    <div className="toolbar">
      <span className="grow muted">Training… You can do other work meanwhile.</span>
      <progress value={share} aria-label="Training" />
      <button onClick={() => running.abort()}>Cancel</button>
    </div>
  );
}

async function train(name: string, source: string): Promise<void> {
  const running = new AbortController();
  const startedAt = location.hash;
  useTraining.setState({ running, share: 0 });
  try {
    // The worker reads the corrections from the database.
    await saveWork();
    const blocks = useCorpus.getState().files.flatMap((file) => file.blocks);
    const request = { name, source, library: currentRecipe().library, blocks };
    const trained = await trainingPool.run(
      'trainModel',
      [request, (share) => useTraining.setState({ share })],
      running.signal,
    );
    const wanted = name.replace(
      /^(?:.*\/)?(.*?)(-trained(-\d+)?)?\.statistical$/,
      '$1-trained.statistical',
    );
    // Whoever has gone on to other work is not torn away from it.
    const added = (location.hash === startedAt ? addGrammar : storeGrammar)(wanted, trained.source);
    const { sentences, reviewed, beyondLimit } = trained;
    const rest = beyondLimit > 0 ? ` ${formatCount(beyondLimit)} more did not fit.` : '';
    notify(
      'info',
      `Trained ${added} on ${plural(sentences, 'tree')}, ${formatCount(reviewed)} of them reviewed.${rest} Its scores on those trees will flatter it.`,
    );
  } catch (error) {
    notifyFailure('Training', error);
  }
  useTraining.setState({ running: undefined });
}
