import type { Attestation } from '../../frames/observe';
import { assignmentsOf, keyOfOccurrence, keysToAssign } from './assignments';
import { isCorpusError, newEntry, type Entry } from '../entries/entry';
import { lexemesOf } from '../entries/lexeme';
import type { Coverage } from '../model/matching/coverage';
import { assign, revised } from './operations';
import { withRules } from '../entries/rules';
import { widen } from './unit-operations';

// Sorting sentences among the units of a family. Each change gives all its entries as they are afterwards.

/** For each occurrence: the id of its unit, one of `CORPUS_ERRORS`, or undefined if it is unexplained. */
export type Places = readonly (string | undefined)[];

export function placesOf(
  attestations: readonly Attestation[],
  entries: readonly Entry[],
  { frames, fits }: Pick<Coverage, 'frames' | 'fits'>,
): Places {
  const byHand = assignmentsOf(entries);
  return attestations.map(
    (each, i) =>
      (byHand.size > 0 ? byHand.get(keyOfOccurrence(each)) : undefined) ??
      (fits[i] === 'unexplained' ? undefined : frames[i]),
  );
}

/** Those that a person has put somewhere else than `to`. */
export function assignedElsewhere<A extends Attestation>(
  entries: readonly Entry[],
  attestations: readonly A[],
  to: string,
): A[] {
  const byHand = assignmentsOf(entries);
  return attestations.filter((each) => (byHand.get(keyOfOccurrence(each)) ?? to) !== to);
}

/**
 * To a unit, to an error, or with no target back to matching. `withUnseen` also takes what a frame
 * table counts but does not show.
 */
export function assigned(
  family: readonly Entry[],
  attestations: readonly Attestation[],
  to: string | undefined,
  withUnseen = false,
): Entry[] {
  let entries =
    to === undefined || isCorpusError(to) ? [...family] : received(family, attestations, to);
  for (const lemma of new Set(attestations.map(({ verb }) => verb))) {
    const own = attestations.filter(({ verb }) => verb === lemma);
    const keys = withUnseen ? keysToAssign(own) : own.map(keyOfOccurrence);
    const withUnit = entries.filter(({ frames }) => frames.some(({ id }) => id === to));
    const isOwn = (entry: Entry) => entry.lemma === lemma;
    const keeper = withUnit.find(isOwn) ?? withUnit[0] ?? entries.find(isOwn) ?? newEntry(lemma);
    if (to !== undefined && !entries.includes(keeper)) entries.push(keeper);
    entries = entries.map((entry) => assign(entry, keys, entry === keeper ? to : undefined));
  }
  return entries;
}

/** A rule belongs to one unit, so the others lose it. `attestations` are those that it takes now. */
export function ruled(
  family: readonly Entry[],
  rules: readonly string[],
  attestations: readonly Attestation[],
  to: string,
): Entry[] {
  const staying = new Set(assignedElsewhere(family, attestations, to));
  const moving = attestations.filter((each) => !staying.has(each));
  return received(family, moving, to).map((entry) => ({
    ...entry,
    frames: entry.frames.map((frame) => {
      const others = (frame.rules ?? []).filter((rule) => !rules.includes(rule));
      return withRules(frame, frame.id === to ? [...others, ...rules] : others);
    }),
  }));
}

/** The unit is opened to the sentences' lemmas, and takes over those that are examples of other units. */
function received(
  family: readonly Entry[],
  attestations: readonly Attestation[],
  to: string,
): Entry[] {
  const lemmas = new Set(attestations.map(({ verb }) => verb));
  const entries = lexemesOf(family).flatMap((lexeme) =>
    widen(
      lexeme,
      lexeme.units.filter(({ id }) => id === to),
      lexeme.entries.filter(({ lemma }) => lemmas.has(lemma)),
    ),
  );
  const keys = new Set(attestations.map(keyOfOccurrence));
  const strays = entries.flatMap(({ lemma, frames }) =>
    frames.flatMap(({ id, examples }) =>
      examples.flatMap((example) => (id !== to && keys.has(example.id) ? { lemma, example } : [])),
    ),
  );
  if (strays.length === 0) return entries;
  return entries.map((entry) => ({
    ...entry,
    frames: entry.frames.map((frame) => {
      const own = strays.filter(({ lemma }) => lemma === entry.lemma).map(({ example }) => example);
      const examples =
        frame.id === to
          ? [...new Map([...frame.examples, ...own].map((each) => [each.id, each])).values()]
          : frame.examples.filter(({ id }) => !keys.has(id));
      return examples.length === frame.examples.length ? frame : revised(frame, { examples });
    }),
  }));
}
