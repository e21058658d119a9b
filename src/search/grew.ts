// Requests as Grew-match takes them.
import { crossingArcs } from '../corpus/convert-tree';
import type { Sentence } from '../corpus/sentence';
import { textOf } from '../corpus/tokens';
import { ROOT } from '../corpus/tree';
import { isOfTree, type Searched } from './attributes';
import { matcherOfGraph, type Binding } from './graph';
import { ClauseReader } from './grew-clauses';
import { isAbsent, NAME, ValueReader } from './grew-values';
import type { Hit, Query } from './query';
import { Tokens } from './tokens';

const TOKENS =
  /(?<skip>%[^\n]*)|(?:re)?"(?:\\.|[^"\\])*"|\/(?:\\.|[^/\\\n])+\/i?|-\[|\]->|->>?|<<|>>|<>|><|[<>]=|[\p{L}\p{N}_](?:[\p{L}\p{N}_']|-(?![>[]))*\$?|\S/gsu;

const ITEMS = ['pattern', 'without', 'with', 'global'];

export const isGrew = (source: string) =>
  /^(\s|%.*\n)*((pattern|without|with|global|commands)\s*\{|pattern\s+\w+\s*(\[|-[[>]))/.test(
    source,
  );

export function readGrew(source: string): Query {
  // A `without` may stand before the `pattern` whose nodes it names, so those are read first.
  const [first, second] = [new Tokens(source, TOKENS), new Tokens(source, TOKENS)];
  const [ofPattern, ofFilters] = [new ValueReader(first), new ValueReader(second)];
  const pattern = new ClauseReader(first, ofPattern);
  eachItem(first, (item) => (item === 'pattern' ? () => pattern.clause() : undefined));
  pattern.checkNames();

  const filters: { graph: ClauseReader; isWanted: boolean }[] = [];
  const globals: Global[] = [];
  eachItem(second, (item) => {
    if (item === 'pattern') return undefined;
    if (item === 'global') return () => globals.push(readGlobal(second, ofFilters));
    const graph = new ClauseReader(second, ofFilters, pattern);
    filters.push({ graph, isWanted: item === 'with' });
    return () => graph.clause();
  });
  for (const { graph } of filters) graph.checkNames();

  const { length } = pattern.nodes;
  const matchPattern = matcherOfGraph(pattern, 0);
  const checks = filters.map(({ graph, isWanted }) => {
    const match = matcherOfGraph(graph, length);
    return (searched: Searched, binding: Binding) =>
      match(searched, [...binding], () => true) === isWanted;
  });
  const attributes = [...ofPattern.attributes, ...ofFilters.attributes];
  const parts = [pattern, ...filters.map(({ graph }) => graph), ...globals];
  const dependents = [...pattern.edges.values()].map(([, dependent]) => dependent);
  return {
    language: 'grew',
    // An edge is its dependent's, so `e.label` is that word's relation.
    nodes: [...pattern.nodes.map(({ name }) => name), ...pattern.edges.keys()],
    attributes,
    warnings: [...ofPattern.warnings, ...ofFilters.warnings],
    needsTree:
      parts.some((each) => each.needsTree) || attributes.some(({ text }) => isOfTree(text)),
    find(searched, take) {
      if (!globals.every(({ holds }) => holds(searched))) return;
      matchPattern(searched, Array<number>(length), (binding) => {
        if (checks.every((check) => check(searched, binding))) {
          take(hitOf([...binding, ...dependents.map((node) => binding[node]!)], searched));
        }
        return false;
      });
    },
  };
}

/** With no word among its nodes, it is the whole sentence. */
function hitOf(nodes: readonly number[], { words }: Searched): Hit {
  const taken = nodes.filter((word) => word !== ROOT);
  if (taken.length === 0) return { from: 0, to: words.length, nodes };
  return { from: Math.min(...taken), to: Math.max(...taken) + 1, nodes };
}

/** `readerOf` gives what reads one clause of the item, or nothing to pass it over. */
function eachItem(tokens: Tokens, readerOf: (item: string) => (() => unknown) | undefined): void {
  while (!tokens.isAt('')) {
    if (tokens.isAt('commands')) tokens.fail("Ramec's Grew only searches, so it has no commands.");
    const item =
      tokens.accept(...ITEMS) ?? tokens.expected('"pattern", "without", "with" or "global"');
    const readClause = readerOf(item.text) ?? (() => tokens.next());
    tokens.expect('{');
    while (!tokens.isAt('}', '')) if (!tokens.accept(';')) readClause();
    tokens.expect('}');
  }
}

interface Global {
  readonly needsTree: boolean;
  readonly holds: (searched: Searched) => boolean;
}

function readGlobal(tokens: Tokens, values: ValueReader): Global {
  const isNegated = tokens.accept('!');
  const key = tokens.take(NAME, 'sent_id, text or is_projective');
  if (/^is_(not_)?projective$/.test(key.text)) {
    const isWanted = key.text === 'is_projective';
    return { needsTree: true, holds: ({ tree }) => (crossingArcs(tree!).size === 0) === isWanted };
  }
  if (key.text.startsWith('is_')) tokens.fail(`Ramec's Grew does not have "${key.text}".`, key);
  const test = isNegated ? isAbsent : values.comparison(key.text);
  return { needsTree: false, holds: ({ sentence }) => test(metadataOf(sentence, key.text)) };
}

function metadataOf(sentence: Sentence, key: string): string {
  if (key === 'sent_id') return sentence.id;
  const pairs = sentence.comments.map((line) => /^#\s*(.*?)\s*=\s*(.*?)\s*$/.exec(line));
  const written = pairs.find((pair) => pair?.[1] === key)?.[2];
  return written ?? (key === 'text' ? textOf(sentence) : '');
}
