import { MessageSquare } from 'lucide-react';
import { memo, useEffect, useRef } from 'react';
import type { Entry, ValencyFrame } from '../../lexicon/entry';
import { formatCount } from '../format';
import { openFrame, useOpenFrame } from './actions';
import { FrameFields } from './FrameFields';
import { Notation } from './Notation';
import { StatusBadge } from './StatusBadge';

interface Props {
  readonly entry: Entry;
  readonly frame: ValencyFrame;
  readonly warnings: readonly string[];
  /** How many occurrences it explains, if there is a corpus. */
  readonly explains: number | undefined;
}

export function FrameCard({ entry, frame, warnings, explains }: Props) {
  const isOpen = useOpenFrame(({ id }) => id === frame.id);
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen) card.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
  const number = entry.frames.indexOf(frame) + 1;
  return (
    <div
      ref={card}
      className={`frame-card ${isOpen ? 'open' : ''} ${frame.status}`}
      role="group"
      aria-label={`Frame ${number}`}
    >
      <FrameSummary
        frame={frame}
        number={number}
        isOpen={isOpen}
        warnings={warnings.join('\n')}
        explains={explains}
      />
      {isOpen && <FrameFields entry={entry} frame={frame} />}
    </div>
  );
}

interface SummaryProps extends Pick<Props, 'frame' | 'explains'> {
  readonly number: number;
  readonly isOpen: boolean;
  /** One a line. */
  readonly warnings: string;
}

/** Memoised, since a common verb has a hundred frames and an edit changes one. */
const FrameSummary = memo(function FrameSummary({
  frame,
  number,
  isOpen,
  warnings,
  explains,
}: SummaryProps) {
  const comment = frame.comments.at(-1);
  return (
    <button
      className="frame-summary"
      aria-expanded={isOpen}
      onClick={() => openFrame(isOpen ? undefined : frame.id)}
    >
      <span className="frame-number">{number}</span>
      <span className="grow">
        <span className="notation">
          <Notation frame={frame} />
        </span>
        {!isOpen && frame.gloss && <span className="muted">{frame.gloss}</span>}
        {!isOpen && frame.examples[0] && (
          <span className="frame-example">{frame.examples[0].text}</span>
        )}
        {!isOpen && comment && (
          <span className="muted comment">
            <MessageSquare /> {comment.text}
          </span>
        )}
        {warnings && <span className="warning">{warnings}</span>}
      </span>
      <span className="frame-state">
        <StatusBadge status={frame.status} />
        {explains !== undefined && (
          <span className="muted" title="Occurrences that it explains">
            {formatCount(explains)}×
          </span>
        )}
      </span>
    </button>
  );
});
