// Each role goes to the first column in which most cells look the part, so a few odd lines change nothing.
import { relationOf } from '../../../corpus/relations';
import { isUpos } from '../../../corpus/tagsets/universal';
import { rolesNamed } from './header';
import type { ColumnRole } from './roles';
import { isKnownTag } from './rows';

type Cells = readonly string[];
type Test = (cell: string, row: Cells, previous: Cells | undefined) => boolean;

const NOTHING = /^([_-]?|NA|NaN|None)$/;

export function detectColumns(rows: readonly Cells[], header?: Cells): ColumnRole[] {
  const columns = new Columns(rows);
  if (header) columns.name(header);
  findTags(columns);
  if (!header) findPlaces(columns);
  findTree(columns);
  findSpellings(columns);
  // A tag of an unknown kind is better named than dropped.
  if (!header && !columns.has('tag') && !columns.has('upos'))
    columns.assign('tag', columns.free()[0]);
  if (!header)
    columns.assign(
      'lemma',
      columns.find((cell) => /\p{L}/u.test(cell)),
    );
  return columns.roles.map((role) => role ?? 'ignore');
}

class Columns {
  readonly roles: (ColumnRole | undefined)[];
  /** Without the tokens that lack columns, and those that are two words. */
  readonly rows: readonly Cells[];

  constructor(all: readonly Cells[]) {
    const isPair = (cell: string) => /^[^|=]+\|[^|=]+$/.test(cell);
    const plain = all.filter((row) => row.length > 1 && row.filter(isPair).length < 2);
    this.rows = 2 * plain.length > all.length ? plain : all;
    const width = Math.max(0, ...all.map(({ length }) => length));
    this.roles = Array.from({ length: width }, () => undefined);
  }

  /** A name counts unless the cells gainsay it. */
  name(header: Cells): void {
    // R writes no name above its row numbers.
    const isShort = this.share(header.length, () => true) > 0.5;
    rolesNamed(isShort ? ['', ...header] : header).forEach((role, i) => (this.roles[i] = role));
    const [upos, head] = [this.roles.indexOf('upos'), this.roles.indexOf('head')];
    if (upos >= 0 && this.share(upos, isUpos) < 0.5)
      this.roles[upos] = this.has('tag') ? 'ignore' : 'tag';
    if (head >= 0 && this.share(head, (cell) => /\d/.test(cell)) < 0.5) this.roles[head] = 'ignore';
    else if (head >= 0 && this.share(head, isSigned) > 0.2) this.roles[head] = 'offset';
  }

  has(role: ColumnRole): boolean {
    return this.roles.includes(role);
  }

  free(): number[] {
    return [...this.roles.keys()].filter((column) => !this.roles[column]);
  }

  share(column: number, test: Test): number {
    const { rows } = this;
    const passes = (row: Cells, i: number) =>
      !NOTHING.test(row[column] ?? '') && test(row[column]!, row, rows[i - 1]);
    return rows.filter(passes).length / rows.length;
  }

  find(test: (cell: string, column: number, previous?: Cells) => boolean, least = 0.5) {
    return this.free().find(
      (column) => this.share(column, (cell, _, previous) => test(cell, column, previous)) > least,
    );
  }

  /** Returns the column that has the role, which may have had it before. */
  assign(role: ColumnRole, column: number | undefined): number | undefined {
    if (column !== undefined && !this.has(role)) this.roles[column] = role;
    return this.has(role) ? this.roles.indexOf(role) : undefined;
  }
}

const isSigned = (cell: string) => /^[-+]\d+$/.test(cell);
/** `3`, `w3` and `s1.w3` are the third. */
const numberIn = (cell = '') => Number(/(?<!\d)\d+$/.exec(cell)?.[0]);
const stemOf = (cell = '') => cell.replace(/\d+/g, '0');

function findTags(columns: Columns): void {
  const upos = columns.assign('upos', columns.find(isUpos, 0.8));
  // Further on, a column of parts of speech describes the parent.
  columns.assign(
    'tag',
    columns.find((cell) => isKnownTag(cell) && !isUpos(cell)),
  );
  if (upos !== undefined)
    columns.assign(
      'feats',
      columns.find((cell) => /^[\w[\]]+=\w/.test(cell), 0.2),
    );
}

