import { spanOf } from '../../ax/compile/line-tokens';
import { getOrAdd } from '../../common/collections';
import type { Lists } from '../tables/conditions';
import { fail, TableReader, type Line } from '../tables/reader';
import { admits, readMember, readRow, readSymbol, type Member, type Row } from '../tables/row';
import {
  readLists,
  readWordClasses,
  warnOfStraySymbols,
  WORD_HEADINGS,
} from '../tables/word-classes';

/** In the order in which they are searched (Pala 1967, §3.1). */
export const TABLE_NAMES = ['T2B', 'T3B', 'T3A', 'T2A', 'T2C'] as const;
export const HEADINGS = [...WORD_HEADINGS, 'PRIOR', ...TABLE_NAMES];
export const CONTEXT_WORDS = ['if', 'unless'];
export const GAP = '...';

export type TableName = (typeof TABLE_NAMES)[number];

export interface Rule extends Row {
  readonly table: TableName;
  readonly contexts: readonly Context[];
}

/** `if A _ B`: both sides are listed outwards from the rule's place. */
export interface Context {
  readonly text: string;
  readonly isRequired: boolean;
  readonly stack: readonly (Member | typeof EDGE)[];
  readonly input: readonly (Member | typeof EDGE)[];
}

export const EDGE = 'edge';

export class Tables {
  /** The symbols of a sentence: whatever T3A and T3B make. */
  readonly finals: ReadonlySet<string | undefined>;
  private readonly named: ReadonlySet<string>;
  private readonly byTop = new Map<string, readonly Rule[]>();

  constructor(
    readonly classes: readonly Row[],
    readonly priority: ReadonlySet<string>,
    readonly rules: readonly Rule[],
  ) {
    this.finals = new Set(rules.filter(isFinal).map(({ result }) => result));
    this.named = new Set(rules.flatMap(({ members }) => [...members.at(-1)!.symbols]));
  }

  /** The rules whose last member can be this symbol, in the order in which they are tried. */
  endingIn(symbol: string): readonly Rule[] {
    // Any form may be a symbol, so those that no rule names share one entry.
    const key = this.named.has(symbol) ? symbol : '';
    return getOrAdd(this.byTop, key, () =>
      TABLE_NAMES.flatMap((name) =>
        this.rules.filter(({ table, members }) => table === name && admits(members.at(-1)!, key)),
      ),
    );
  }

  /** With one more rule, from a text that is known to be right. */
  with(table: TableName, text: string): Tables {
    const { rules } = readTables('', `${table} ${text}`).tables;
    return new Tables(this.classes, this.priority, [...this.rules, ...rules]);
  }
}

const isFinal = ({ table }: Pick<Rule, 'table'>) => table.startsWith('T3');

export function readTables(name: string, source: string) {
  const reader = new TableReader(name, source, HEADINGS, CONTEXT_WORDS);
  const lists = readLists(reader);
  const classes = readWordClasses(reader, lists);
  const priority = reader
    .read('PRIOR', (line) =>
      line.map((token) => ({ token, symbols: new Set([readSymbol(token)]) })),
    )
    .flat();
  const rules = TABLE_NAMES.flatMap((table) =>
    reader.read(table, (line) => readRule(table, line, lists)),
  );
  const tables = new Tables(classes, new Set(priority.map(({ token }) => token.text)), rules);
  for (const { table, result, members } of rules) {
    const { token } = members[0]!;
    if (table === 'T2C' && priority.length === 0) {
      reader.report(token, 'This never applies: PRIOR names no symbol to step over.', 'warning');
    } else if (table !== 'T2C' && !isFinal({ table }) && tables.finals.has(result)) {
      const proper = table.replace('2', '3');
      reader.report(token, `"${result!}" is a sentence, so this belongs in ${proper}.`, 'warning');
    }
  }
  const inContexts = rules.flatMap(({ contexts }) =>
    contexts.flatMap(({ stack, input }) => [...stack, ...input].filter((each) => each !== EDGE)),
  );
  const members = [...rules.flatMap((rule) => rule.members), ...inContexts, ...priority];
  warnOfStraySymbols(reader, classes, rules, members);
  return { tables, reader };
}

function readRule(table: TableName, line: Line, lists: Lists): Rule {
  const starts = [...line.keys()].filter((i) => CONTEXT_WORDS.includes(line[i]!.text));
  const core = line.slice(0, starts[0]);
  if (core.length === 0) fail(line[0]!, 'A context must follow its rule.');
  const gap = core.find(({ text }) => text === GAP);
  if (gap && table !== 'T2C') fail(gap, `A rule with "${GAP}" belongs in T2C.`);
  if (table === 'T2C' && core[1]?.text !== GAP) {
    fail(core[0]!, `A rule of T2C has the form A ${GAP} B -> D.`);
  }
  const row = readRow(
    core.filter((token) => token !== gap),
    lists,
  );
  const isUnary = table.endsWith('B');
  if (row.members.length !== (isUnary ? 1 : 2)) {
    fail(core[0]!, `A rule of ${table} has ${isUnary ? 'one member' : 'two members'}.`);
  }
  if (!row.result && (isUnary || isFinal({ table }))) {
    fail(core.at(-1)!, `A rule of ${table} must name what it makes, after "->".`);
  }
  const contexts = starts.map((start, i) => readContext(line.slice(start, starts[i + 1]), lists));
  const name = core.map(({ text }) => text).join(' ');
  return { ...row, name, span: spanOf(line), table, contexts };
}

function readContext(line: Line, lists: Lists): Context {
  const [keyword, ...tokens] = line;
  const place = tokens.findIndex(({ text }) => text === '_');
  if (place < 0) fail(keyword!, 'A context needs "_" for the place of the rule, as in: unless _ N');
  const side = (outwards: Line, edge: string) =>
    outwards.map((token, i) => {
      if (token.text === edge && i === outwards.length - 1) return EDGE;
      if (/^[$^_]$/.test(token.text)) {
        fail(token, 'A context has one "_". Only its start can be "^", and only its end "$".');
      }
      const member = readMember(token, lists);
      if (member.isHead || member.relation) fail(token, 'A context has no head and no relations.');
      return member;
    });
  return {
    text: line.map(({ text }) => text).join(' '),
    isRequired: keyword!.text === 'if',
    stack: side(tokens.slice(0, place).reverse(), '^'),
    input: side(tokens.slice(place + 1), '$'),
  };
}
