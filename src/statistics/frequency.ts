import { groupBy } from '../common/collections';
import { totalOf } from '../frames/weight';
import type { Writing } from '../languages/language';
import { DEFAULT_LANGUAGE } from '../languages/registry';
import { isIn, select, type CorpusName } from './selection';
import { BLANK, count, label, type Cell, type Column, type Occurrences, type Table } from './table';

// Does the corpus suffice? (Bojar 2002, ch. 2.) An occurrence is usable if it is active and kept.

interface Question {
  readonly corpus: CorpusName;
  /** A second corpus, whose counts stand beside those of the first. */
  readonly against?: CorpusName;
}

interface RankedVerb {
  readonly verb: string;
  readonly first: Occurrences;
  readonly second: Occurrences;
  /** In the first. */
  readonly total: number;
}

const GROUPS = 10;
const EXAMPLES = 3;

/** The verbs of either corpus, by their frequency in the first. */
function ranked(
  all: Occurrences,
  { corpus, against }: Question,
  { compare }: Writing,
): RankedVerb[] {
  const byVerb = (name?: CorpusName) =>
    groupBy(name === undefined ? [] : select(all, { corpus: name }), ({ verb }) => verb);
  const [first, second] = [byVerb(corpus), byVerb(against)];
  return [...new Set([...first.keys(), ...second.keys()])]
    .map((verb) => ({ verb, first: first.get(verb) ?? [], second: second.get(verb) ?? [] }))
    .map((each) => ({ ...each, total: totalOf(each.first) }))
    .sort((a, b) => b.total - a.total || compare(a.verb, b.verb));
}

export function verbsByFrequency(
  all: Occurrences,
  question: Question,
  language = DEFAULT_LANGUAGE,
): Table {
  const width = question.against === undefined ? 2 : 3;
  const columns: Column[] = [
    { title: 'Verb', kind: 'verb' },
    { title: 'Usable occurrences', kind: 'count' },
    { title: 'In the second corpus', kind: 'count' },
  ];
  return {
    columns: columns.slice(0, width),
    rows: ranked(all, question, language).map(({ verb, first, second }) =>
      [label(verb), count(first), count(second)].slice(0, width),
    ),
  };
}

/** Groups with about the same number of occurrences each, and none empty. */
function inGroups(verbs: readonly RankedVerb[]): RankedVerb[][] {
  const total = verbs.reduce((sum, verb) => sum + verb.total, 0);
  const groups: RankedVerb[][] = [];
  let before = 0;
  for (const verb of verbs) {
    const isFull = groups.length < GROUPS && before * GROUPS >= groups.length * total;
    if (isFull && (verb.total > 0 || groups.length === 0)) groups.push([]);
    groups.at(-1)!.push(verb);
    before += verb.total;
  }
  return groups;
}

/** How many of these verbs are seen, and how often the rarest, the mean and the commonest are. */
function spread(verbs: readonly Occurrences[]): Cell[] {
  const seen = verbs.filter(({ length }) => length > 0).sort((a, b) => totalOf(a) - totalOf(b));
  const behind = seen.flat();
  if (seen.length === 0) return [count([]), BLANK, BLANK, BLANK];
  const mean = { value: totalOf(behind) / seen.length, behind };
  return [{ value: seen.length, behind }, count(seen[0]!), mean, count(seen.at(-1)!)];
}

const spreadColumns = (suffix: string): Column[] => [
  { title: `Verbs${suffix}`, kind: 'count' },
  { title: `Min${suffix}`, kind: 'count', hint: 'Occurrences of the rarest verb' },
  { title: `Mean${suffix}`, kind: 'score' },
  { title: `Max${suffix}`, kind: 'count', hint: 'Occurrences of the commonest verb' },
];

/** Tables 2.1 and 2.2: ten groups, then the last of them split into ten again. */
export function frequencyGroups(
  all: Occurrences,
  question: Question,
  language = DEFAULT_LANGUAGE,
): Table {
  const isCompared = question.against !== undefined;
  const row = (name: string, verbs: readonly RankedVerb[]) => {
    const second = spread(verbs.map((each) => each.second));
    const covered = { ...second[0], value: (100 * Number(second[0]!.value)) / verbs.length };
    const examples = verbs.slice(0, EXAMPLES).map(({ verb }) => verb);
    return [
      label(name),
      ...spread(verbs.map((each) => each.first)),
      ...(isCompared ? [covered, ...second] : []),
      label(examples.join(', ')),
    ];
  };
  const groups = inGroups(ranked(all, question, language));
  const rarest = groups.length === GROUPS ? inGroups(groups.at(-1)!) : [];
  const hint = "The share of the group's verbs that the second corpus has";
  return {
    columns: [
      { title: 'Group', kind: 'text' },
      ...spreadColumns(''),
      ...(isCompared
        ? [{ title: 'In B', kind: 'percent', hint } as const, ...spreadColumns(' B')]
        : []),
      { title: 'Examples', kind: 'text' },
    ],
    rows: [
      ...groups.map((verbs, i) => row(`${i + 1}`, verbs)),
      ...rarest.map((verbs, i) => row(`${GROUPS}.${i + 1}`, verbs)),
    ],
  };
}

/** The verbs with fewer usable occurrences than `enough`, and where their other occurrences went. */
export function scarceVerbs(
  all: Occurrences,
  filteredOut: Occurrences,
  { corpus, enough }: { readonly corpus: CorpusName; readonly enough: number },
  { compare } = DEFAULT_LANGUAGE,
): Table {
  const kinds = [
    select(all, { corpus }),
    select(all, { corpus, passive: true }),
    filteredOut.filter(({ file }) => isIn(corpus, file)),
  ].map((occurrences) => groupBy(occurrences, ({ verb }) => verb));
  const rows = [...new Set(kinds.flatMap((byVerb) => [...byVerb.keys()]))]
    .map((verb) => ({ verb, found: kinds.map((byVerb) => byVerb.get(verb) ?? []) }))
    .filter(({ found }) => totalOf(found[0]!) < enough)
    .sort((a, b) => totalOf(b.found[0]!) - totalOf(a.found[0]!) || compare(a.verb, b.verb));
  return {
    columns: [
      { title: 'Verb', kind: 'verb' },
      { title: 'Usable', kind: 'count', hint: 'Active, in a sentence that was kept' },
      { title: 'Passive', kind: 'count' },
      { title: 'Filtered out', kind: 'count', hint: 'In a sentence that was rejected' },
    ],
    rows: rows.map(({ verb, found }) => [label(verb), ...found.map(count)]),
  };
}
