import { groupBy } from '../../../common/collections';
import { isAnnotated, type Attestation, type Occurrence } from '../../../frames/observe';
import { sampleOf } from '../../../frames/weight';
import { confirmedIn, decisionsOf, keyOfOccurrence } from '../../editing/assignments';
import type { Entry } from '../../entries/entry';
import { answersFrom, answersIn, lessonsOf, taught } from './lessons';
import { Matcher } from '../matching/match';
import type { Model } from '../model';
import { addUsage, emptyUsage } from './corpus-usage';
import type { Lesson } from './weights';

/** Of one verb's occurrences, so that a common verb does not speak for all. */
const MOST = { annotated: 600, matched: 25, assigned: 200 };

const CLEAR_CHOICE = 0.75;

export function byVerb<O extends Occurrence>(occurrences: readonly O[]): Map<string, O[]> {
  return groupBy(occurrences, ({ verb }) => verb);
}

/** The model, knowing how this corpus uses its words and its verbs. */
export function adapted(model: Model, occurrences: readonly Occurrence[]): Model {
  const corpus = addUsage(emptyUsage(), occurrences, model.language);
  const knowing = model.knowing({ corpus, verbs: new Map() });
  for (const ofVerb of byVerb(occurrences).values()) knowing.study(ofVerb);
  return knowing;
}

const distinct = <O extends Occurrence>(occurrences: readonly O[], most: number) => [
  ...new Set(sampleOf(occurrences, most)),
];

/** From the functors that the corpus itself gives one verb's complements. */
export function lessonsOfAnnotation(model: Model, occurrences: readonly Occurrence[]): Lesson[] {
  const annotated = occurrences.filter(isAnnotated);
  if (annotated.length === 0) return [];
  model.study(occurrences);
  return lessonsOf(
    distinct(annotated, MOST.annotated).flatMap((each) => answersIn(each, model)),
    model,
  );
}

/** From one lemma's confirmed frames, laid over the sentences that were assigned to them or that clearly have one of them. */
export function lessonsOfEntries(
  model: Model,
  entries: readonly Entry[],
  attestations: readonly Attestation[],
): Lesson[] {
  const confirmed = confirmedIn(entries);
  if (confirmed.length === 0 || attestations.length === 0) return [];
  model.study(attestations);
  const matcher = new Matcher(model, confirmed);
  const decisions = decisionsOf(entries);
  const groups = groupBy(
    attestations,
    (each) => decisions.size > 0 && decisions.has(keyOfOccurrence(each)),
  );
  const assigned = distinct(groups.get(true) ?? [], MOST.assigned).flatMap(
    (each) => matcher.matchTo(decisions.get(keyOfOccurrence(each))!, model.readingsOf(each)) ?? [],
  );
  const matched = distinct(groups.get(false) ?? [], MOST.matched)
    .flatMap((each) => matcher.match(model.readingsOf(each)) ?? [])
    // Not only the sure ones: where she overrules the model, the fit is poorer and there is most to learn.
    .filter(({ fit, chance }) => fit !== 'unexplained' && chance >= CLEAR_CHOICE);
  const answers = [
    ...assigned.flatMap((match) => answersFrom(match, true, model)),
    ...matched.flatMap((match) => answersFrom(match, false, model)),
  ];
  return lessonsOf(answers, model);
}

/** The model, after the annotation of these occurrences and what the reference dictionary says of those. */
export function taughtBy(
  model: Model,
  annotated: readonly Occurrence[],
  reference: ReadonlyMap<string, readonly Entry[]>,
  described: readonly Attestation[],
): Model {
  return taught(model, [
    ...[...byVerb(annotated).values()].flatMap((ofVerb) => lessonsOfAnnotation(model, ofVerb)),
    ...[...byVerb(described)].flatMap(([verb, ofVerb]) =>
      lessonsOfEntries(model, reference.get(verb) ?? [], ofVerb),
    ),
  ]);
}
