import { Check } from 'lucide-react';
import { includesFrame } from '../../frames/frame';
import type { Direction, FrameNode } from '../../frames/hierarchy';
import type { Coverage, FrameCoverage } from '../../lexicon/coverage';
import { plural } from '../format';

interface Props {
  readonly node: FrameNode;
  readonly direction: Direction;
  readonly coverage: Coverage;
}

/** A tick if the entry explains the whole branch; a full dot if not even its top frame. */
export function Explained({ node, direction, coverage: { observed } }: Props) {
  const isInBranch = ({ frame }: FrameCoverage) =>
    direction === 'richer' ? includesFrame(frame, node.frame) : includesFrame(node.frame, frame);
  const unexplained = [...observed.values()].reduce(
    (sum, each) => (each.unexplained > 0 && isInBranch(each) ? sum + each.unexplained : sum),
    0,
  );
  const isOwnUnexplained = Boolean(observed.get(node.key)?.unexplained);
  const where = isOwnUnexplained ? 'in this branch' : 'further down';
  const label =
    unexplained === 0 ? 'Explained' : `${plural(unexplained, 'occurrence')} unexplained ${where}`;
  return (
    <span className="explained" role="img" aria-label={label} title={label}>
      {unexplained === 0 ? (
        <Check className="success" />
      ) : (
        <span className={`dot ${isOwnUnexplained ? 'full' : ''}`} />
      )}
    </span>
  );
}
