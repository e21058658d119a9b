import { GraduationCap } from 'lucide-react';
import { useIsTraining, useTraining } from '../stores/training';
import { trainGrammar } from './training-actions';

export function TrainButton({ name, source }: { name: string; source: string }) {
  const isTraining = useIsTraining();
  return (
    <button
      disabled={isTraining}
      title="Train these weights further on the corpus’s own trees and your corrections"
      onClick={() => void trainGrammar(name, source)}
    >
      <GraduationCap /> Train
    </button>
  );
}

export function TrainingProgress({ className = 'toolbar' }) {
  const { running, share } = useTraining();
  if (!running) return null;
  return (
    <div className={className}>
      <span className="grow muted">Training… You can do other work meanwhile.</span>
      <progress value={share} aria-label="Training" />
      <button onClick={() => running.abort()}>Cancel</button>
    </div>
  );
}
