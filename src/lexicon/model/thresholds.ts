import type { ValencyLanguage } from '../../languages/valency';
import type { ValencySlot } from '../entries/entry';
import { isActant } from '../entries/functors';
import { readForm } from '../entries/written-form';

// How many uses a frame or a slot must explain, beyond what others do, to be more than noise.

/** What errors alone would explain: by a single slip, by chance among many uses, and by repeating. */
type Errors = readonly [once: number, byChance: number, byHabit: number];

const ERRORS = {
  frame: [1.1, 0.3, 0.05],
  optionalSlot: [0.5, 0.18, 0.005],
  place: [0.2, 0.045, 0.006],
  idiom: [0.7, 0.05, 0],
  predicate: [0.15, 0.05, 0],
  predicateOfNoGroup: [0.4, 0.07, 0],
} as const satisfies Record<string, Errors>;

/** Whether a place or a phrase belongs to the frame is in doubt however good the trees are. */
const LEAST_NOISE_OF_GUESSES = 0.8;

/** Of the uses of a frame, the share that seem to lack one of its members, and to lack just its object. */
const ELLIPTIC = { anyMember: 0.27, object: 0.07 };
/** Speakers leave members out too, and not only parsers. */
const LEAST_NOISE_OF_ELLIPSIS = 0.5;

/** Of the uses of an intransitive frame, the share whose subject is taken for an object. */
const FALSE_OBJECTS = 0.15;

/**
 * Some frame has to be the first, so its doubts cannot outweigh the few uses of a rare verb. They
 * cost at most these shares of them: each optional slot, and having nothing but an actor, which few verbs do.
 */
const FIRST_FRAME = { optionalSlot: 0.25, bareActor: 0.4 };

/** For what needs only to be seen, not discovered: a further headword, or a reference's frame. */
export function thresholdOfSense(total: number): number {
  return 0.3 + 0.15 * Math.sqrt(total);
}

export class Thresholds {
  constructor(
    /** The weight of all the headword's uses. */
    private readonly total: number,
    /** From 0 to 1; see `noiseOf`. */
    private readonly noise: number,
    private readonly language: ValencyLanguage,
  ) {}

  ofOptionalSlot(): number {
    return this.of(ERRORS.optionalSlot, this.noise);
  }

  ofFirstFrame(slots: readonly ValencySlot[], optional: number): number {
    if (slots.length === 1) return FIRST_FRAME.bareActor * Math.min(1, this.total);
    return optional * Math.min(this.ofOptionalSlot(), FIRST_FRAME.optionalSlot * this.total);
  }

  ofFrame(slots: readonly ValencySlot[]): number {
    const kind = this.kindOf(slots);
    return this.of(
      ERRORS[kind],
      kind === 'frame' ? this.noise : Math.max(this.noise, LEAST_NOISE_OF_GUESSES),
    );
  }

  /** For a poorer frame beside fuller ones that explain so many uses, and one with no object beside those that have it. */
  ofEllipsis(ofFuller: number, ofTransitive: number): number {
    const { noise } = this;
    return (
      Math.max(noise, LEAST_NOISE_OF_ELLIPSIS) * ELLIPTIC.anyMember * ofFuller +
      noise * ELLIPTIC.object * ofTransitive
    );
  }

  /** For a frame that only adds an object to one that explains so many uses. */
  ofFalseObject(ofIntransitive: number): number {
    return this.noise * FALSE_OBJECTS * ofIntransitive;
  }

  private of([once, byChance, byHabit]: Errors, noise: number): number {
    return noise * once + noise ** 2 * (byChance * Math.sqrt(this.total) + byHabit * this.total);
  }

  private kindOf(slots: readonly ValencySlot[]): keyof typeof ERRORS {
    const [phrase] = slots.find(({ functor }) => functor === 'CPHR')?.forms ?? [];
    if (phrase)
      return this.language.groupOfPredicate(readForm(phrase, true).words[0] ?? '')
        ? 'predicate'
        : 'predicateOfNoGroup';
    if (slots.some(({ functor }) => functor === 'DPHR')) return 'idiom';
    return slots.every(({ functor }) => isActant(functor)) ? 'frame' : 'place';
  }
}
