import { groupBy } from '../../../common/collections';
import type { Attestation } from '../../../frames/observe';
import { totalOf } from '../../../frames/weight';
import type { ValencyLanguage, Verb } from '../../../languages/valency';
import { corpusExample, assignmentsOf, keyOfOccurrence } from '../../editing/assignments';
import {
  keyOfEntry,
  newEntry,
  newFrame,
  stableId,
  type Entry,
  type ValencySlot,
} from '../../entries/entry';
import { keyOfLexeme, lexemeOf } from '../../entries/lexeme';
import { METHODS, type Method } from './methods';
import { printSlots } from '../../entries/notation';
import { wellFormed } from '../../entries/well-formed';
import { judgeSlots, withArguments } from './arguments';
import { aspectOf } from './aspect';
import { chooseFrames, type ChosenFrame } from './choose-frames';
import { formOfSubject } from '../clause';
import { pickExamples } from './examples';
import { usesByHeadword } from './headwords';
import { adoptedFrom, lackedBy, type DraftedFrame } from '../known-frames';
import type { Model } from '../model';
import type { Use } from './sightings';
import { emptyUsage, noiseOf } from '../learning/corpus-usage';

interface DraftOptions {
  readonly method?: Method | undefined;
  /** A reference dictionary's entries of the lemma. Those of its frames that the corpus shows are drafted. */
  readonly reference?: readonly Entry[] | undefined;
  /** The user's own. What they explain already is not drafted again. */
  readonly entries?: readonly Entry[] | undefined;
}

export interface Draft {
  /** With only the new frames. Their examples have a source but no text; see `withExampleTexts`. */
  readonly entries: Entry[];
  /** The occurrences that were picked as examples. */
  readonly examples: Attestation[];
}

/**
 * From all the occurrences of one lemma, passive ones too: an entry for it and each reflexive. Given
 * those of a family, headwords that the user has joined pool them and get the same frames.
 */
export function draftVerb(
  model: Model,
  attestations: readonly Attestation[],
  { method = METHODS.combined, reference = [], entries = [] }: DraftOptions = {},
): Draft {
  const byHand = assignmentsOf(entries);
  const headwords = [...groupBy(attestations, ({ verb }) => verb).values()].flatMap((ofVerb) => {
    model.study(ofVerb);
    const open =
      byHand.size > 0 ? ofVerb.filter((each) => !byHand.has(keyOfOccurrence(each))) : ofVerb;
    return usesByHeadword(open, model).map((uses) => ({
      uses,
      entry: entryFor(uses, entries, model),
    }));
  });
  const draft: Draft = { entries: [], examples: [] };
  for (const [lexeme, seen] of groupBy(headwords, ({ entry }) => keyOfLexeme(entry))) {
    const known = entries.filter((entry) => keyOfLexeme(entry) === lexeme);
    const { entries: members, units } = lexemeOf(known.length > 0 ? known : [seen[0]!.entry]);
    // A unit that is limited to one lemma is not drafted again for its partner.
    const shared = members.map((entry) => ({ ...entry, frames: units.map(({ frame }) => frame) }));
    const others = entries.filter((entry) => !known.includes(entry));
    const pooled = seen.flatMap(({ uses }) => uses);
    const options = { method, reference, entries: [...shared, ...others] };
    const chosen = framesFor(pooled, members, model, options);
    if (chosen.length === 0) continue;
    for (const entry of members) {
      const frames = chosen.map(({ uses, ...fields }) => {
        const own = uses
          .map(({ reading }) => reading)
          .filter(({ verb }) => verb.lemma === entry.lemma);
        const picked = pickExamples(fields.slots, own, model.language);
        draft.examples.push(...picked);
        return newFrame({
          idiom: fields.slots.some(({ functor }) => functor === 'DPHR'),
          ...fields,
          id: stableId(
            'f',
            keyOfEntry(members[0]!),
            printSlots(fields.slots) + (fields.gloss ?? ''),
          ),
          examples: picked.map((each) => corpusExample('', each)),
          status: 'draft',
        });
      });
      draft.entries.push({ ...entry, frames: [...new Map(frames.map((f) => [f.id, f])).values()] });
    }
  }
  draft.entries.sort((a, b) => (a.reflexive < b.reflexive ? -1 : 1));
  return draft;
}

