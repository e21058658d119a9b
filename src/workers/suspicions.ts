// The reasons to doubt a sentence's tree.
import type { Sentence } from '../corpus/sentence';
import { baseRelation, disambiguate, doubtsIn, type Tree } from '../corpus/tree';
import { languageOf } from '../languages/registry';
import { isForeign } from '../pipeline/file-language';
import type { UserLibrary } from '../pipeline/library';
import { fullParserName, isStatistical, splitParserName } from '../pipeline/parser-names';
import { violationsIn } from '../review/violations';
import { loadBlock } from '../storage/corpus';
import { listOutsideParses } from '../storage/outside-parses';
import type { RunContext } from './jobs/view-sentences';
import type { System } from './systems';
import { treeSourceOf } from './tree-sources';

export interface Suspicion {
  /** The words in doubt, the worst first. */
  readonly marked: readonly number[];
  /** Whose tree raises the doubt, if it is not the sentence's own. */
  readonly against?: System | undefined;
  readonly confidence?: number;
}

/** Undefined for a sentence that is not in doubt. */
type Suspector = (sentence: Sentence, tree: Tree | undefined) => Suspicion | undefined;

const ifAny = (suspicion: Suspicion) => (suspicion.marked.length > 0 ? suspicion : undefined);

/** With no such doubt, every sentence passes. */
export async function suspectorOf(
  doubt: string | undefined,
  block: string,
  run: RunContext,
  library: UserLibrary,
): Promise<Suspector> {
  if (doubt === 'parsers') return disagreement(await parsersFor(block, run), library);
  if (doubt === 'confidence') return lowConfidence(await parsersFor(block, run), library);
  if (doubt !== 'rules') return () => ({ marked: [] });
  return (sentence, tree) =>
    tree &&
    ifAny({ marked: violationsIn(disambiguate(sentence, tree), tree).map(({ word }) => word) });
}

/** The project's parser and those of its language. None may parse a file in another language. */
async function parsersFor(block: string, run: RunContext): Promise<string[]> {
  if (isForeign((await loadBlock(block)).language, run)) return [];
  const { parser, rivalParsers } = languageOf(run.language);
  return [...new Set([fullParserName(run.trees), parser, ...rivalParsers])].filter(Boolean);
}

async function lowConfidence(parsers: readonly string[], library: UserLibrary): Promise<Suspector> {
  const judge = parsers.find((name) => isStatistical(splitParserName(name).parser));
  if (!judge) return () => undefined;
  const system = `parser:${judge}` as const;
  const treeOf = await treeSourceOf(system, library);
  return (sentence, tree) => {
    const doubts = doubtsIn(tree?.confidences ? tree : treeOf(sentence)!);
    const against = tree?.confidences ? undefined : system;
    return ifAny({
      marked: doubts.map(({ word }) => word),
      against,
      confidence: doubts[0]?.confidence,
    });
  };
}

async function disagreement(parsers: readonly string[], library: UserLibrary): Promise<Suspector> {
  const systems: System[] = [
    ...parsers.map((name) => `parser:${name}` as const),
    ...(await listOutsideParses()).map((name) => `outside:${name}` as const),
  ];
  const sources = await Promise.all(systems.map((system) => treeSourceOf(system, library)));
  return (sentence, own) => {
    let tree = own;
    for (const [i, treeOf] of sources.entries()) {
      const other = treeOf(sentence);
      const marked = tree && other ? disputedWords(tree, other) : [];
      if (marked.length > 0) return { marked, against: systems[i] };
      tree ??= other;
    }
    return undefined;
  };
}

/** By head or by relation. Where punctuation hangs is convention, and changes no frame. */
function disputedWords(one: Tree, other: Tree): number[] {
  const arcOf = ({ parents, relations }: Tree, word: number) =>
    relations[word] === 'punct' ? '' : `${parents[word]} ${baseRelation(relations[word]!)}`;
  return [...one.parents.keys()].filter((word) => arcOf(one, word) !== arcOf(other, word));
}
