import { groupBy } from '../../common/collections';
import type { Attestation } from '../../frames/observe';
import { VERB } from '../../frames/traits';
import { totalOf } from '../../frames/weight';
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
  type ValencySlot,
} from '../entry';
import { METHODS, type Method } from '../methods';
import { printSlots } from '../notation';
import { wellFormed } from '../well-formed';
import { judgeSlots, withArguments } from './arguments';
import { chooseFrames, type ChosenFrame } from './choose-frames';
import { formOfSubject } from './clause';
import { pickExamples } from './examples';
import { usesByHeadword } from './headwords';
import { adoptedFrom, lackedBy } from './known-frames';
import type { Model } from './model';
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
  const noise = noiseOf(model.knowledge.corpus ?? emptyUsage());
  const draft: Draft = { entries: [], examples: [] };
  for (const own of usesByHeadword(open, model)) {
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

/** By the corpus's own tags, if they tell. */
function aspectOf(uses: readonly Use[]): Entry['aspect'] {
  const count = (bit: number) =>
    uses.filter(({ reading }) => (reading.occurrence.traits ?? 0) & bit).length;
  const [perfective, imperfective] = [count(VERB.perfective), count(VERB.imperfective)];
  if (perfective + imperfective === 0) return '';
  return perfective > 4 * imperfective ? 'pf' : imperfective > 4 * perfective ? 'impf' : 'biasp';
}