/** A word's number starts again, or goes up by one, or by three past a token of two words. A sentence's stays the same for a while. */
function findPlaces(columns: Columns): void {
  const counts = (cell: string, column: number, previous?: Cells) =>
    !isSigned(cell) &&
    (numberIn(cell) <= 1 || [1, 3].includes(numberIn(cell) - numberIn(previous?.[column])));
  const rises = (column: number) =>
    columns.share(column, (cell, _, last) => numberIn(cell) === numberIn(last?.[column]) + 1) >=
    0.5;
  const counting = columns
    .free()
    .filter((c) => rises(c) && columns.share(c, (cell, _, last) => counts(cell, c, last)) > 0.8);
  // Of row numbers and word numbers, the heads refer to those that start again.
  const starts = (column: number) => columns.share(column, (cell) => numberIn(cell) === 1);
  columns.assign('id', counting.toSorted((a, b) => starts(b) - starts(a))[0]);
  for (const column of counting) columns.roles[column] ??= 'ignore';

  for (const column of columns.free()) {
    const stays = columns.share(column, (cell, _, previous) => cell === previous?.[column]);
    const isName = columns.share(column, (cell) => /\d/.test(cell)) > 0.9;
    if (stays <= 0.6 || !isName) break;
    columns.roles[column] = 'sentence';
  }
}

function findTree(columns: Columns): void {
  const relation = columns.find((name) => relationOf(name).isKnown, 0.6);
  if (relation === undefined && !columns.has('relation')) return;
  if (!columns.has('head') && !columns.has('offset')) {
    const id = columns.roles.indexOf('id');
    const idStem = stemOf(columns.rows[0]?.[id]);
    const isHead = (cell: string, column: number) =>
      column > 0 && (/^[-+]?\d+$/.test(cell) || stemOf(cell) === idStem);
    // The roots may have no head at all.
    const head = columns.find(isHead, 0.45);
    if (head === undefined) return;
    columns.assign(columns.share(head, isSigned) > 0.1 ? 'offset' : 'head', head);
  }
  columns.assign('relation', relation);
}

function findSpellings(columns: Columns): void {
  const isNamed = columns.has('form');
  const form = columns.assign('form', columns.free()[0]) ?? 0;
  // A lemma mostly starts as its form does.
  const start = (cell = '') => cell.charAt(0).toLowerCase();
  const alike = columns
    .free()
    .filter((c) => columns.share(c, (cell, row) => start(cell) === start(row[form])) > 0.4);
  // The form may be repeated, in lower case or split, but a lemma differs from it far more often.
  const differs = (c: number) =>
    columns.share(c, (cell, row) => cell.toLowerCase() !== row[form]?.toLowerCase());
  const most = Math.max(...alike.map(differs));
  const lemma = columns.assign(
    'lemma',
    alike.find((c) => 5 * differs(c) >= most),
  );
  if (lemma === undefined) return;
  if (!isNamed && isLemmaFirst(columns.rows, form, lemma)) {
    [columns.roles[form], columns.roles[lemma]] = ['lemma', 'form'];
  } else {
    columns.assign(
      'split',
      alike.find((c) => c !== lemma && differs(c) < 0.1),
    );
  }
}

/** Forms are capitalised more often than lemmas, vary more, and have no technical suffixes. */
function isLemmaFirst(rows: readonly Cells[], first: number, second: number): boolean {
  const hasSuffix = (cell: string) => /\p{L}(-\d$|(-\d)?_[:;,^])/u.test(cell);
  const formLikeness = (column: number) => {
    const cells = rows.map((row) => row[column] ?? '');
    const capitals = cells.filter((cell) => /^\p{Lu}/u.test(cell)).length;
    return capitals + new Set(cells).size - cells.filter(hasSuffix).length;
  };
  return formLikeness(second) > formLikeness(first);
}
