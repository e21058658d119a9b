import type { Sentence } from '../corpus/sentence';
import type { Tree } from '../corpus/tree';
import { resolve } from '../pipeline/resolve';
import { DEFAULT_SETTINGS } from '../pipeline/settings';
import { correctionsFor } from '../storage/corrections';
import { hasTrustedTrees, readerOf } from './block-cache';

interface KnownTree {
  readonly index: number;
  /** With every layer, and no reviewer's tags. */
  readonly imported: Sentence;
  readonly sentence: Sentence;
  readonly tree: Tree;
  readonly isReviewed: boolean;
}

/** The trees to learn from and to score against: a reviewer's, or else the file's. */
export async function knownTreesIn(block: string, layer?: string): Promise<KnownTree[]> {
  const sentences = (await readerOf(block)).all();
  const corrections = await correctionsFor(sentences);
  const isTrusted = await hasTrustedTrees(block);
  const settings = { ...DEFAULT_SETTINGS.trees, layer };
  return sentences.flatMap((imported, index) => {
    const { sentence, tree, outcome } = resolve(imported, {}, corrections[index], settings);
    const isReviewed = outcome === 'reviewed';
    const isKnown = tree && (isReviewed || (outcome === 'ownTree' && isTrusted));
    return isKnown ? { index, imported, sentence, tree, isReviewed } : [];
  });
}
