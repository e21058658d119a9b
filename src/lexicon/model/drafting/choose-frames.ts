import { groupBy, sum } from '../../../common/collections';
import { totalOf } from '../../../frames/weight';
import type { ValencyLanguage } from '../../../languages/valency';
import type { ValencySlot } from '../../entries/entry';
import { isActant, PHRASAL } from '../../entries/functors';
import { readForm } from '../../entries/written-form';
import { OUTSIDE, type Assignment } from '../matching/assignment';
import { formOfObject, namesObject, namesSubject } from '../clause';
import { expectationsOf, GUESSED, type Expectation, type Trust } from '../expectations';
import { fitOf } from '../matching/fit';
import { hypothesesOf } from './hypotheses';
import { sightingOf, slotFrom, type Use } from './sightings';
import { Thresholds } from '../thresholds';

export interface ChosenFrame {
  readonly slots: readonly ValencySlot[];
  /** Those that it explains better than the other frames do, each weighed by its fit. */
  readonly uses: readonly Use[];
}

/** A frame, laid over every use. */
interface Trial {
  readonly slots: readonly ValencySlot[];
  readonly fits: readonly Assignment[];
  /** How many uses it would explain alone. */
  readonly explained: number;
}

/** Once a verb is known to demand a place, it takes every such place, however free it looked. */
const CHOSEN: Trust = { ...GUESSED, free: 1 };

const MOST_FRAMES = 24;
/** The commonest hypotheses are tried however little speaks for them. */
const TRIED = { always: 4, most: 48 };
/** A guess does not yet know which slots are obligatory, so their silence costs it little. */
const SILENCE = { object: 0.5, secondActant: 0.7 };
/** A use that is this likely under its frame counts in full. */
const FULL_FIT = 0.67;
/** A member that is spoken in fewer of its frame's uses than this is optional, if it may be. */
const OBLIGATORY_SHARE = 0.45;
/** Fewer passives than this may be impersonal, or the parser's. */
const PASSIVE_SHARE = 0.3;

/**
 * The frames of one headword, at least one. Step by step it adds the frame, or the optional slot of
 * a frame, that explains most beyond what is explained already, for as long as that exceeds noise.
 */
export function chooseFrames(
  uses: readonly Use[],
  noise: number,
  language: ValencyLanguage,
): ChosenFrame[] {
  const thresholds = new Thresholds(totalOf(uses), noise, language);
  const slotCost = thresholds.ofOptionalSlot();
  const hypotheses = hypothesesOf(uses, noise, language);
  const tried = (slots: readonly ValencySlot[], trust = GUESSED) =>
    trialOf(slots, uses, trust, language);
  const candidates = hypotheses.frames
    .filter(({ slots, weight }, rank) => rank < TRIED.always || weight >= thresholds.ofFrame(slots))
    .slice(0, TRIED.most)
    .map(({ slots }) => tried(slots));
  const optional = hypotheses.slots.flatMap(({ slot, weight }) =>
    weight >= slotCost && mayBeOptional(slot, language) ? slot : [],
  );

  const chosen: Trial[] = [];
  const extensions: Trial[][] = [];
  const best = new Float64Array(uses.length);
  // A slot that never comes with the frame's other members belongs to another sense.
  const gainOf = ({ fits }: Trial, extended?: Trial) =>
    uses.reduce(
      (gain, { weight }, i) =>
        extended && !shows(extended, i)
          ? gain
          : gain + weight * Math.max(0, fits[i]!.score - best[i]!),
      0,
    );

  while (chosen.length < MOST_FRAMES) {
    const step = [
      ...candidates.map((trial) => ({
        trial,
        at: chosen.length,
        profit: gainOf(trial) - costOf(trial.slots, chosen, thresholds, language),
      })),
      ...extensions.flatMap((trials, at) =>
        trials.map((trial) => ({ trial, at, profit: gainOf(trial, chosen[at]) - slotCost })),
      ),
    ].reduce((a, b) => (b.profit > a.profit ? b : a));
    if (step.profit <= 0 && chosen.length > 0) break;
    const { slots } = step.trial;
    const { at } = step;
    const trial = slots.every(({ forms }) => forms.length > 0) ? step.trial : tried(slots, CHOSEN);
    chosen[at] = trial;
    extensions[at] = optional
      .filter((slot) => canJoin(slot, trial.slots))
      .map((slot) => tried([...trial.slots, slot]));
    trial.fits.forEach(({ score }, i) => (best[i] = Math.max(best[i]!, score)));
  }

  const ownerOf = (i: number) =>
    chosen.reduce((a, b) => (b.fits[i]!.score > a.fits[i]!.score ? b : a));
  return [...groupBy(uses.keys(), ownerOf)].map(([{ slots, fits }, indexes]) => {
    const own = indexes.map((i) => ({
      reading: uses[i]!.reading,
      weight: uses[i]!.weight * Math.min(1, fits[i]!.score / FULL_FIT),
      fit: fits[i]!,
    }));
    return {
      uses: own,
      slots: borneOut(withImpliedObject(slots, own, language), own, noise, language),
    };
  });
}

