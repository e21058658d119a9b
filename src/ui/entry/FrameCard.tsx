import { MessageSquare } from 'lucide-react';
import { memo, useEffect, useRef } from 'react';
import { ATTRIBUTES, labelOf, type ValencyFrame } from '../../lexicon/entries/entry';
import type { Lexeme, Unit } from '../../lexicon/entries/lexeme';
import { formatCount } from '../format';
import { FrameFields } from './FrameFields';
import { Notation } from './Notation';
import { showFrame, useOpenFrame } from './open-frame';
import { StatusBadge } from './StatusBadge';

interface Props {
  readonly lexeme: Lexeme;
  readonly unit: Unit;
  readonly number: number;
  readonly warnings: readonly string[];
  /** How many occurrences it explains, if there is a corpus. */
  readonly explains: number | undefined;
}

export function FrameCard({ lexeme, unit, number, warnings, explains }: Props) {
  const { frame, copies } = unit;
  const isLimited = copies.length < lexeme.entries.length;
  const isOpen = useOpenFrame(({ id }) => id === frame.id);
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen) card.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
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
        only={isLimited ? copies.map(({ entry }) => labelOf(entry)).join(', ') : ''}
        isOpen={isOpen}
        warnings={warnings.join('\n')}
        explains={explains}
      />
      {isOpen && <FrameFields lexeme={lexeme} unit={unit} />}
    </div>
  );
}

interface SummaryProps extends Pick<Props, 'number' | 'explains'> {
  readonly frame: ValencyFrame;
  /** The headwords that it is limited to, if it is. */
  readonly only: string;
  readonly isOpen: boolean;
  /** One a line. */
  readonly warnings: string;
}

/** Memoised, since a common verb has a hundred frames and an edit changes one. */
const FrameSummary = memo(function FrameSummary({
  frame,
  number,
  only,
  isOpen,
  warnings,
  explains,
}: SummaryProps) {
  const attributes = ATTRIBUTES.flatMap((name) => (frame[name] ? `${name}: ${frame[name]}` : []));
  const comment = frame.comments.at(-1);
  return (
    <button
      className="frame-summary"
      aria-expanded={isOpen}
      // From the keyboard the focus stays here, on the way to the frame's fields.
      onClick={({ detail }) => showFrame(isOpen ? undefined : frame.id, detail > 0)}
    >
      <span className="frame-number">{number}</span>
      <span className="grow">
        <span className="notation">
          <Notation frame={frame} />
        </span>
        {!isOpen && only && <span className="muted limit">only {only}</span>}
        {!isOpen && frame.gloss && <span className="muted">{frame.gloss}</span>}
        {!isOpen && frame.examples[0] && (
          <span className="frame-example">{frame.examples[0].text}</span>
        )}
        {!isOpen && attributes.length > 0 && (
          <span className="muted limit">{attributes.join(' · ')}</span>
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
