import { slotCounts, spellRepeated, TIME, type Frame } from '../../frames/frame';
import { usePreferences } from '../stores/preferences';

const HUES: readonly (readonly [RegExp, string])[] = [
  [/^#(1|nsubj)$/, 'blue'],
  [/^#(4|obj)$/, 'orange'],
  [/^#(3|iobj)$/, 'green'],
  [new RegExp(`#(Db|TT)$|^${TIME}$`), 'grey'],
  [/^(ADJ)?#/, 'violet'],
  [/#/, 'teal'],
  [/^s[ei]$/, 'olive'],
];

/** A kind of slot has one colour, wherever it is shown. What is left is a clause. */
export function hueOf(slot: string): string {
  return `hue-${HUES.find(([kind]) => kind.test(slot))?.[1] ?? 'pink'}`;
}

export function SlotChips({ frame }: { frame: Frame }) {
  const spelling = usePreferences((state) => state.spelling);
  return (
    <span className="slot-chips">
      {frame.length === 0 && <span className="muted">no slots</span>}
      {[...slotCounts(frame)].map(([slot, count]) => (
        <span key={slot} className={`chip ${hueOf(slot)}`}>
          {spellRepeated(slot, count, spelling)}{' '}
        </span>
      ))}
    </span>
  );
}
