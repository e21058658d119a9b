import { constituencyOf, derivationOf, type Derivation } from '../../ax/derivation';
import type { Program } from '../../ax/program';
import { runGrammar } from '../../ax/run/run';
import { morphologyOf } from '../../corpus/morphology';
import type { Sentence } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import type { Parser } from '../parser';
import { chooseAnalyses } from './choose-analyses';

/** Parses by running an AX grammar and reading a tree off the history of each reading. */
export function reductionParser(name: string, program: Program): Parser {
  return {
    name,
    parse(sentence, count = 1) {
      const { readings, furthest, rejectedBy } = runGrammar(program, sentence);
      const derivations = [furthest, ...readings.slice(1, count)].map(derivationOf);
      const trees = derivations.map((derivation) => dependencyTree(sentence, derivation, name));
      return {
        trees,
        constituency: () => ({
          ...constituencyOf(derivations[0]!, name),
          choices: trees[0]!.choices,
        }),
        caveat: rejectedBy ? `The grammar stopped: ${rejectedBy}.` : undefined,
      };
    },
  };
}

export function dependencyTree(sentence: Sentence, derivation: Derivation, source: string): Tree {
  const arcs = dependenciesOf(sentence, derivation);
  return { source, ...arcs, phrases: [], choices: chooseAnalyses(sentence, derivation, arcs) };
}

/** The links that the rules named, completed to a tree whatever the grammar left undone. */
function dependenciesOf({ words }: Sentence, { reductions, remaining }: Derivation) {
  const parents = words.map(() => ROOT);
  const relations = words.map(() => 'root');
  const mayBe = (word: number, cat: string) =>
    words[word]!.analyses.some((analysis) => morphologyOf(analysis).cat === cat);
  const topOf = (word: number) => {
    while (parents[word] !== ROOT) word = parents[word]!;
    return word;
  };
  const attach = (word: number, head: number, relation?: string) => {
    if (parents[word] !== ROOT || topOf(head) === word) return;
    parents[word] = head;
    relations[word] = relation ?? (mayBe(word, 'punct') ? 'punct' : 'dep');
  };

  for (const { arcs, consumed, kept } of reductions) {
    for (const { dependent, head, relation } of arcs) attach(dependent, head, relation);
    const head = kept[0] ?? arcs[0]?.head;
    if (head === undefined) continue;
    for (const word of consumed) if (!kept.includes(word)) attach(word, head);
  }

  const loose = [...remaining, ...words.keys()].filter((word) => parents[word] === ROOT);
  const root =
    loose.find((word) => mayBe(word, 'verb')) ??
    loose.find((word) => !mayBe(word, 'punct')) ??
    loose[0]!;
  for (const word of loose) attach(word, root);
  return { parents, relations };
}
