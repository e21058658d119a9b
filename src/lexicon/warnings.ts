import type { Entry, ValencySlot } from './entry';
import { isActant } from './functors';
import { printSlots } from './notation';

interface Warning {
  readonly kind: 'repeated-actant' | 'duplicate-frame' | 'no-example';
  /** The id of the frame that it is about. */
  readonly frame: string;
  readonly message: string;
}

/** Equal for frames that differ only in the order of their slots or forms. */
export function keyOfSlots(slots: readonly ValencySlot[]): string {
  const each = slots.map((slot) => printSlots([{ ...slot, forms: slot.forms.toSorted() }]));
  return each.sort().join(' ');
}

/** Two senses may have the same slots; they are duplicates unless their glosses tell them apart. */
export function warningsOf({ frames }: Pick<Entry, 'frames'>): Warning[] {
  const keys = frames.map(({ slots }) => keyOfSlots(slots));
  return frames.flatMap(({ id, slots, gloss, examples }, i) => {
    const warnings: Warning[] = [];
    const warn = (kind: Warning['kind'], message: string) =>
      warnings.push({ kind, frame: id, message });
    const actants = slots.map(({ functor }) => functor).filter(isActant);
    for (const actant of new Set(actants.filter((each, j) => actants.indexOf(each) < j))) {
      warn('repeated-actant', `${actant} is an actant, so a frame can have it only once.`);
    }
    const twin = frames.findIndex(
      (other, j) =>
        j < i && keys[j] === keys[i] && (!gloss || !other.gloss || gloss === other.gloss),
    );
    if (twin >= 0) {
      warn(
        'duplicate-frame',
        `Frame ${twin + 1} has the same slots, and no gloss tells them apart.`,
      );
    }
    if (examples.length === 0) warn('no-example', 'The frame has no example.');
    return warnings;
  });
}
