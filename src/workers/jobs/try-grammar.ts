import { contradictionsOf } from '../../ax/contradictions';
import { derivationOf } from '../../ax/derivation';
import { partsOf, type Filter, type Rule, type Span } from '../../ax/program';
import { runGrammar } from '../../ax/run/run';
import { lineOf } from '../../ax/trace/step';
import type { Sentence } from '../../corpus/sentence';
import { importedTree, type Tree } from '../../corpus/tree';
import { dependencyTree } from '../../parsers/ax/reduction-parser';
import { addTally, emptyTally, scoreTree, type Tally } from '../../parsers/score';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { loadGrammar } from '../../pipeline/load-grammar';
import { fullParserName } from '../../pipeline/parser-names';
import { treeKeyOf } from '../../pipeline/recipe';
import type { TreeSettings } from '../../pipeline/settings';
import type { Place } from '../../pipeline/attestations';
import { BoundedMemo } from '../../common/bounded-memo';
import { sampleSentences } from '../sample';
import { parserNamed } from '../tree-sources';

/** A sentence of the sample, by its index, with what there is to say about it. */
export interface Hit {
  readonly sentence: number;
  readonly note?: string;
}

export interface TriedPart {
  readonly kind: 'filter' | 'rule';
  readonly name: string;
  readonly span: Span;
  /** The sentences in which the rule applied, or the filter removed a reading. */
  readonly hits: Hit[];
  readonly contradictions: Hit[];
}

export interface TriedSentence extends Place {
  readonly rejectedBy: string | null;
  /** The outcome in words. */
  readonly note: string;
  /** Differs between two runs if the readings or the tree do. */
  readonly digest: string;
  readonly tally: Tally | undefined;
}

export interface Trial {
  readonly parts: readonly TriedPart[];
  readonly sentences: readonly TriedSentence[];
  /** Over the kept sentences that came with a tree. */
  readonly tally: Tally;
  /** A grammar with links is scored by its own trees; any other by the parser on what it keeps. */
  readonly hasLinks: boolean;
  /** The rule that ran over the budget so often that the rest of the sample was left out. */
  readonly runaway: string | undefined;
}

/** Using up the budget is slow, and on a whole sample it would look like a hang. */
const MAX_OVER_BUDGET = 5;

/** Editing a filter does not change what the parser makes of a sentence. */
const parses = new BoundedMemo<string, Tree>(20_000);

export async function tryGrammar(
  name: string,
  userLibrary: UserLibrary,
  blocks: readonly string[],
  trees: TreeSettings,
  size: number,
): Promise<Trial> {
  const library = openLibrary(userLibrary);
  const program = loadGrammar(name, library);
  const parts = new Map<Filter | Rule, TriedPart>();
  for (const part of partsOf(program.blocks)) {
    parts.set(part, {
      kind: part.kind,
      name: part.name,
      span: part.span,
      hits: [],
      contradictions: [],
    });
  }
  const hasLinks = [...parts.keys()].some((part) => part.kind === 'rule' && part.links.length > 0);
  const parser =
    hasLinks || !trees.parser ? undefined : await parserNamed(fullParserName(trees), userLibrary);
  const parserKey = treeKeyOf({ ...trees, filter: '' }, userLibrary);
  const parsed = (sentence: Sentence, { block, index }: Place) =>
    parses.get(`${parserKey} ${block} ${index}`, () => parser!.parse(sentence).trees[0]!);

  const sentences: TriedSentence[] = [];
  const total = emptyTally();
  const runaways: string[] = [];
  for (const { place, sentence } of await sampleSentences(blocks, size, trees.layer)) {
    if (runaways.length === MAX_OVER_BUDGET) break;
    const number = sentences.length;
    const hit = (part: Filter | Rule) => {
      const { hits } = parts.get(part)!;
      if (hits.at(-1)?.sentence !== number) hits.push({ sentence: number });
    };
    const { readings, rejectedBy, furthest, overBudget } = runGrammar(program, sentence, {
      filtered: (filter, _, passed) => passed || hit(filter),
      tried: (rule, _, results) => results.length > 0 && hit(rule),
    });
    if (overBudget) runaways.push(overBudget.rule);

    const derivation = derivationOf(furthest);
    const gold = importedTree(sentence);
    for (const { rule, cause } of gold ? contradictionsOf(sentence, gold, derivation) : []) {
      parts.get(rule)!.contradictions.push({ sentence: number, note: cause });
    }
    const own = hasLinks ? dependencyTree(sentence, derivation, name) : undefined;
    const isScored = gold && rejectedBy === null;
    const tally = isScored ? scoreTree(sentence, gold, own ?? parsed(sentence, place)) : undefined;
    if (tally) addTally(total, tally);
    const lines = readings.map((reading) => lineOf(reading)).sort();
    const note = rejectedBy === null ? `kept as ${lines.join(' | ')}` : `rejected: ${rejectedBy}`;
    const digest = JSON.stringify([note, own?.parents, own?.relations]);
    sentences.push({ ...place, rejectedBy, note, digest, tally });
  }
  const runaway = runaways[MAX_OVER_BUDGET - 1];
  return { parts: [...parts.values()], sentences, tally: total, hasLinks, runaway };
}
