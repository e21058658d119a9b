import { groupBy } from '../../common/collections';
import { textOf } from '../../corpus/tokens';
import { keyOfFrame } from '../../frames/frame';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/editing/assignments';
import { coverageOf } from '../../lexicon/model/matching/coverage';
import type { UserLibrary } from '../../pipeline/library';
import { resolve, type Outcome } from '../../pipeline/resolve';
import { correctionIdOf } from '../../review/correction';
import { wordsOfHit } from '../../search/query';
import { placesIn, type Place, type PlacedAttestation } from '../../pipeline/attestations';
import { correctionsFor } from '../../storage/corrections';
import { db } from '../../storage/database';
import { loadAttestations } from '../../storage/results';
import { readerOf, verdictsOf } from '../block-cache';
import { hitsOf, type HitChoice } from '../hits';
import { learnedModel } from '../project-model';
import { suspectorOf, type Suspicion } from '../suspicions';
import { indexesWithOutcome, type RunContext } from './view-sentences';

interface QueueCriteria {
  readonly verb?: string;
  readonly frame?: string;
  readonly file?: string;
  readonly hits?: HitChoice;
  readonly outcome?: Outcome;
  /** A verdict, or `unreviewed`. */
  readonly status?: string;
  readonly doubt?: string;
}

export interface QueueItem extends Place, Suspicion {
  readonly correctionId: string;
  readonly text: string;
}

const MAX_TEXT = 90;
const keyOfPlace = ({ block, index }: Place) => `${block} ${index}`;

export async function reviewQueue(
  criteria: QueueCriteria,
  run: RunContext,
  library: UserLibrary,
): Promise<QueueItem[]> {
  const { file, status, doubt } = criteria;
  const demands = (await placesDemanded(criteria, run, library)).map((places) =>
    groupBy(places, keyOfPlace),
  );
  const items: QueueItem[] = [];
  for (const [block, ofFile] of run.blocks) {
    if (file !== undefined && file !== ofFile) continue;
    const suspect = await suspectorOf(doubt, block, run, library);
    const reader = await readerOf(block);
    const verdicts = await verdictsOf(block, run.keys.trees);
    const indexes = [...verdicts.keys()].filter((index) =>
      demands.every((places) => places.has(keyOfPlace({ block, index }))),
    );
    const sentences = indexes.map((index) => reader.sentence(index));
    const corrections = await correctionsFor(sentences);
    indexes.forEach((index, i) => {
      if (status && status !== (corrections[i]?.verdict || 'unreviewed')) return;
      const { sentence, tree } = resolve(
        sentences[i]!,
        verdicts[index]!,
        corrections[i],
        run.trees,
      );
      const suspicion = suspect(sentence, tree);
      if (!suspicion) return;
      const places = demands.flatMap((each) => each.get(keyOfPlace({ block, index }))!);
      items.push({
        ...suspicion,
        marked: [...suspicion.marked, ...places.flatMap(({ words = [] }) => words)],
        block,
        index,
        correctionId: correctionIdOf(sentence),
        text: textOf(sentence).slice(0, MAX_TEXT),
      });
    });
  }
  return items.sort((a, b) => (a.confidence ?? 0) - (b.confidence ?? 0));
}

/** A sentence, and the words in it that are to be marked. */
type Demanded = Place & { readonly words?: readonly number[] };

/** A list for each criterion that is quicker to look up than to test. */
async function placesDemanded(
  { verb, frame, hits, outcome, doubt }: QueueCriteria,
  run: RunContext,
  library: UserLibrary,
) {
  const demands: (readonly Demanded[])[] = [];
  if (outcome) demands.push(placesIn(await indexesWithOutcome(outcome, run)));
  if (doubt === 'dictionary') demands.push(await unexplainedPlaces());
  if (verb) {
    const attestations = await loadAttestations(verb, run.blocks);
    const inFrame = attestations.filter(
      (each) => frame === undefined || keyOfFrame(each.frame) === frame,
    );
    demands.push(inFrame.map(({ block, index }) => ({ block, index })));
  }
  if (hits) {
    const found = await hitsOf({ ...hits, library, run });
    const places: Demanded[] = [];
    await found.visit(await found.chosen(hits), ({ block, index, hit }) =>
      places.push({ block, index, words: wordsOfHit(found.query, hit) }),
    );
    demands.push(places);
  }
  return demands;
}

/** Occurrences of verbs that have an entry, none of whose frames fits them. */
async function unexplainedPlaces(): Promise<Demanded[]> {
  const project = await learnedModel();
  const places: Demanded[] = [];
  const written = (await db.entries.toArray()).filter(({ frames }) => frames.length > 0);
  for (const [lemma, entries] of groupBy(written, (entry) => entry.lemma)) {
    const evidence = await project.evidenceOf([lemma]);
    const { fits } = coverageOf(project.model, entries, evidence);
    const byHand = assignmentsOf(entries);
    (evidence.attestations as readonly PlacedAttestation[]).forEach((each, i) => {
      if (!each.passive && fits[i] === 'unexplained' && !byHand.has(keyOfOccurrence(each)))
        places.push({ block: each.block, index: each.index, words: [each.word] });
    });
  }
  return places;
}
