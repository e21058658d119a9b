import type { Frame } from '../../frames/frame';
import type { Entry } from '../../lexicon/entry';
import type { Method } from '../../lexicon/methods';
import { judgeSlots, type SlotEvidence } from '../../lexicon/model/arguments';
import { coverageOf, type Coverage } from '../../lexicon/model/coverage';
import { suggestFunctors, type FrameSuggestions } from '../../lexicon/model/suggest';
import { referenceEntries } from '../../storage/exchange';
import { projectModel } from '../project-model';

// The page's questions to the model of valency. Indexes are those of `loadAttestations`.

async function about(verb: string) {
  const project = await projectModel();
  const evidence = await project.evidenceOf(verb);
  return { model: project.model, evidence };
}

export async function judgeVerb(verb: string, method: Method): Promise<SlotEvidence[]> {
  const { model, evidence } = await about(verb);
  return judgeSlots(
    evidence.readings.map(([likeliest]) => likeliest!),
    model,
    method,
  );
}

export async function coverVerb(verb: string, entries: readonly Entry[]): Promise<Coverage> {
  const { model, evidence } = await about(verb);
  return coverageOf(model, entries, evidence);
}

export async function suggestForFrame(
  verb: string,
  frame: Frame,
  entries: readonly Entry[],
): Promise<FrameSuggestions> {
  const reference = await referenceEntries(verb);
  const { model, evidence } = await about(verb);
  return suggestFunctors(model, evidence, frame, { entries, reference });
}

/** A short turn, so that a question never waits long. */
const TURN = 80;

/** Called again until it is done. `hasChanged` says that earlier answers may no longer hold. */
export async function learnForAWhile(): Promise<{ isDone: boolean; hasChanged: boolean }> {
  const project = await projectModel();
  const before = project.model;
  const isDone = await project.learn(TURN);
  return { isDone, hasChanged: project.model !== before };
}
