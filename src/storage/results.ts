import type { Frame } from '../frames/frame';
import type { RecipeKeys } from '../pipeline/recipe';
import { piecesOf, unpackAttestations, type PlacedAttestation } from '../pipeline/attestations';
import type { VerbRow } from '../pipeline/verb-shares';
import { db } from './database';
import type { BlockFrames, BlockOutcomes, Summary } from './rows';

export interface BlockResults {
  readonly frames: BlockFrames;
  readonly outcomes: BlockOutcomes;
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
  const pieces: PlacedAttestation[][] = [];
  for (const piece of row ? piecesOf(row) : []) {
    // The page draws between them.
    if (pieces.length > 0) await new Promise((resolve) => setTimeout(resolve));
    pieces.push(unpackAttestations(piece, blocks));
  }
  return pieces.flat();
}

export async function loadAllAttestations(blocks: Summary['blocks']): Promise<PlacedAttestation[]> {
  const frames = new Map<string, Frame>();
  return (await db.verbs.toArray()).flatMap((row) => unpackAttestations(row, blocks, frames));
}

const VERBS_AT_ONCE = 100;

/** Each verb's in turn, so that a large corpus is never in memory whole. */
export async function* attestationsByVerb(
  blocks: Summary['blocks'],
): AsyncIterable<PlacedAttestation[]> {
  const next = (after: string) =>
    db.verbs.where('verb').above(after).limit(VERBS_AT_ONCE).toArray();
  for (let rows = await next(''); rows.length > 0; rows = await next(rows.at(-1)!.verb)) {
    for (const row of rows) yield unpackAttestations(row, blocks);
  }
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
