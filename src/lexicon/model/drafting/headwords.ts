import { groupBy } from '../../../common/collections';
import type { Attestation } from '../../../frames/observe';
import { VERB } from '../../../frames/traits';
import { sampleOf, totalOf } from '../../../frames/weight';
import type { ValencyLanguage } from '../../../languages/valency';
import type { Model } from '../model';
import type { Reading } from '../reading';
import type { Use } from './sightings';
import { thresholdOfSense } from '../thresholds';

/** More occurrences than this would only repeat what these say. */
const SAMPLE = 2500;
/** A reading less likely than this is no evidence. */
const LEAST_CHANCE = 0.1;
/** A longer sentence counts for less, in proportion. */
const FULL_LENGTH = 25;
const WORTH = { unsure: 0.7, passive: 0.7, twoSubjects: 0.3 };
/** How often a parser gives a reflexive verb's clitic to another verb. */
const LOST_CLITICS = 0.12;

/** The evidence for one lemma's entries: the plain verb's, and each reflexive's. The commonest first. */
export function usesByHeadword(attestations: readonly Attestation[], model: Model): Use[][] {
  const sample = groupBy(sampleOf(attestations, SAMPLE), (each) => each);
  const uses = [...sample].flatMap(([attestation, { length }]) =>
    model
      .readingsOf(attestation)
      .filter(({ chance }) => chance >= LEAST_CHANCE)
      .map((reading) => ({
        reading,
        weight: length * worthOf(reading, attestation, model.language),
      })),
  );
  return headwordsAmong(uses);
}

/** Where the tagger or the parser has likely erred, a sentence counts for little. */
function worthOf(
  { chance, passive, members }: Reading,
  { length, traits = 0 }: Attestation,
  { subject }: ValencyLanguage,
): number {
  const hasTwoSubjects = members.filter(({ complement }) => complement.slot === subject).length > 1;
  return (
    chance *
    Math.min(1, FULL_LENGTH / length) *
    (traits & VERB.unsure ? WORTH.unsure : 1) *
    (passive ? WORTH.passive : 1) *
    (hasTwoSubjects ? WORTH.twoSubjects : 1)
  );
}

/** The uses of the commonest headword, and of each other one that misread clitics do not explain. */
function headwordsAmong(uses: readonly Use[]): Use[][] {
  const total = totalOf(uses);
  const groups = [...groupBy(uses, ({ reading }) => reading.verb.clitic).values()];
  return groups
    .sort((a, b) => totalOf(b) - totalOf(a))
    .filter((own, i) => {
      const isPlain = !own[0]!.reading.verb.clitic;
      const likely = own.filter(
        ({ reading }) =>
          reading.chance > 0.5 && !(isPlain && reading.passive && !reading.occurrence.passive),
      );
      const lost = isPlain ? LOST_CLITICS * (total - totalOf(own)) : 0;
      return i === 0 || totalOf(likely) >= thresholdOfSense(total) + lost;
    });
}