function trialOf(
  slots: readonly ValencySlot[],
  uses: readonly Use[],
  trust: Trust,
  language: ValencyLanguage,
): Trial {
  const hasFirmActant = slots.some(
    (slot) => isActant(slot.functor) && slot.functor !== 'ACT' && !mayBeOptional(slot, language),
  );
  const expected = expectationsOf(slots, language, trust).map((expectation, i): Expectation => {
    const slot = slots[i]!;
    if (namesObject(slot.forms, language)) return { ...expectation, silence: SILENCE.object };
    if (!mayBeOptional(slot, language)) return expectation;
    const isSecond = !hasFirmActant && (slot.functor === 'PAT' || slots.length === 2);
    return { ...expectation, silence: isSecond ? SILENCE.secondActant : 1 };
  });
  const fits = uses.map(({ reading }) => fitOf(reading, expected));
  return { slots, fits, explained: sum(uses.map(({ weight }, i) => weight * fits[i]!.score)) };
}

/** The actor, the direct object, a bare clause and a demanded place never are. */
function mayBeOptional({ functor, forms }: ValencySlot, language: ValencyLanguage): boolean {
  const isDirect = namesObject(forms, language) || namesSubject(forms, language);
  const hasNoun = forms.some(
    (form) => language.canBeOptional(form) && !readForm(form, false).isClause,
  );
  return isActant(functor) && functor !== 'ACT' && !isDirect && hasNoun;
}

/** A patient beside a place or a phrase makes another sense, not a fuller one. */
function canJoin({ functor }: ValencySlot, slots: readonly ValencySlot[]): boolean {
  return slots.every(
    (slot) => slot.functor !== functor && (isActant(slot.functor) || functor !== 'PAT'),
  );
}

/** Whether the use has a member of the frame other than its actor, if the frame has any. */
function shows({ slots, fits }: Trial, use: number): boolean {
  return (
    slots.length === 1 ||
    fits[use]!.slots.some((slot) => slot !== OUTSIDE && slots[slot]!.functor !== 'ACT')
  );
}

function costOf(
  slots: readonly ValencySlot[],
  chosen: readonly Trial[],
  thresholds: Thresholds,
  language: ValencyLanguage,
): number {
  const optional = slots.filter((slot) => mayBeOptional(slot, language)).length;
  if (chosen.length === 0) return thresholds.ofFirstFrame(slots, optional);
  const isPartOf = (whole: readonly ValencySlot[]) =>
    slots.every(({ functor, forms }) =>
      whole.some(
        (slot) => slot.functor === functor && forms.every((form) => slot.forms.includes(form)),
      ),
    );
  const hasObject = (each: readonly ValencySlot[]) =>
    each.some(({ forms }) => namesObject(forms, language));
  const lacksObject = !hasObject(slots) && slots.every(({ functor }) => !PHRASAL.includes(functor));
  const explainedBy = (test: (slots: readonly ValencySlot[]) => boolean) =>
    sum(chosen.map((trial) => (test(trial.slots) ? trial.explained : 0)));
  const others = slots.filter(({ forms }) => !namesObject(forms, language));
  const isSameButForObject = (each: readonly ValencySlot[]) =>
    others.length < slots.length &&
    each.length === others.length &&
    others.every((slot) => each.includes(slot));
  // If only such slots tell it from a bare actor, the frame's own cost pays for one of them.
  const extras = optional > 0 && optional === slots.length - 1 ? optional - 1 : optional;
  return (
    thresholds.ofFrame(slots) +
    thresholds.ofEllipsis(explainedBy(isPartOf), lacksObject ? explainedBy(hasObject) : 0) +
    thresholds.ofFalseObject(explainedBy(isSameButForObject)) +
    extras * thresholds.ofOptionalSlot()
  );
}

/** A verb that is often passive has an object, though no sentence may name it. */
function withImpliedObject(
  slots: readonly ValencySlot[],
  uses: readonly Use[],
  language: ValencyLanguage,
): readonly ValencySlot[] {
  const passives = uses.filter(({ reading }) => reading.occurrence.passive);
  const hasPatient = slots.some(
    ({ functor, forms }) =>
      functor === 'PAT' || PHRASAL.includes(functor) || namesObject(forms, language),
  );
  if (hasPatient || totalOf(passives) <= PASSIVE_SHARE * totalOf(uses)) return slots;
  return [...slots, { functor: 'PAT', type: 'obl', forms: [formOfObject(language)] }];
}

/** With the forms that the frame's own uses show, and the types that their frequency suggests. */
function borneOut(
  slots: readonly ValencySlot[],
  uses: readonly (Use & { readonly fit: Assignment })[],
  noise: number,
  language: ValencyLanguage,
): ValencySlot[] {
  return slots.map((slot, at) => {
    const sightings = uses.flatMap((use) => {
      const member = use.reading.members[use.fit.slots.indexOf(at)];
      return member ? sightingOf(member, slot.functor, use, language) : [];
    });
    if (sightings.length === 0) return slot;
    const shown = slotFrom(sightings, noise, language);
    const isRare = totalOf(sightings) < OBLIGATORY_SHARE * totalOf(uses);
    return isRare && mayBeOptional(shown, language) ? { ...shown, type: 'opt' } : shown;
  });
}
