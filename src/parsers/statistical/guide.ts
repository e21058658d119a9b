import { derivationOf, type Derivation } from '../../ax/derivation';
import type { Program } from '../../ax/program';
import { runGrammar } from '../../ax/run/run';
import type { Sentence } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { dependencyTree } from '../ax/reduction-parser';

/** The AX grammar's parse, which the weights confirm or overrule. */
export interface Guide {
  readonly tree: Tree;
  readonly derivation: Derivation;
  /** For each word the rule that attached it; empty if it was left loose. */
  readonly rules: readonly string[];
}

export function guideFor(sentence: Sentence, program: Program | undefined): Guide {
  if (!program) return chainOf(sentence);
  const derivation = derivationOf(runGrammar(program, sentence).furthest);
  const rules = sentence.words.map(() => '');
  for (const { rule, arcs } of derivation.reductions) {
    for (const { dependent } of arcs) rules[dependent] ||= rule.name;
  }
  return { tree: dependencyTree(sentence, derivation, ''), derivation, rules };
}

/** With no grammar, each word hangs on the one before it. */
function chainOf({ words }: Sentence): Guide {
  const parents = words.map((_, word) => ROOT + word);
  const relations = parents.map((head) => (head === ROOT ? 'root' : 'dep'));
  return {
    tree: { source: '', parents, relations, phrases: [] },
    derivation: { length: words.length, reductions: [], remaining: [] },
    rules: words.map(() => ''),
  };
}
