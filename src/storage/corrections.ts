import { fingerprint } from '../corpus/fingerprint';
import type { Sentence } from '../corpus/sentence';
import {
  correctionIdOf,
  olderCorrectionIdOf,
  printOfCorrected,
  versionOf,
  type Correction,
} from '../review/correction';
import { db } from './database';

/** For each sentence its correction, if it has one. */
export async function correctionsFor(
  sentences: readonly Sentence[],
): Promise<(Correction | undefined)[]> {
  const stored = new Set(await db.corrections.toCollection().primaryKeys());
  const ways = [...stored].every(printOfCorrected)
    ? [correctionIdOf]
    : [correctionIdOf, olderCorrectionIdOf];
  const idOf = (sentence: Sentence) =>
    ways.map((way) => way(sentence)).find((id) => stored.has(id));
  const ids = stored.size > 0 ? sentences.map(idOf) : [];
  const found = await db.corrections.bulkGet(ids.filter((id) => id !== undefined));
  const byId = new Map(found.map((correction) => [correction?.id, correction]));
  return sentences.map((_, i) => byId.get(ids[i] ?? ''));
}

/** By the print of the sentence, or for an older correction by its id: a text that changes when a correction comes to say something else of the tree. */
export type CorrectionVersions = ReadonlyMap<string, string>;

const known = new WeakMap<Correction, string>();

export function versionsOf(corrections: Iterable<Correction>): CorrectionVersions {
  const versions = new Map<string, string>();
  for (const correction of [...corrections].sort((a, b) => (a.id < b.id ? -1 : 1))) {
    const { id, sentence, verdict } = correction;
    if (!known.has(correction)) known.set(correction, id + versionOf(correction));
    const key = printOfCorrected(id) ?? sentence;
    if (verdict) versions.set(key, (versions.get(key) ?? '') + known.get(correction)!);
  }
  return versions;
}

export function keyOfVersions(versions: CorrectionVersions): string {
  return fingerprint([...versions.values()].join());
}
