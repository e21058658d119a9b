import type { Attestation } from '../../../frames/observe';
import { VERB } from '../../../frames/traits';
import { hasSentence } from '../../../frames/weight';
import type { ValencyLanguage } from '../../../languages/valency';
import type { ValencySlot } from '../../entries/entry';
import { OUTSIDE } from '../matching/assignment';
import { expectationsOf, GUESSED } from '../expectations';
import { fitOf } from '../matching/fit';
import type { Reading } from '../reading';

const EXAMPLES_PER_FRAME = 2;
const IDEAL_LENGTH = 8;
/** Each in words of length that it is worth. */
const COST = {
  unspoken: 40,
  optional: 14,
  embedded: 5,
  actor: 4,
  doubt: 60,
  adjunct: 2,
  passive: 30,
  unsure: 6,
  sameForms: 8,
};

/** Short active sentences that show all of the frame and little else, in different forms if possible. */
export function pickExamples(
  slots: readonly ValencySlot[],
  readings: readonly Reading[],
  language: ValencyLanguage,
): Attestation[] {
  const expected = expectationsOf(slots, language, GUESSED);
  const ranked = readings
    .filter(({ occurrence }) => hasSentence(occurrence as Attestation))
    .map((reading) => {
      const attestation = reading.occurrence as Attestation;
      const filled = fitOf(reading, expected).slots;
      const shown = reading.members.map(
        (member, i) => expected[filled[i]!]?.welcome(member, reading) ?? 1 - member.asMember,
      );
      const unspoken = slots.filter(
        ({ functor }) => !filled.some((slot) => expected[slot]?.functor === functor),
      );
      const costs = [
        Math.abs(attestation.length - IDEAL_LENGTH),
        ...unspoken.map(({ functor, type }) =>
          functor === 'ACT'
            ? COST.actor
            : type === 'obl' || slots.length === 2
              ? COST.unspoken
              : COST.optional,
        ),
        COST.doubt *
          (1 - shown.reduce((product, chance) => product * Math.min(1, chance), reading.chance)),
        COST.adjunct * filled.filter((slot) => slot === OUTSIDE).length,
        (attestation.traits ?? 0) & VERB.root ? 0 : COST.embedded,
        reading.passive ? COST.passive : 0,
        (attestation.traits ?? 0) & VERB.unsure ? COST.unsure : 0,
      ];
      const forms = reading.members.filter((_, i) => filled[i] !== OUTSIDE).map(({ form }) => form);
      return { attestation, forms: forms.sort().join(), cost: costs.reduce((a, b) => a + b) };
    })
    .sort((a, b) => a.cost - b.cost);
  const [first] = ranked;
  if (!first) return [];
  const costBesideFirst = ({ cost, forms }: typeof first) =>
    cost + (forms === first.forms ? COST.sameForms : 0);
  // Rather one example than a second one that lacks what the first shows.
  const others = ranked
    .filter(
      ({ attestation, cost }) =>
        attestation !== first.attestation && cost < first.cost + COST.unspoken,
    )
    .sort((a, b) => costBesideFirst(a) - costBesideFirst(b));
  return [first, ...others].slice(0, EXAMPLES_PER_FRAME).map(({ attestation }) => attestation);
}
