import { Check } from 'lucide-react';
import { sum } from '../../common/collections';
import { includesFrame } from '../../frames/frame';
import type { Direction, FrameNode } from '../../frames/hierarchy';
import type { Coverage, FrameCoverage } from '../../lexicon/model/matching/coverage';
import { plural } from '../format';

interface Props {
  readonly node: FrameNode;
  readonly direction: Direction;
  readonly coverage: Coverage;
}

/** A tick if the entry explains the whole branch, faint if in part with doubt; a full dot if not even its top frame. */
export function Explained({ node, direction, coverage: { observed } }: Props) {
  const isInBranch = ({ frame }: FrameCoverage) =>
    direction === 'richer' ? includesFrame(frame, node.frame) : includesFrame(node.frame, frame);
  const open = [...observed.values()].filter(
    (each) => each.unexplained + each.doubtful > 0 && isInBranch(each),
  );
  const [unexplained, doubtful] = [
    sum(open.map((each) => each.unexplained)),
    sum(open.map((each) => each.doubtful)),
  ];
  const isOwnUnexplained = Boolean(observed.get(node.key)?.unexplained);
  const where = isOwnUnexplained ? 'in this branch' : 'further down';
  const explained =
    doubtful > 0 ? `Explained, ${plural(doubtful, 'occurrence')} with doubt` : 'Explained';
  const label =
    unexplained === 0 ? explained : `${plural(unexplained, 'occurrence')} unexplained ${where}`;
  return (
    <span className="explained" role="img" aria-label={label} title={label}>
      {unexplained === 0 ? (
        <Check className={doubtful > 0 ? 'muted' : 'success'} />
      ) : (
        <span className={`dot ${isOwnUnexplained ? 'full' : ''}`} />
      )}
    </span>
  );
}
