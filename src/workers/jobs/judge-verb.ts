import type { Frame } from '../../frames/frame';
import type { Entry, ValencyFrame } from '../../lexicon/entries/entry';
import type { Method } from '../../lexicon/model/drafting/methods';
import { judgeSlots, type SlotEvidence } from '../../lexicon/model/drafting/arguments';
import { aspectOf } from '../../lexicon/model/drafting/aspect';
import {
  suggestAttributes,
  type AttributeSuggestion,
} from '../../lexicon/model/drafting/attributes';
import { coverageOf, evidenceOf, type Coverage } from '../../lexicon/model/matching/coverage';
import {
  fillersOf,
  splitAmong,
  type Placed,
  type SlotFillers,
  type Split,
} from '../../lexicon/model/matching/fillers';
import { Matcher } from '../../lexicon/model/matching/match';
import { senseOf, type NewSense } from '../../lexicon/model/drafting/new-sense';
import { suggestFunctors, type FrameSuggestions } from '../../lexicon/model/suggesting/suggest';
import { referenceEntries } from '../../storage/reference';
import { projectModel } from '../project-model';

// The page's questions to the model of valency. Indexes are those of `loadAttestations`, lemma after lemma.

type Lemmas = readonly string[];

async function about(lemmas: Lemmas) {
  const project = await projectModel();
  const evidence = await project.evidenceOf(lemmas);
  return { model: project.model, evidence };
}

/** In milliseconds: so short that a question never waits long. */
const TURN = 25;

/** Reads on through the verb's occurrences, and is called again from where it says that it stopped. */
export async function readVerb(lemmas: Lemmas, from: number): Promise<number | undefined> {
  const { evidence } = await about(lemmas);
  const end = performance.now() + TURN;
  for (let index = from; index < evidence.attestations.length; index++) {
    if (index > from && performance.now() > end) return index;
    evidence.readingsAt(index);
  }
  return undefined;
}

export async function judgeVerb(lemmas: Lemmas, method: Method): Promise<SlotEvidence[]> {
  const { model, evidence } = await about(lemmas);
  return judgeSlots(
    evidence.attestations.map((_, index) => evidence.readingsAt(index)[0]!),
    model,
    method,
  );
}

export async function coverVerb(lemmas: Lemmas, entries: readonly Entry[]): Promise<Coverage> {
  const { model, evidence } = await about(lemmas);
  return coverageOf(model, entries, evidence);
}

export async function suggestForFrame(
  lemmas: Lemmas,
  frame: Frame,
  entries: readonly Entry[],
): Promise<FrameSuggestions> {
  const reference = await referenceEntries(lemmas);
  const { model, evidence } = await about(lemmas);
  return suggestFunctors(model, evidence, frame, { entries, reference });
}

export interface UnitStudy {
  readonly slots: readonly SlotFillers[];
  readonly split: Split | undefined;
  readonly attributes: readonly AttributeSuggestion[];
}

/** What the occurrences that are filed under a unit show of it. */
export async function studyUnit(
  lemmas: Lemmas,
  entries: readonly Entry[],
  frame: ValencyFrame,
  indexes: readonly number[],
): Promise<UnitStudy> {
  const { model, evidence } = await about(lemmas);
  const matcher = new Matcher(model, entries);
  const placed = indexes.flatMap((index): Placed[] => {
    const match = matcher.matchTo(frame.id, evidence.readingsAt(index));
    return match ? [[index, match]] : [];
  });
  const slots = fillersOf(frame.slots, placed, model.language);
  return {
    slots,
    split: splitAmong(slots),
    attributes: suggestAttributes(frame, placed, model.language),
  };
}

export async function suggestSense(
  lemmas: Lemmas,
  indexes: readonly number[],
  parent: ValencyFrame | undefined,
): Promise<NewSense> {
  const { model, evidence } = await about(lemmas);
  const own = indexes.map((index) => evidence.attestations[index]!);
  return senseOf(model, evidenceOf(model, own), parent);
}

export async function aspectOfVerb(lemma: string): Promise<Entry['aspect']> {
  const { model, evidence } = await about([lemma]);
  return aspectOf(lemma, evidence.attestations, model.language);
}

/** Called again until it is done. `hasChanged` says that earlier answers may no longer hold. */
export async function learnForAWhile(): Promise<{ isDone: boolean; hasChanged: boolean }> {
  const project = await projectModel();
  const before = project.model;
  const isDone = await project.learn(TURN);
  return { isDone, hasChanged: project.model !== before };
}
