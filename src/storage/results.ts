import type { Frame } from '../frames/frame';
import type { Background } from '../lexicon/background';
import type { Recipe, RecipeKeys } from '../pipeline/recipe';
import type { Outcome, Verdict } from '../pipeline/resolve';
import { unpackAttestations, type PlacedAttestation } from './attestations';
import type { VerbCount, VerbRow, VerbShares } from './block-frames';
import { db } from './database';

/** What filtering and parsing made of a block's sentences, under one `RecipeKeys.trees`. */
export interface BlockVerdicts {
  readonly block: string;
  readonly key: string;
  readonly verdicts: readonly Verdict[];
  readonly filterNames: readonly string[];
}

/** Where a block's sentences ended up, under one `RecipeKeys.frames`. */
export interface BlockOutcomes {
  readonly block: string;
  readonly key: string;
  readonly outcomes: readonly Outcome[];
  readonly filterNames: readonly string[];
  readonly sentenceIds: readonly string[];
  /** The versions of those sentences' corrections that went into it. */
  readonly corrections: string;
}

/** A block's share of the results, under one `RecipeKeys.frames`. Shares add up. */
export interface BlockFrames extends VerbShares {
  readonly block: string;
  readonly key: string;
  readonly background: Background;
}

export interface BlockResults {
  readonly frames: BlockFrames;
  readonly outcomes: BlockOutcomes;
}

/** The last run that finished. The page shows this one until the next replaces it whole. */
export interface Summary {
  readonly id: typeof CURRENT;
  readonly recipe: Recipe;
  readonly keys: RecipeKeys;
  /** The `keyOfVersions` of the corrections that went into it. */
  readonly corrections: string;
  /** Each block, in corpus order, with the name of its file. */
  readonly blocks: ReadonlyMap<string, string>;
  /** Table 3.4 of Bojar 2002. The filters are in their order. */
  readonly funnel: ReadonlyMap<Outcome, number>;
  /** The most frequent first. */
  readonly verbs: readonly VerbCount[];
  readonly background: Background;
}

const CURRENT = 'current';

export async function storeResults({ frames, outcomes }: BlockResults): Promise<void> {
  await db.transaction('rw', db.blockFrames, db.blockOutcomes, () =>
    Promise.all([db.blockFrames.put(frames), db.blockOutcomes.put(outcomes)]),
  );
}

export function loadSummary(): Promise<Summary | undefined> {
  return db.summaries.get(CURRENT);
}

export async function publish(summary: Omit<Summary, 'id'>, verbs: readonly VerbRow[]) {
  await db.transaction('rw', db.verbs, db.summaries, async () => {
    await db.verbs.clear();
    await db.verbs.bulkPut(verbs);
    await db.summaries.put({ id: CURRENT, ...summary });
  });
}

export async function loadAttestations(
  verb: string,
  blocks: Summary['blocks'],
): Promise<PlacedAttestation[]> {
  const row = await db.verbs.get(verb);
  return row ? unpackAttestations(row, (block) => blocks.get(block) ?? '') : [];
}

export async function loadAllAttestations(blocks: Summary['blocks']): Promise<PlacedAttestation[]> {
  const frames = new Map<string, Frame>();
  return (await db.verbs.toArray()).flatMap((row) =>
    unpackAttestations(row, (block) => blocks.get(block) ?? '', frames),
  );
}

/** The same for as long as the results are. */
export function keyOfSummary({ keys, corrections, blocks }: Summary): string {
  return [keys.frames, corrections, ...blocks.keys()].join();
}

/** Drops what an interrupted import, a removed file or older settings left behind. */
export async function collectGarbage(keep: RecipeKeys): Promise<void> {
  const [files, summary] = await Promise.all([db.files.toArray(), loadSummary()]);
  const blocks = new Set([...files.flatMap((f) => f.blocks), ...(summary?.blocks.keys() ?? [])]);
  const keys = new Set([keep, summary?.keys ?? keep].flatMap((k) => [k.trees, k.frames]));
  const stored = await db.blocks.toCollection().primaryKeys();
  await db.blocks.bulkDelete(stored.filter((block) => !blocks.has(block)));
  for (const table of [db.verdicts, db.blockOutcomes, db.blockFrames]) {
    const ids = await table.toCollection().primaryKeys();
    await table.bulkDelete(ids.filter(([block, key]) => !blocks.has(block) || !keys.has(key)));
  }
}
