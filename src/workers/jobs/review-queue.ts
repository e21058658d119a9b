import { groupBy } from '../../common/collections';
import { textOf } from '../../corpus/tokens';
import { baseRelation, doubtsIn, type Tree } from '../../corpus/tree';
import { keyOfFrame } from '../../frames/frame';
import { languageOf } from '../../languages/registry';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/assignments';
import { coverageOf } from '../../lexicon/model/coverage';
import type { UserLibrary } from '../../pipeline/library';
import { isForeign } from '../../pipeline/file-language';
import { fullParserName, isStatistical, splitParserName } from '../../pipeline/parser-names';
import { resolve, type Outcome } from '../../pipeline/resolve';
import { correctionIdOf } from '../../review/correction';
import { placesIn, type Place } from '../../storage/attestations';
import { loadBlock } from '../../storage/corpus';
import { correctionsFor } from '../../storage/corrections';
import { db } from '../../storage/database';
import { listOutsideParses } from '../../storage/outside-parses';
import { loadAttestations } from '../../storage/results';
import { readerOf, verdictsOf } from '../block-cache';
import { learnedModel } from '../project-model';
import type { System } from '../systems';
import { treeSourceOf } from '../tree-sources';
import { indexesWithOutcome, type RunContext } from './view-sentences';

interface QueueCriteria {
  readonly verb?: string;
  readonly frame?: string;
  readonly outcome?: Outcome;
  /** A verdict, or `unreviewed`. */
  readonly status?: string;
  readonly doubt?: string;
}

export interface QueueItem extends Place {
  readonly correctionId: string;
  readonly text: string;
}

const MAX_TEXT = 90;
const keyOfPlace = ({ block, index }: Place) => `${block} ${index}`;

export async function reviewQueue(
  { verb, frame, outcome, status, doubt }: QueueCriteria,
  run: RunContext,
  library: UserLibrary,
): Promise<QueueItem[]> {
  const demands: (readonly Place[])[] = [];
  if (outcome) demands.push(placesIn(await indexesWithOutcome(outcome, run)));
  if (doubt === 'dictionary') demands.push(await unexplainedPlaces());
  if (verb) {
    const attestations = await loadAttestations(verb, run.blocks);
    demands.push(
      attestations.filter((each) => frame === undefined || keyOfFrame(each.frame) === frame),
    );
  }
  const sets = demands.map((places) => new Set(places.map(keyOfPlace)));
  const items: (QueueItem & { readonly confidence: number })[] = [];
  for (const block of run.blocks.keys()) {
    const reader = await readerOf(block);
    const verdicts = await verdictsOf(block, run.keys.trees);
    const parsers = doubt ? await parsersFor(block, run) : [];
    const sources = doubt === 'parsers' ? await secondOpinions(parsers, library) : [];
    const judge = doubt === 'confidence' ? parsers.find(givesConfidences) : undefined;
    const judged = judge && (await treeSourceOf(`parser:${judge}`, library));
    if (doubt === 'confidence' && !judged) continue;
    const indexes = [...verdicts.keys()].filter((index) =>
      sets.every((set) => set.has(keyOfPlace({ block, index }))),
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
      if (doubt === 'parsers' && !disagree([tree, ...sources.map((treeOf) => treeOf(sentence))]))
        return;
      const [weakest] = judged ? doubtsIn(tree?.confidences ? tree : judged(sentence)!) : [];
      if (judged && !weakest) return;
      items.push({
        confidence: weakest?.confidence ?? 0,
        block,
        index,
        correctionId: correctionIdOf(sentence),
        text: textOf(sentence).slice(0, MAX_TEXT),
      });
    });
  }
  return items.sort((a, b) => a.confidence - b.confidence);
}

/** The project's parser and those of its language. None may parse a file in another language. */
async function parsersFor(block: string, run: RunContext): Promise<string[]> {
  if (isForeign((await loadBlock(block)).language, run)) return [];
  const { parser, rivalParsers } = languageOf(run.language);
  return [...new Set([fullParserName(run.trees), parser, ...rivalParsers])].filter(Boolean);
}

const givesConfidences = (name: string) => isStatistical(splitParserName(name).parser);

async function secondOpinions(parsers: readonly string[], library: UserLibrary) {
  const systems: System[] = [
    ...parsers.map((name) => `parser:${name}` as const),
    ...(await listOutsideParses()).map((name) => `outside:${name}` as const),
  ];
  return Promise.all(systems.map((system) => treeSourceOf(system, library)));
}

/** On a head or a relation. Where punctuation hangs is convention, and changes no frame. */
function disagree(trees: readonly (Tree | undefined)[]): boolean {
  const arcsOf = ({ parents, relations }: Tree) =>
    relations
      .map((relation, word) =>
        relation === 'punct' ? '' : `${parents[word]} ${baseRelation(relation)}`,
      )
      .join();
  return new Set(trees.flatMap((tree) => (tree ? arcsOf(tree) : []))).size > 1;
}

/** Occurrences of verbs that have an entry, none of whose frames fits them. */
async function unexplainedPlaces(): Promise<Place[]> {
  const project = await learnedModel();
  const places: Place[] = [];
  const written = (await db.entries.toArray()).filter(({ frames }) => frames.length > 0);
  for (const [lemma, entries] of groupBy(written, (entry) => entry.lemma)) {
    const evidence = await project.evidenceOf([lemma]);
    const { fits } = coverageOf(project.model, entries, evidence);
    const byHand = assignmentsOf(entries);
    evidence.attestations.forEach((each, i) => {
      if (!each.passive && fits[i] === 'unexplained' && !byHand.has(keyOfOccurrence(each)))
        places.push(each);
    });
  }
  return places;
}
