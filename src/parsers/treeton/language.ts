import type { Sentence } from '../../corpus/sentence';
import type { Parse } from '../parser';
import type { RuleLanguage, RuleParser } from '../rule-language';
import { analyse, caveatOf, treeOf, type Piece } from './analyse';
import { compileTreeton, STATEMENTS } from './compile';
import { stepsOf } from './explain';
import type { Grammar } from './grammar';
import starter from './starter.treeton?raw';
import { arcOf, joinsIn, phrasesOf, unfold } from './unfold';

export const language: RuleLanguage = {
  starter,
  keywords: [
    ...STATEMENTS,
    ...'if penalty per is has left right between distance previous next earlier later until contains'.split(
      ' ',
    ),
  ],
  compile(name, source) {
    const { grammar, diagnostics } = compileTreeton(name, source);
    return { parser: grammar && treetonParser(name, grammar), diagnostics };
  },
};

export function treetonParser(name: string, grammar: Grammar): RuleParser {
  const { rules } = grammar;
  const hasGroups = rules.some(({ pattern }) => pattern.variable === undefined);

  function parseOf(sentence: Sentence, pieces: readonly Piece[]): Parse {
    const found = pieces[0]?.found ?? [undefined];
    const trees = found.map((structure) => treeOf(name, sentence, pieces, structure));
    const phrases = hasGroups && pieces.length === 1 && phrasesOf(unfold(found[0]!), trees[0]!);
    return {
      trees,
      caveat: caveatOf(pieces, grammar),
      constituency: phrases ? () => phrases : undefined,
    };
  }

  return {
    name,
    rules,
    parse: (sentence, count = 1) => parseOf(sentence, analyse(grammar, sentence, count)),
    explain(sentence) {
      const pieces = analyse(grammar, sentence, 1);
      const uses = pieces.flatMap(({ found, offset }) =>
        joinsIn(found[0]!).flatMap((join) => {
          if (!join.rule) return [];
          const node = join.rule.isRoot ? join.result.node : arcOf(join)?.dependent;
          return { rule: rules.indexOf(join.rule), attached: node ? [offset + node.position] : [] };
        }),
      );
      const steps = () => pieces.flatMap((piece) => stepsOf(piece, sentence.words));
      return { ...parseOf(sentence, pieces), uses, steps };
    },
  };
}
