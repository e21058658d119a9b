import type { Sentence } from '../../corpus/sentence';
import type { Tree } from '../../corpus/tree';
import { inLayer } from '../../pipeline/resolve';
import { keyOfWord } from '../../pipeline/attestations';
import { readerOf } from '../block-cache';
import { hitsOf, type PlacedHit, type Search } from '../hits';

export interface Recurrence {
  readonly key: string;
  /** With every analysis of its layer. */
  readonly sentence: Sentence;
  readonly tree: Tree;
  readonly word: number;
  readonly head: number;
}

/** No more can be read before they are corrected. The rest are found again afterwards. */
const MAX_RECURRENCES = 200;

/** The hits of a pattern of `patternOf`. A word that could take several heads takes the nearest. */
export async function findRecurrences(
  search: Search,
): Promise<{ found: Recurrence[]; hasMore: boolean }> {
  const hits = await hitsOf(search);
  while (hits.progress < 1 && hits.count <= MAX_RECURRENCES) await hits.scan(0);
  const distanceIn = ({ hit: { nodes } }: PlacedHit) => Math.abs(nodes[0]! - nodes[1]!);
  const byWord = new Map<string, PlacedHit>();
  await hits.visit(hits.all().slice(0, MAX_RECURRENCES), (placed) => {
    const key = keyOfWord({ ...placed, word: placed.hit.nodes[0]! });
    const other = byWord.get(key);
    if (!other || distanceIn(placed) < distanceIn(other)) byWord.set(key, placed);
  });
  const found: Recurrence[] = [];
  for (const [key, { block, index, searched, hit }] of byWord) {
    const sentence = inLayer((await readerOf(block)).sentence(index), search.run.trees);
    found.push({ key, sentence, tree: searched.tree!, word: hit.nodes[0]!, head: hit.nodes[1]! });
  }
  return { found, hasMore: hits.count > MAX_RECURRENCES };
}
