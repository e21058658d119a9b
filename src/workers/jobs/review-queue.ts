import { groupBy } from '../../common/collections';
import { textOf } from '../../corpus/tokens';
import { baseRelation, type Tree } from '../../corpus/tree';
import { keyOfFrame } from '../../frames/frame';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/assignments';
import { coverageOf } from '../../lexicon/model/coverage';
import type { UserLibrary } from '../../pipeline/library';
import { fullParserName, PARSER_NAMES } from '../../pipeline/parser-names';
import { resolve, type Outcome } from '../../pipeline/resolve';
import { correctionIdOf } from '../../review/correction';
import { placesIn, type Place } from '../../storage/attestations';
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
/** A tree with this much confidence is not in doubt. */
const SURE = 0.9;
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
  const systems: System[] = [
    ...[...new Set([fullParserName(run.trees), ...PARSER_NAMES.slice(0, 2)])].map(
      (name) => `parser:${name}` as const,
    ),
    ...(await listOutsideParses()).map((name) => `outside:${name}` as const),
  ];
  const sources =
    doubt === 'parsers' ? await Promise.all(systems.map((s) => treeSourceOf(s, library))) : [];

  const statistical =
    doubt === 'confidence' ? await treeSourceOf('parser:statistical', library) : undefined;

  const items: (QueueItem & { readonly confidence: number })[] = [];
  for (const block of run.blocks.keys()) {
    const reader = await readerOf(block);
    const verdicts = await verdictsOf(block, run.keys.trees);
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
      const confidence =
        (statistical && (tree?.confidence ?? statistical(sentence)?.confidence)) ?? 0;
      if (confidence >= SURE) return;
      items.push({
        confidence,
        block,
        index,
        correctionId: correctionIdOf(sentence),
        text: textOf(sentence).slice(0, MAX_TEXT),
      });
    });
  }
  return items.sort((a, b) => a.confidence - b.confidence);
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
