import { countEach } from '../../common/collections';
import { spellRepeated, TIME, type Frame } from '../../frames/frame';
import type { SlotEvidence } from '../../lexicon/model/drafting/arguments';
import { formatShare } from '../format';
import { currentLanguage, usePreferences } from '../stores/preferences';

const HUES: readonly (readonly [RegExp, string])[] = [
  [/^#(1|nsubj)$/, 'blue'],
  [/^#(4|obj)$/, 'orange'],
  [/^#(3|iobj)$/, 'green'],
  [new RegExp(`#(Db|TT)$|^${TIME}$`), 'grey'],
  [/^(ADJ)?#/, 'violet'],
  [/#/, 'teal'],
];

/** A kind of slot has one colour, wherever it is shown. What is left is a clause. */
export function hueOf(slot: string): string {
  if (currentLanguage().reflexives.includes(slot)) return 'hue-olive';
  return `hue-${HUES.find(([kind]) => kind.test(slot))?.[1] ?? 'pink'}`;
}

interface Props {
  readonly frame: Frame;
  /** With it, adjuncts are drawn hollow, and each chip says why. */
  readonly evidence?: ReadonlyMap<string, SlotEvidence>;
}

export function SlotChips({ frame, evidence }: Props) {
  const spelling = usePreferences((state) => state.spelling);
  return (
    <span className="slot-chips">
      {frame.length === 0 && <span className="muted">no slots</span>}
      {[...countEach(frame)].map(([slot, count]) => {
        const judged = evidence?.get(slot);
        return (
          <span
            key={slot}
            className={`chip ${hueOf(slot)} ${judged?.isArgument === false ? 'hollow' : ''}`}
            title={judged && describe(judged)}
          >
            {spellRepeated(slot, count, spelling)}{' '}
          </span>
        );
      })}
    </span>
  );
}

function describe({ isArgument, share, llr }: SlotEvidence): string {
  const verdict = isArgument ? 'Likely an argument' : 'Likely an adjunct';
  return `${verdict}: in ${formatShare(share, 1)} of the occurrences, tied to the verb by G² ${llr.toFixed(1)}`;
}
