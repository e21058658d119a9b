import { groupBy } from '../../common/collections';
import type { Sentence } from '../../corpus/sentence';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import type { ValencyLanguage } from '../../languages/valency';
import { readGovernmentTable, SIDES, STATEMENTS } from '../../lexicon/government/government-reader';
import {
  GOVERNING,
  GROUNDS,
  type GovernmentTable,
} from '../../lexicon/government/government-table';
import type { Resources, RuleLanguage, RuleParser } from '../rule-language';
import { Valency } from './degree';
import { reattach } from './reattach';
import { traceOf } from './trace';

const STARTER = `# Government revises another parser's trees. Each oblique or prepositional phrase goes to the word
# that governs it most strongly (α > β > γ > a … e). Your finished entries give α, β and γ.

# How many words from a new governor a phrase may stand, and what may not come between them.
limit verb before 6 after 6
limit noun after 2
barrier , ;

# The evidence that may overrule the parser: strong, named, weak, nearer.
overrule strong named nearer

# The weak degrees of a word whose entry has no typical slots.
weak a = TWHEN TPAR
weak b = LOC DIR2 DIR3
weak c = AIM

# Strong government of words that have no entry yet.
govern o+4 = zájem žádost

# Meanings: the first row that fits counts. A row with "under" is of type Б, any other of type А.
class furniture = skříň police
během+2 -> TPAR during
na+4 under @furniture -> AIM what it is meant for
na+4 of @place under @moving -> DIR3 onto a surface
`;

export const language: RuleLanguage = {
  starter: STARTER,
  keywords: [...new Set([...STATEMENTS, ...SIDES, ...GOVERNING, ...GROUNDS, 'of', 'under'])],
  // Only the default language has the lists of words that a table builds on.
  compile: async (name, source, resources) =>
    compileTable(name, source, resources, await DEFAULT_LANGUAGE.loadValency()),
};

export function compileTable(
  name: string,
  source: string,
  resources: Resources,
  lists: ValencyLanguage,
) {
  const { table, diagnostics } = readGovernmentTable(name, source, lists);
  return { parser: table && governmentParser(name, table, resources, lists), diagnostics };
}

function governmentParser(
  name: string,
  table: GovernmentTable,
  { before, dictionary }: Resources,
  lists: ValencyLanguage,
): RuleParser {
  const valency = new Valency(table, dictionary, lists);
  const revise = (sentence: Sentence, count?: number) => {
    if (!before) throw new Error(`"${name}" only revises trees: choose a parser for it to follow.`);
    const parse = before.parse(sentence, count);
    const revised = parse.trees.map((tree) => reattach(sentence, tree, table, valency));
    const { decisions } = revised[0]!;
    // Trees that differed only in an attachment may now be one.
    const alike = groupBy(revised, ({ tree }) =>
      [tree.parents, tree.relations, tree.choices].join(),
    );
    const trees = [...alike.values()].map(([first]) => first!.tree);
    return { parse: { ...parse, trees }, decisions };
  };
  return {
    name: before ? `${before.name} + ${name}` : name,
    rules: table.rules,
    parse: (sentence, count) => revise(sentence, count).parse,
    explain(sentence) {
      const { parse, decisions } = revise(sentence);
      const uses = decisions.flatMap(({ phrase, chosen }) => {
        const rule = chosen.government?.rule;
        return rule ? { rule: table.rules.indexOf(rule), attached: [phrase.word] } : [];
      });
      return { ...parse, uses, steps: () => traceOf(sentence, decisions) };
    },
  };
}
