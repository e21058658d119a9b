import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { labelOf, type Entry, type ValencySlot } from '../entries/entry';
import { isActant, PHRASAL } from '../entries/functors';
import type { Lexeme } from '../entries/lexeme';
import { printSlots } from '../entries/notation';

interface Warning {
  readonly kind:
    'repeated-actant' | 'unknown-form' | 'duplicate-frame' | 'no-example' | 'copies-differ';
  /** The id of the frame that it is about. */
  readonly frame: string;
  readonly message: string;
}

/** Equal for frames that differ only in the order of their slots or forms. */
export function keyOfSlots(slots: readonly ValencySlot[]): string {
  const each = slots.map((slot) => printSlots([{ ...slot, forms: slot.forms.toSorted() }]));
  return each.sort().join(' ');
}

/** A table can be edited so that the rows of one unit disagree. */
export function warningsOfLexeme({ units }: Lexeme, language = DEFAULT_LANGUAGE): Warning[] {
  const differences = units.flatMap(({ id, frame, copies }) =>
    copies
      .filter(
        (copy) => copy.frame !== frame && keyOfSlots(copy.frame.slots) !== keyOfSlots(frame.slots),
      )
      .map((copy): Warning => {
        const message = `${labelOf(copy.entry)} has ${printSlots(copy.frame.slots)} here. An edit of the slots gives all the same.`;
        return { kind: 'copies-differ', frame: id, message };
      }),
  );
  return [...differences, ...warningsOf({ frames: units.map(({ frame }) => frame) }, language)];
}

/** Two senses may have the same slots; they are duplicates unless their glosses tell them apart. */
export function warningsOf(
  { frames }: Pick<Entry, 'frames'>,
  language = DEFAULT_LANGUAGE,
): Warning[] {
  const keys = frames.map(({ slots }) => keyOfSlots(slots));
  return frames.flatMap(({ id, slots, gloss, examples }, i) => {
    const warnings: Warning[] = [];
    const warn = (kind: Warning['kind'], message: string) =>
      warnings.push({ kind, frame: id, message });
    const actants = slots.map(({ functor }) => functor).filter(isActant);
    for (const actant of new Set(actants.filter((each, j) => actants.indexOf(each) < j))) {
      warn('repeated-actant', `${actant} is an actant, so a frame can have it only once.`);
    }
    for (const { functor, forms } of slots.filter(({ functor }) => !PHRASAL.includes(functor))) {
      for (const form of forms) {
        const fault = language.faultOfForm(form);
        if (fault) warn('unknown-form', `${functor}(${form}): ${fault}`);
      }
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
