import { groupBy } from '../../common/collections';
import {
  attributesFrom,
  headwordOf,
  labelOf,
  type Entry,
  type Example,
  type ValencyFrame,
} from './entry';
import { compareEntries } from './order';
import { withRules } from './rules';

/**
 * Aspect partners and spelling variants that share their units. It is only a view of its entries:
 * each stays whole by itself, with a copy of every unit that it has, so that whatever reads one
 * headword at a time need not know of lexemes. An entry that is joined to none is a lexeme, too.
 */
export interface Lexeme {
  readonly entries: readonly Entry[];
  /** Numbered by their order. */
  readonly units: readonly Unit[];
}

/** The frames of a lexeme that have one id. It is limited to the entries that have a copy. */
export interface Unit {
  readonly id: string;
  /** The first copy, with what all the others have beside their slots. */
  readonly frame: ValencyFrame;
  readonly copies: readonly Copy[];
}

export interface Copy {
  readonly entry: Entry;
  readonly frame: ValencyFrame;
}

/** Equal for the entries of one lexeme. */
export function keyOfLexeme({ lexeme, id }: Entry): string {
  return lexeme === undefined ? `entry ${id}` : `lexeme ${lexeme}`;
}

/** In the order of their first entries. */
export function lexemesOf(entries: readonly Entry[]): Lexeme[] {
  return [...groupBy(entries, keyOfLexeme).values()].map(lexemeOf);
}

export function lexemeOf(joined: readonly Entry[]): Lexeme {
  const entries = joined.toSorted(compareEntries);
  const copies = groupBy(
    entries.flatMap((entry) => entry.frames.map((frame) => ({ entry, frame }))),
    ({ frame }) => frame.id,
  );
  return { entries, units: orderOfUnits(entries).map((id) => unitOf(copies.get(id)!)) };
}

/** A unit that earlier entries lack goes before the next one that they have. */
function orderOfUnits(entries: readonly Entry[]): string[] {
  const order: string[] = [];
  for (const { frames } of entries) {
    let next = order.length;
    for (const { id } of frames.toReversed()) {
      if (order.includes(id)) next = order.indexOf(id);
      else order.splice(next, 0, id);
    }
  }
  return order;
}

/** Of copies in different states, the unit shows the one that most needs work. */
const BY_URGENCY = ['returned', 'draft', 'written', 'accepted'] as const;

/** Copies can differ in anything once they have been parted, or edited as rows of a table. */
function unitOf(copies: readonly Copy[]): Unit {
  const frames = copies.map(({ frame }) => frame);
  const first = frames[0]!;
  if (frames.length === 1) return { id: first.id, frame: first, copies };
  const distinct = (texts: readonly (string | undefined)[]) => [
    ...new Set(texts.flatMap((text) => text || [])),
  ];
  const byId = <T extends { readonly id: string }>(items: readonly T[]) => [
    ...new Map(items.map((item) => [item.id, item])).values(),
  ];
  const frame = {
    ...withRules(
      first,
      frames.flatMap(({ rules = [] }) => rules),
    ),
    ...attributesFrom((name) => distinct(frames.map((each) => each[name])).join(', ')),
    gloss: distinct(frames.map(({ gloss }) => gloss)).join(' / '),
    notes: distinct(frames.map(({ notes }) => notes)).join('\n'),
    examples: byId(frames.flatMap(({ examples }) => examples)),
    comments: byId(frames.flatMap(({ comments }) => comments)).sort((a, b) => a.time - b.time),
    status: BY_URGENCY.find((status) => frames.some((each) => each.status === status))!,
  };
  return { id: first.id, frame, copies };
}

export function entriesWith({ copies }: Unit, { id }: Example): Entry[] {
  return copies.flatMap(({ entry, frame }) =>
    frame.examples.some((example) => example.id === id) ? entry : [],
  );
}

/** By each unit's id, what people call it: `dát se 2`. */
export function namesOfUnits(lexemes: readonly Lexeme[]): Map<string, string> {
  return new Map(
    lexemes.flatMap(({ units }) =>
      units.map(({ id, copies }, i) => [id, `${labelOf(copies[0]!.entry)} ${i + 1}`]),
    ),
  );
}

/** The same for the same headwords, so that two people who join them agree. */
export function nameOfLexeme(entries: readonly Entry[]): string {
  return entries.map(labelOf).sort().join(', ');
}

/** One lexeme of them all. Every unit stays with the headwords that it had. */
export function joined(entries: readonly Entry[]): Entry[] {
  const lexeme = entries.length > 1 ? nameOfLexeme(entries) : undefined;
  return entries.map((entry) => ({ ...entry, lexeme }));
}

/** The entry that leaves keeps its copy of each unit, under the same id. */
export function parted({ entries }: Lexeme, leaving: Entry): Entry[] {
  return [...joined([leaving]), ...joined(entries.filter(({ id }) => id !== leaving.id))];
}

/** By lemma, all the entries that are worked on with it: its own, their partners, and theirs in turn. */
export function familiesOf(entries: readonly Entry[]): Map<string, readonly Entry[]> {
  const families = new Map<string, readonly Entry[]>(groupBy(entries, ({ lemma }) => lemma));
  const partners = entries.filter(({ lexeme }) => lexeme !== undefined);
  for (const lexeme of groupBy(partners, keyOfLexeme).values()) {
    const family = [...new Set(lexeme.map(({ lemma }) => families.get(lemma)!))].flat();
    for (const { lemma } of family) families.set(lemma, family);
  }
  return families;
}

/**
 * For what was read or stored with no word of lexemes: VALLEX lists a unit under each of its
 * headwords with one id. Other tables may number every entry's frames from 1, so an id alone
 * proves nothing.
 */
export function withLexemesFound(entries: readonly Entry[]): Entry[] {
  const single = entries.filter(({ lexeme }) => lexeme === undefined);
  const copies = single.flatMap((entry) => entry.frames.map(({ id }) => ({ id, entry })));
  const groups = new Map<Entry, readonly Entry[]>();
  for (const [id, same] of groupBy(copies, ({ id }) => id)) {
    const sharers = same.map(({ entry }) => entry);
    const names = new Set(sharers.flatMap(({ partners }) => partners));
    const isOneUnit =
      id.startsWith('blu-') ||
      (!/^\d+$/.test(id) && sharers.every((e) => names.has(headwordOf(e))));
    if (sharers.length < 2 || !isOneUnit) continue;
    const group = [...new Set(sharers.flatMap((entry) => groups.get(entry) ?? entry))];
    for (const entry of group) groups.set(entry, group);
  }
  return entries.map((entry) =>
    groups.has(entry) ? { ...entry, lexeme: nameOfLexeme(groups.get(entry)!) } : entry,
  );
}
