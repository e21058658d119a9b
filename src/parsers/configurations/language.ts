import type { TraceStep } from '../../ax/trace/step';
import type { Sentence } from '../../corpus/sentence';
import type { RuleLanguage, RuleParser } from '../rule-language';
import { ATTRIBUTES } from '../tables/conditions';
import type { Phrase } from '../tables/phrase';
import { constituencyTree, dependencyTree, printPhrase, usesOf } from '../tables/trees';
import { classify } from '../tables/word-classes';
import { induce } from './induce';
import { functionCode, SCHEMES } from './schemes';
import { HEADINGS, readTable } from './table';

const STARTER = `# Novák's configurations. Try the schemes text-to-system and function-codes on the same table.
scheme system-to-text

words  # A word has the class of the first line that it fits.
  [cat=noun|pron] -> N
  [cat=adj] -> A
  [cat=verb] -> V
  [cat=prep] -> P
  [cat=punct] -> Z

configurations  # Any number of members. ' marks the head, and :amod gives a relation to it.
  A[agree=case|gend|num]:amod N'
  P:case N' -> PP
  N[case=nom]:nsubj V' N[case=aku]:obj
  N[case=nom]:nsubj V'
  V' PP:obl
  V' Z:punct
`;

export const language = {
  starter: STARTER,
  keywords: [...HEADINGS, ...SCHEMES.keys(), ...ATTRIBUTES],
  compile(name: string, source: string) {
    const { reader, ...table } = readTable(name, source);
    const parser = reader.hasErrors ? undefined : configurationParser(name, table);
    return { parser, diagnostics: reader.diagnostics };
  },
  induce,
} satisfies RuleLanguage;

type Table = Omit<ReturnType<typeof readTable>, 'reader'>;

function configurationParser(name: string, { scheme, classes, rows }: Table): RuleParser {
  function analyse(sentence: Sentence) {
    const words = classify(sentence, classes);
    const found: Phrase[] = [];
    const tops = SCHEMES.get(scheme)!(rows, words, (phrase) => found.push(phrase));
    const tree = dependencyTree(name, sentence, tops);
    const print = (phrase: Phrase) => printPhrase(sentence, phrase);
    const caveat =
      tops.length > 1
        ? `${tops.length} phrases are left: no configuration joins ${print(tops[0]!)} and ${print(tops[1]!)}.`
        : undefined;

    const wordStep = (word: Phrase): TraceStep => ({
      text: print(word),
      tone: 'plain',
      below: scheme === 'function-codes' ? () => codesOf(word) : undefined,
    });
    const steps = (): TraceStep[] => [
      {
        text: `Classes, for ${scheme}: ${words.map((each) => each.map(({ symbol }) => symbol).join('|')).join(' ')}`,
        tone: 'plain',
        below: () => words.flat().map(wordStep),
      },
      ...found.map(({ row, parts, symbol }): TraceStep => {
        const text = `${row!.name}: ${parts.map(print).join(' + ')} is ${symbol}`;
        return { text, tone: 'success', span: row!.span };
      }),
      caveat
        ? { text: caveat, tone: 'failure', isDecisive: true, below: () => tops.map(wordStep) }
        : { text: 'One phrase is left: the analysis is complete.', tone: 'success' },
    ];
    const constituency = () => constituencyTree(tree, tops);
    return { parse: { trees: [tree], constituency, caveat }, tops, steps };
  }

  const codesOf = ({ symbol }: Phrase) =>
    rows.flatMap((row): TraceStep[] => {
      const code = functionCode(row, symbol);
      const role = ['', 'a dependent', 'the head', 'either'][code];
      return role
        ? [{ text: `Code ${code}, ${role}: ${row.name}`, tone: 'plain', span: row.span }]
        : [];
    });

  return {
    name,
    rules: rows,
    parse: (sentence) => analyse(sentence).parse,
    explain(sentence) {
      const { parse, tops, steps } = analyse(sentence);
      return { ...parse, uses: usesOf(rows, tops), steps };
    },
  };
}
