import { useGathering, type Step } from './store';

/** The progress of a step's work with the way to stop it; afterwards, how it went. */
export function StepStatus({ step }: { step: Step }) {
  const running = useGathering((state) => state.running[step]);
  const outcome = useGathering((state) => state.outcomes[step]);
  return (
    <div className="step-status">
      {running && (
        <div className="row">
          <span className="grow muted">{running.label}…</span>
          <progress value={running.fraction} aria-label={running.label} />
          <button onClick={running.cancel}>Cancel</button>
        </div>
      )}
      <p role="status">{!outcome?.isError && outcome?.text}</p>
      {outcome?.isError && (
        <p className="error" role="alert" tabIndex={0}>
          {outcome.text}
        </p>
      )}
    </div>
  );
}
