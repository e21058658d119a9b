import type { Sentence } from '../corpus/sentence';
import { withTree } from '../formats/corpus/conllu-writer';
import { resolve } from '../pipeline/resolve';
import { DEFAULT_SETTINGS } from '../pipeline/settings';
import { listFiles } from '../storage/corpus';
import { correctionsFor } from '../storage/corrections';
import { hasTrustedTrees, readerOf } from './block-cache';

/** The sentences whose trees came with their file or were reviewed, with those trees written in. */
export async function knownTrees(): Promise<Sentence[]> {
  const known: Sentence[] = [];
  for (const block of (await listFiles()).flatMap(({ blocks }) => blocks)) {
    const sentences = (await readerOf(block)).all();
    const corrections = await correctionsFor(sentences);
    const isTrusted = await hasTrustedTrees(block);
    sentences.forEach((imported, i) => {
      const { sentence, tree, outcome } = resolve(
        imported,
        {},
        corrections[i],
        DEFAULT_SETTINGS.trees,
      );
      if (tree && (outcome === 'reviewed' || (outcome === 'ownTree' && isTrusted)))
        known.push(withTree(sentence, tree));
    });
  }
  if (known.length === 0)
    throw new Error('The corpus has no trees. Add a treebank, or review some parses.');
  return known;
}
