import type { Sentence } from '../../corpus/sentence';
import { importedTree, type Tree } from '../../corpus/tree';
import { settingsFor } from '../../pipeline/file-language';
import type { UserLibrary } from '../../pipeline/library';
import { fullParserName } from '../../pipeline/parser-names';
import { inLayer } from '../../pipeline/resolve';
import type { Place } from '../../pipeline/attestations';
import { loadBlock } from '../../storage/corpus';
import { listOutsideParses } from '../../storage/outside-parses';
import type { BlockRow } from '../../storage/rows';
import { readerOf, verdictsOf } from '../block-cache';
import { parserNamed, treeSourceOf } from '../tree-sources';
import type { RunContext } from './view-sentences';

export interface NamedTree {
  /** `file`, or a `System` with `#2` for a lower rank or `#phrases` for its own constituents. */
  readonly id: string;
  readonly label: string;
  readonly tree: Tree;
  /** For a parser's own phrases, its arcs: converting the phrases would lose the relations. */
  readonly dependency?: Tree;
}

export interface SentenceTrees extends Place, Pick<BlockRow, 'caseless' | 'language'> {
  /** With every analysis of its layer. */
  readonly sentence: Sentence;
  readonly rejectedBy: string | undefined;
  /** The one that the pipeline uses comes first. */
  readonly trees: readonly NamedTree[];
}

const MAX_PARSES = 10;

/** Every tree that there is of one sentence, but for the reviewer's own. */
export async function treesOfSentence(
  { block, index }: Place,
  run: RunContext,
  library: UserLibrary,
  otherParsers: readonly string[],
): Promise<SentenceTrees> {
  const sentence = inLayer((await readerOf(block)).sentence(index), run.trees);
  const { parsed, rejectedBy } = (await verdictsOf(block, run.keys.trees))[index]!;
  const own = importedTree(sentence);
  const trees: NamedTree[] = own ? [{ id: 'file', label: 'the file', tree: own }] : [];

  const { caseless, language } = await loadBlock(block);
  const inPipeline = fullParserName(settingsFor(language, run).trees);
  for (const name of new Set([inPipeline, ...otherParsers].filter(Boolean))) {
    const { trees: ranked, constituency } = (await parserNamed(name, library)).parse(
      sentence,
      MAX_PARSES,
    );
    const named = ranked.map((tree, rank) => ({
      id: rank === 0 ? `parser:${name}` : `parser:${name}#${rank + 1}`,
      label:
        ranked.length > 1 ? `${name}, parse ${rank + 1} of ${ranked.length}` : `the parser ${name}`,
      tree,
    }));
    trees.splice(parsed && name === inPipeline ? 0 : trees.length, 0, ...named);
    if (constituency)
      trees.push({
        id: `parser:${name}#phrases`,
        label: `${name}, its phrases`,
        tree: constituency(),
        dependency: ranked[0],
      });
  }
  for (const name of await listOutsideParses()) {
    const tree = (await treeSourceOf(`outside:${name}`, library))(sentence);
    if (tree) trees.push({ id: `outside:${name}`, label: name, tree });
  }
  return { block, index, sentence, caseless, language, rejectedBy, trees };
}