/** The user's entry for the headword of these uses, or a new one. */
function entryFor(uses: readonly Use[], entries: readonly Entry[], { language }: Model): Entry {
  const { lemma, clitic: reflexive } = uses[0]!.reading.verb;
  const blank = newEntry(lemma, { id: '', reflexive });
  const id = stableId('e', keyOfEntry(blank));
  const known = entries.find((entry) => entry.lemma === lemma && entry.reflexive === reflexive);
  const occurrences = uses.map(({ reading }) => reading.occurrence);
  return known ?? { ...blank, id, aspect: aspectOf(lemma, occurrences, language) };
}

/** The reference's frames that the uses show, then guessed ones, less what the entries have. */
function framesFor(
  uses: readonly Use[],
  headwords: readonly Entry[],
  model: Model,
  {
    method,
    reference,
    entries,
  }: { [Name in keyof DraftOptions]-?: NonNullable<DraftOptions[Name]> },
): DraftedFrame[] {
  const { verb } = uses[0]!.reading;
  const noise = Math.max(
    model.language.leastNoise,
    noiseOf(model.knowledge.corpus ?? emptyUsage()),
  );
  const adopted = adoptedFrom(reference, uses, model);
  const guessed = chooseFrames(underMethod(method, uses, model), noise, model.language).map(
    (frame) => ({ ...frame, slots: completed(frame.slots, verb, model.language) }),
  );
  const frames = adopted.map(({ slots }, i) => newFrame({ id: String(i), slots }));
  const known = headwords.map((entry) => ({ ...entry, frames }));
  const drafted = [...adopted, ...lackedBy(known, distinct(guessed), model)];
  return lackedBy(entries, drafted, model).sort(commonestFirst);
}

/** The drafted entries, given the sentence of each of `draft.examples`, in the same order. */
export function withExampleTexts({ entries, examples }: Draft, texts: readonly string[]): Entry[] {
  const byId = new Map(examples.map((each, i) => [keyOfOccurrence(each), texts[i] ?? '']));
  return entries.map((entry) => ({
    ...entry,
    frames: entry.frames.map((frame) => ({
      ...frame,
      examples: frame.examples
        .map((example) => ({ ...example, text: byId.get(example.id) ?? '' }))
        .filter(({ text }, i, all) => text && all.findIndex((each) => each.text === text) === i),
    })),
  }));
}

const byFunctor = (a: ValencySlot, b: ValencySlot) => (a.functor < b.functor ? -1 : 1);
const commonestFirst = (a: ChosenFrame, b: ChosenFrame) => totalOf(b.uses) - totalOf(a.uses);

function underMethod(method: Method, uses: readonly Use[], model: Model): readonly Use[] {
  if (method.name === 'combined') return uses;
  const judged = judgeSlots(
    uses.map(({ reading }) => reading),
    model,
    method,
  );
  const slots = new Set(judged.filter(({ isArgument }) => isArgument).map(({ slot }) => slot));
  return uses.map((use) => ({ ...use, reading: withArguments(use.reading, slots) }));
}

/** Adds what the verb's kind demands, though no sentence may show it. */
export function completed(
  slots: readonly ValencySlot[],
  verb: Verb,
  language: ValencyLanguage,
): ValencySlot[] {
  const spoken = new Map(slots.map(({ functor, forms }) => [functor, forms[0] ?? '']));
  // In an idiom the verb is not of its usual kind.
  const demands = spoken.has('DPHR') ? [] : language.demandsOf(verb, spoken);
  const typed = slots.map((slot) => ({
    ...slot,
    type: demands.find(({ functor }) => functor === slot.functor)?.type ?? slot.type,
  }));
  const actor = { functor: 'ACT', type: 'obl', forms: [formOfSubject(language)] } as const;
  return wellFormed(
    [...typed, ...demands.filter(({ functor }) => !spoken.has(functor))].sort(byFunctor),
    actor,
  );
}

/** Once completed, two frames may prove to be one, or to differ only in an optional slot. */
function distinct(frames: readonly ChosenFrame[]): ChosenFrame[] {
  const isAlike = (a: ValencySlot, b: ValencySlot) =>
    a.functor === b.functor && a.forms[0] === b.forms[0];
  const takesIn = (whole: ChosenFrame, part: ChosenFrame) =>
    part.slots.every((slot) => whole.slots.some((other) => isAlike(slot, other))) &&
    whole.slots.every(
      (slot) => slot.type === 'opt' || part.slots.some((other) => isAlike(slot, other)),
    );
  const fullestFirst = frames.toSorted(
    (a, b) => b.slots.length - a.slots.length || commonestFirst(a, b),
  );
  return [...groupBy(frames, (frame) => fullestFirst.find((whole) => takesIn(whole, frame))!)].map(
    ([{ slots }, same]) => ({
      slots,
      uses: same.flatMap(({ uses }) => uses),
    }),
  );
}
