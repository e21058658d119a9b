import { groupBy, sum } from '../../common/collections';
import type { Attestation } from '../../frames/observe';
import { VERB } from '../../frames/traits';
import { sampleOf, totalOf } from '../../frames/weight';
import type { ValencyLanguage, Verb } from '../../languages/valency';
import { assignmentsOf, keyOfOccurrence, sourceOf } from '../assignments';
import {
  corpusExample,
  keyOfEntry,
  newEntry,
  newFrame,
  REFLEXIVES,
  stableId,
  type Entry,
  type ValencyFrame,
  type ValencySlot,
} from '../entry';
import { METHODS, type Method } from '../methods';
import { printSlots } from '../notation';
import { wellFormed } from '../well-formed';
import { judgeSlots, withArguments } from './arguments';
import { chooseFrames, type ChosenFrame } from './choose-frames';
import { formOfSubject } from './clause';
import { pickExamples } from './examples';
import { Matcher } from './match';
import type { Model } from './model';
import type { Reading } from './reading';
import type { Use } from './sightings';
import { emptyUsage, noiseOf } from './corpus-usage';

interface DraftOptions {
  readonly method?: Method | undefined;
  /** A reference dictionary's entries of the lemma. Those of its frames that the corpus shows are drafted. */
  readonly reference?: readonly Entry[] | undefined;
  /** The user's own. What they explain already is not drafted again. */
  readonly entries?: readonly Entry[] | undefined;
}

export interface Draft {
  /** Their examples have a source but no text; see `withExampleTexts`. */
  readonly entries: Entry[];
  /** The occurrences that were picked as examples. */
  readonly examples: Attestation[];
}

type DraftedFrame = ChosenFrame & Partial<Pick<ValencyFrame, 'gloss' | 'idiom'>>;

/** More occurrences than this would only repeat what these say. */
const SAMPLE = 2500;
/** A reading less likely than this is no evidence. */
const LEAST_CHANCE = 0.1;
/** A longer sentence counts for less, in proportion. */
const FULL_LENGTH = 25;
const WORTH = { unsure: 0.7, passive: 0.7, twoSubjects: 0.3 };
/** How often a parser gives a reflexive verb's clitic to another verb. */
const LOST_CLITICS = 0.12;
/** A frame is not drafted if existing ones account for its uses this fully. */
const ACCOUNTED_FOR = 0.75;

/** From all the occurrences of one lemma, passive ones too: an entry for it and each reflexive. */
export function draftVerb(
  model: Model,
  attestations: readonly Attestation[],
  { method = METHODS.combined, reference = [], entries = [] }: DraftOptions = {},
): Draft {
  model.study(attestations);
  const byHand = assignmentsOf(entries);
  const open =
    byHand.size > 0
      ? attestations.filter((each) => !byHand.has(keyOfOccurrence(each)))
      : attestations;
  const sample = [...groupBy(sampleOf(open, SAMPLE), (each) => each)];
  const uses = sample.flatMap(([attestation, { length }]) =>
    model
      .readingsOf(attestation)
      .filter(({ chance }) => chance >= LEAST_CHANCE)
      .map((reading) => ({
        reading,
        weight: length * worthOf(reading, attestation, model.language),
      })),
  );

  const noise = noiseOf(model.knowledge.corpus ?? emptyUsage());
  const draft: Draft = { entries: [], examples: [] };
  for (const own of headwordsAmong(uses)) {
    const { verb } = own[0]!.reading;
    const entry = newEntry(verb.lemma, {
      id: '',
      reflexive: REFLEXIVES.find((each) => each === verb.clitic) ?? '',
    });
    const key = keyOfEntry(entry);
    const adopted = adoptedFrom(reference, own, model);
    const guessed = chooseFrames(underMethod(method, own, model), noise, model.language).map(
      (frame) => ({ ...frame, slots: completed(frame.slots, verb, model.language) }),
    );
    const known = [{ ...entry, frames: adopted.map(({ slots }) => newFrame({ id: '', slots })) }];
    const drafted = lackedBy(
      entries,
      [...adopted, ...lackedBy(known, distinct(guessed), model)],
      model,
    );
    const frames = drafted.sort(commonestFirst).map(({ slots, uses, gloss = '', idiom }) => {
      const picked = pickExamples(
        slots,
        uses.map(({ reading }) => reading),
        model.language,
      );
      draft.examples.push(...picked);
      return newFrame({
        id: stableId('f', key, printSlots(slots) + gloss),
        slots,
        gloss,
        idiom: idiom ?? slots.some(({ functor }) => functor === 'DPHR'),
        examples: picked.map((each) => corpusExample('', sourceOf(each))),
        status: 'draft',
      });
    });
    const unique = [...new Map(frames.map((frame) => [frame.id, frame])).values()];
    const aspect = aspectOf(own) || model.language.aspectOf(verb.lemma);
    if (unique.length > 0)
      draft.entries.push({ ...entry, id: stableId('e', key), aspect, frames: unique });
  }
  draft.entries.sort((a, b) => (a.reflexive < b.reflexive ? -1 : 1));
  return draft;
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
      return i === 0 || totalOf(likely) >= 0.3 + 0.15 * Math.sqrt(total) + lost;
    });
}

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
function completed(
  slots: readonly ValencySlot[],
  verb: Verb,
  language: ValencyLanguage,
): ValencySlot[] {
  const spoken = new Map(slots.map(({ functor, forms }) => [functor, forms[0] ?? '']));
  const demands = language.demandsOf(verb, spoken);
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

function adoptedFrom(
  reference: readonly Entry[],
  uses: readonly Use[],
  model: Model,
): DraftedFrame[] {
  const { clitic } = uses[0]!.reading.verb;
  const entries = reference.filter(
    ({ reflexive }) =>
      reflexive.replace(/[()]/g, '') === clitic || (!clitic && reflexive.startsWith('(')),
  );
  if (entries.length === 0) return [];
  const matcher = new Matcher(model, entries);
  const byFrame = groupBy(uses, ({ reading }) => {
    const match = matcher.match([reading]);
    return match?.fit === 'unexplained' ? undefined : match?.frame;
  });
  const total = totalOf(uses);
  const least = Math.min(total / 2, 0.3 + 0.15 * Math.sqrt(total));
  return [...byFrame].flatMap(([frame, own]) =>
    frame && totalOf(own) >= least
      ? { slots: frame.slots, gloss: frame.gloss, idiom: frame.idiom, uses: own }
      : [],
  );
}

function lackedBy(
  entries: readonly Entry[],
  frames: readonly DraftedFrame[],
  model: Model,
): DraftedFrame[] {
  if (entries.every((entry) => entry.frames.length === 0)) return [...frames];
  const matcher = new Matcher(model, entries);
  return frames.filter(({ uses }) => {
    const accounted = sum(
      uses.map(({ reading, weight }) => weight * (matcher.match([reading])?.account ?? 0)),
    );
    return accounted < ACCOUNTED_FOR * totalOf(uses);
  });
}

/** By the corpus's own tags, if they tell. */
function aspectOf(uses: readonly Use[]): Entry['aspect'] {
  const count = (bit: number) =>
    uses.filter(({ reading }) => (reading.occurrence.traits ?? 0) & bit).length;
  const [perfective, imperfective] = [count(VERB.perfective), count(VERB.imperfective)];
  if (perfective + imperfective === 0) return '';
  return perfective > 4 * imperfective ? 'pf' : imperfective > 4 * perfective ? 'impf' : 'biasp';
}
