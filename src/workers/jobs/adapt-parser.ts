import { importedTree } from '../../corpus/tree';
import { sourceOf, type UserLibrary } from '../../pipeline/library';
import { grammarOfParser } from '../../pipeline/parser-names';
import { loadParser } from '../../pipeline/parsers';
import { inLayer, needsParsing } from '../../pipeline/resolve';
import type { TreeSettings } from '../../pipeline/settings';
import { readerOf } from '../block-cache';
import { resourcesOf } from '../tree-sources';

interface Adapted {
  /** The parser's grammar, with a `prefer` line for each of so many lemmas. */
  readonly source: string;
  readonly lemmas: number;
}

/** Of a larger corpus, so many blocks are taken, evenly spaced. They are about a million words. */
const MAX_BLOCKS = 60;

/** Learns which word takes which preposition, from all sentences, whatever the filter says. */
export async function adaptParser(
  settings: TreeSettings,
  library: UserLibrary,
  blocks: readonly string[],
  onProgress?: (share: number) => void,
): Promise<Adapted> {
  const [{ withoutPreferences, withPreferences }, { countPhrases, preferencesFrom }] =
    await Promise.all([
      import('../../parsers/statistical/grammar'),
      import('../../parsers/statistical/preferences'),
    ]);
  const name = grammarOfParser(settings.parser);
  // What it learned before would only confirm itself.
  const source = withoutPreferences(sourceOf(name, resourcesOf(library)));
  const grammars = [...library.grammars, [name, source] as const];
  const parser = await loadParser(name, resourcesOf({ ...library, grammars }));

  const sample = blocks.filter((_, i) => i % Math.ceil(blocks.length / MAX_BLOCKS) === 0);
  const counts = new Map<string, number>();
  for (const [done, block] of sample.entries()) {
    onProgress?.(done / sample.length);
    for (const imported of (await readerOf(block)).all()) {
      const sentence = inLayer(imported, settings);
      const parses = needsParsing(sentence, settings);
      const tree = parses ? parser.parse(sentence).trees[0] : importedTree(sentence);
      if (tree) countPhrases(sentence, tree, counts);
    }
  }
  const preferences = preferencesFrom(counts);
  return { source: withPreferences(source, preferences), lemmas: preferences.size };
}
