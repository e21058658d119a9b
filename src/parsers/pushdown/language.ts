import type { Sentence } from '../../corpus/sentence';
import type { Tree } from '../../corpus/tree';
import type { Explanation, RuleLanguage, RuleParser } from '../rule-language';
import { ATTRIBUTES } from '../tables/conditions';
import { constituencyTree, dependencyTree, usesOf } from '../tables/trees';
import { classify } from '../tables/word-classes';
import { Automaton, stackOf, type State } from './automaton';
import { describeFailure, propose } from './missing-rules';
import { completeParses } from './search';
import { CONTEXT_WORDS, HEADINGS, readTables, type Tables } from './tables';
import { stepsOf } from './trace';

const STARTER = `# Pala's tables. Words are read onto a stack, whose top the first rule that fits replaces.
# In a rule, ' marks the head, and :amod gives the other member its relation.

words  # A word has the symbol of the first line that it fits.
  [morfcat=pron(refl_short)] -> SE
  [cat=noun|pron] -> N
  [cat=adj] -> A
  [cat=verb] -> V
  [cat=adv] -> D
  [cat=prep] -> P
  [cat=punct] -> STOP

PRIOR SE  # What a rule of T2C may step over.

T2B  # One member. "_" is the rule's place, between the stack and the words to come.
  V -> VP

T3B  # One member makes a sentence.
  VP -> S  if ^ _ $

T3A  # Two members make a sentence.
  VP' STOP:punct -> S

T2A  # Two members.
  A[agree=case|gend|num]:amod N' -> N
  P:case N' -> PP
  N[case=nom]:nsubj VP' -> VP
  VP' N[case=aku]:obj -> VP
  VP' PP:obl -> VP
  VP' D:advmod -> VP
  VP' SE:expl:pv -> VP

T2C  # Two members around a priority symbol, which is then read again: "Petr se směje".
  N[case=nom]:nsubj ... VP' -> VP
`;

export const language = {
  starter: STARTER,
  keywords: [...HEADINGS, ...CONTEXT_WORDS, ...ATTRIBUTES],
  compile(name: string, source: string) {
    const { tables, reader } = readTables(name, source);
    const parser = reader.hasErrors ? undefined : pushdownParser(name, source, tables);
    return { parser, diagnostics: reader.diagnostics };
  },
} satisfies RuleLanguage;

function pushdownParser(name: string, source: string, tables: Tables): RuleParser {
  function analyse(sentence: Sentence, count = 1) {
    const automaton = new Automaton(tables, classify(sentence, tables.classes));
    const single = automaton.run();
    const search = completeParses(automaton, single);
    // Orders of reduction that give the same arcs are one parse.
    const trees = new Map<string, Tree>();
    let best: State | undefined;
    let isCutShort = false;
    do {
      const { done, value } = search.next();
      if (done) {
        isCutShort = !value;
        break;
      }
      best ??= value.state;
      const tree = dependencyTree(name, sentence, stackOf(value.state));
      const key = [tree.parents, tree.relations, tree.choices].join(' ');
      const remark =
        value.detours > 0 ? `Detours from the single pass: ${value.detours}.` : undefined;
      if (!trees.has(key)) trees.set(key, { ...tree, remark });
    } while (trees.size < count);

    const last = best ?? single;
    const tops = stackOf(last);
    const failure = best ? undefined : describeFailure(sentence, automaton, tops);
    const found = best ? [...trees.values()] : [dependencyTree(name, sentence, tops)];
    const parse = {
      trees: found,
      constituency: () => constituencyTree(found[0]!, tops),
      caveat:
        failure ?? (isCutShort ? 'The search was cut short: there may be more parses.' : undefined),
    };
    return { parse, tops, steps: () => stepsOf(sentence, automaton, last, failure) };
  }
  return {
    name,
    rules: tables.rules,
    parse: (sentence, count) => analyse(sentence, count).parse,
    explain(sentence): Explanation {
      const { parse, tops, steps } = analyse(sentence);
      return { ...parse, uses: usesOf(tables.rules, tops), steps };
    },
    propose: (sentences) => propose(tables, source, sentences),
  };
}
