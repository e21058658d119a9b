import { fingerprint } from '../corpus/fingerprint';
import type { Sentence } from '../corpus/sentence';
import { correctionIdOf, versionOf, type Correction } from '../review/correction';
import { db } from './database';

/** For each sentence its correction, if it has one. */
export async function correctionsFor(
  sentences: readonly Sentence[],
): Promise<(Correction | undefined)[]> {
  const stored = new Set(await db.corrections.toCollection().primaryKeys());
  const ids = stored.size > 0 ? sentences.map(correctionIdOf) : [];
  const found = await db.corrections.bulkGet(ids.filter((id) => stored.has(id)));
  const byId = new Map(found.map((correction) => [correction?.id, correction]));
  return sentences.map((_, i) => byId.get(ids[i] ?? ''));
}

/** By sentence id, a text that changes when a correction comes to say something else of the tree. */
export type CorrectionVersions = ReadonlyMap<string, string>;

const known = new WeakMap<Correction, string>();

export function versionsOf(corrections: Iterable<Correction>): CorrectionVersions {
  const versions = new Map<string, string>();
  for (const correction of [...corrections].sort((a, b) => (a.id < b.id ? -1 : 1))) {
    const { id, sentence, verdict } = correction;
    if (!known.has(correction)) known.set(correction, id + versionOf(correction));
    if (verdict) versions.set(sentence, (versions.get(sentence) ?? '') + known.get(correction)!);
  }
  return versions;
}

export function keyOfVersions(versions: CorrectionVersions): string {
  return fingerprint([...versions.values()].join());
}
