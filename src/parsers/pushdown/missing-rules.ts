import { getOrAdd } from '../../common/collections';
import type { Sentence } from '../../corpus/sentence';
import type { Proposal } from '../rule-language';
import type { Phrase } from '../tables/phrase';
import { isSymbol } from '../tables/row';
import { guessRelation, printPhrase } from '../tables/trees';
import { classify } from '../tables/word-classes';
import { Automaton, printStack, stackOf } from './automaton';
import { completeParses } from './search';
import { CONTEXT_WORDS, GAP, HEADINGS, type TableName, type Tables } from './tables';

const MAX_TRIED_FOR_SENTENCE = 6;
const MAX_TRIED_FOR_CORPUS = 40;
const MAX_PROPOSALS = 10;

/** The kinds of word in the order in which they head a phrase. */
const HEADS = ['verb', 'noun', 'pron', 'adj', 'num', 'unknown', 'adv'];

interface Missing {
  readonly table: TableName;
  readonly text: string;
  readonly phrases: readonly Phrase[];
}

/** The rules that would reduce what a failed pass left on the stack, from its top. */
function missingRules({ finals, priority }: Tables, fragments: readonly Phrase[]): Missing[] {
  const [final = 'S'] = finals;
  const rank = ({ candidates }: Phrase) =>
    [...HEADS, candidates[0]!.cat].indexOf(candidates[0]!.cat);
  const join = (left: Phrase, right: Phrase, { gap = ' ', result = '' } = {}): Missing => {
    const head = rank(right) < rank(left) ? right : left;
    const members = [left, right].map((phrase) =>
      phrase === head ? `${phrase.symbol}'` : `${phrase.symbol}:${guessRelation(phrase, head)}`,
    );
    const made = result || head.symbol;
    const table = gap !== ' ' ? 'T2C' : result || finals.has(made) ? 'T3A' : 'T2A';
    return { table, text: `${members.join(gap)} -> ${made}`, phrases: [left, right] };
  };
  const [first, second, third] = fragments;
  if (!first) return [];
  const missing: Missing[] = fragments.slice(1).flatMap((right, i) => {
    const [before, left] = [fragments[i - 1], fragments[i]!];
    const across =
      before && priority.has(left.symbol) ? [join(before, right, { gap: ` ${GAP} ` })] : [];
    return [...across, join(left, right)];
  });
  missing.reverse();
  if (!second)
    missing.push({ table: 'T3B', text: `${first.symbol} -> ${final}`, phrases: [first] });
  else if (!third) missing.push(join(first, second, { result: final }));
  // A word of no class stands for itself, and not every form can be written as a symbol.
  const reserved = [...HEADINGS, ...CONTEXT_WORDS];
  return missing.filter(({ phrases }) =>
    phrases.every(({ symbol }) => isSymbol(symbol) && !reserved.includes(symbol)),
  );
}

function completes(tables: Tables, words: Automaton['words']): boolean {
  const automaton = new Automaton(tables, words);
  return automaton.isComplete(automaton.run());
}

/** Where the pass got stuck, and the rule that would help. */
export function describeFailure(
  sentence: Sentence,
  { tables, words }: Automaton,
  fragments: readonly Phrase[],
): string {
  const stack = `The parse is incomplete: the stack ends as ${printStack(fragments)}.`;
  // A stack unwinds from its top, so what blocks it is the last gap before the final mark.
  const isMarked = ({ phrases }: Missing) => Number(phrases.at(-1)!.candidates[0]!.cat === 'punct');
  const missing = missingRules(tables, fragments).sort((a, b) => isMarked(a) - isMarked(b));
  const enough = missing
    .slice(0, MAX_TRIED_FOR_SENTENCE)
    .find(({ table, text }) => completes(tables.with(table, text), words));
  const rule = enough ?? missing[0];
  if (!rule) return `${stack} Give its words a class under "words".`;
  const phrases = rule.phrases.map((phrase) => printPhrase(sentence, phrase)).join(' and ');
  const effect = enough ? 'complete it' : 'join them';
  return `${stack} No rule takes ${phrases}; in ${rule.table}, ${rule.text} would ${effect}.`;
}

/** Pala's last plan (§5.1). Each rule is tried on the failed sentences that suggested it. */
export function propose(
  tables: Tables,
  source: string,
  sentences: readonly Sentence[],
): Proposal[] {
  const suggested = new Map<string, Missing & { failed: Map<number, Automaton['words']> }>();
  sentences.forEach((sentence, index) => {
    const automaton = new Automaton(tables, classify(sentence, tables.classes));
    const single = automaton.run();
    if (!completeParses(automaton, single).next().done) return;
    for (const rule of missingRules(tables, stackOf(single))) {
      const key = `${rule.table}: ${rule.text}`;
      getOrAdd(suggested, key, () => ({ ...rule, failed: new Map() })).failed.set(
        index,
        automaton.words,
      );
    }
  });
  return [...suggested]
    .sort(([, a], [, b]) => b.failed.size - a.failed.size)
    .slice(0, MAX_TRIED_FOR_CORPUS)
    .map(([key, { table, text, failed }]) => {
      const extended = tables.with(table, text);
      return {
        text: key,
        source: `${source.trimEnd()}\n\n${table}\n  ${text}\n`,
        completes: [...failed].filter(([, words]) => completes(extended, words)).map(([i]) => i),
      };
    })
    .filter((proposal) => proposal.completes.length > 0)
    .sort((a, b) => b.completes.length - a.completes.length)
    .slice(0, MAX_PROPOSALS);
}
