import type { Target } from './sorting';

interface Props {
  readonly targets: readonly Target[];
  /** The id of the one that the sentence is under now. */
  readonly current: string | undefined;
  readonly onPick: (target: Target) => void;
}

/** Which digit stands for which frame: an open frame fills the entry pane, and hides the others. */
export function TargetKeys({ targets, current, onPick }: Props) {
  return (
    <div className="target-keys" role="toolbar" aria-label="Put the marked sentence under">
      {targets.map((target, i) => (
        <button
          key={target.id}
          className="quiet"
          // Their digits reach them, so Tab need not.
          tabIndex={-1}
          title={`${target.name}: ${target.detail ?? ''}`}
          aria-pressed={target.id === current}
          onClick={() => onPick(target)}
        >
          <kbd>{i + 1}</kbd>
          <span className="clipped">
            {target.clitic && <i>{target.clitic} </i>}
            {target.detail}
          </span>
        </button>
      ))}
    </div>
  );
}
