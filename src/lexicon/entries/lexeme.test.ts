import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GIVING } from '../../testing/lexemes';
import { entry, frame } from '../../testing/lexicon';
import { rowsIn, withRows } from '../../sharing/ledger';
import { ENTRY_SHAPE } from '../../sharing/entry-shape';
import { mergeDictionary } from '../../sharing/merge-dictionary';
import { asStored, withDistinctIds } from './distinct-ids';
import { familiesOf, joined, lexemeOf, lexemesOf, parted, withLexemesFound } from './lexeme';
import { printSlots } from './notation';
import {
  addUnit,
  changeUnit,
  mergeUnits,
  moveUnit,
  removeUnit,
  setExample,
  splitUnit,
  widen,
  withdraw,
} from '../editing/unit-operations';
import { warningsOfLexeme } from '../editing/warnings';

const lexeme = lexemeOf(GIVING);
const [give, allow, put, show] = lexeme.units;
const outline = (entries) =>
  lexemeOf(entries).units.map(({ id, copies }) => `${id}: ${copies.map((c) => c.entry.lemma)}`);

test('a lexeme lists each unit once, with the lemmas that have it', () => {
  expect(outline(GIVING)).toEqual(['give: dát,dávat', 'let: dát', 'put: dát,dávat', 'show: dávat']);
  expect(give.frame).toMatchObject({ gloss: 'darovat / rozdávat', examples: [{}, {}] });
});

test('joining and parting widen nothing, and every frame keeps its id', () => {
  const third = entry('dávávat', [frame('often', 'ACT(1) PAT(4)')]);
  const three = joined([...GIVING, third]);
  expect(lexemesOf(three)).toHaveLength(1);
  expect(three.map(({ frames }) => frames)).toEqual([...GIVING, third].map(({ frames }) => frames));
  expect(parted(lexemeOf(three), three[2])).toEqual([third, ...GIVING]);
  expect(lexemesOf(parted(lexeme, GIVING[0]))).toHaveLength(2);
});

test('a family has the reflexives of all its lemmas', () => {
  const families = familiesOf([...GIVING, entry('dávat si', []), entry('brát', [])]);
  expect(families.get('dát').map(({ id }) => id)).toEqual(['dát', 'dávat', 'dávat si']);
  expect(families.get('brát')).toHaveLength(1);
});

test.each([
  ['blu-v-1', [], 1],
  ['f-x', ['dát', 'dávat'], 1],
  ['f-x', [], 2],
  ['1', ['dát', 'dávat'], 2],
])('frames with the id %s and the partners %j make %i lexemes', (id, partners, count) => {
  const entries = ['dát', 'dávat'].map((lemma) =>
    entry(lemma, [frame(id, 'ACT(1)')], { partners }),
  );
  expect(lexemesOf(withLexemesFound(entries))).toHaveLength(count);
});

test('a unit is shared, limited, moved and merged', () => {
  expect(outline(widen(lexeme, [allow], GIVING))[1]).toBe('let: dát,dávat');
  expect(outline(withdraw(lexeme, 'put', GIVING[0]))).toContain('put: dávat');
  expect(lexemeOf(moveUnit(lexeme, 'put', -1)).units.map(({ id }) => id)).toEqual([
    'give',
    'put',
    'let',
    'show',
  ]);
  const merged = lexemeOf(mergeUnits(lexeme, put, show)).units.at(-1);
  expect(merged.frame).toMatchObject({
    id: 'put',
    gloss: 'umístit',
    class: 'location',
    lvc: 'film',
  });
});

test('an example can be limited to one lemma', () => {
  const entries = setExample(
    lexeme,
    'give',
    give.frame.examples[1],
    ({ lemma }) => lemma === 'dávat',
  );
  expect(entries.map(({ frames }) => frames[0].examples.map(({ text }) => text))).toEqual([
    ['Dal mu klíč.'],
    ['dát si dárky'],
  ]);
});

test('whatever is done, the copies of a unit have the same slots', () => {
  const steps = [
    (l, a) => removeUnit(l, a.id),
    (l, a) => splitUnit(l, a, '').entries,
    (l, a) => moveUnit(l, a.id, 1),
    (l, a) => moveUnit(l, a.id, -1),
    (l, a, b) => mergeUnits(l, a, b),
    (l, a) => widen(l, [a], l.entries),
    (l, a) => withdraw(l, a.id, l.entries[0]),
  ];
  const script = fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(), fc.nat()), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(script, (taken) => {
      let now = lexeme;
      for (const [step, a, b] of taken) {
        const { units } = now;
        now = lexemeOf(
          units.length > 0
            ? step(now, units[a % units.length], units[b % units.length])
            : addUnit(now, frame('new', 'ACT(1)')),
        );
        for (const { copies } of now.units) {
          expect(new Set(copies.map((copy) => printSlots(copy.frame.slots))).size).toBe(1);
          expect(new Set(copies.map((copy) => copy.entry)).size).toBe(copies.length);
        }
      }
    }),
    { seed: 14 },
  );
});

test('copies that a table has made differ are pointed out', () => {
  const { slots } = frame('', 'ACT(1) PAT(2)');
  const edited = changeUnit(lexeme, 'put', (each, { lemma }) =>
    lemma === 'dávat' ? { ...each, slots } : each,
  );
  expect(warningsOfLexeme(lexemeOf(edited))[0].message).toMatch(
    /^dávat has ACT\(1;obl\) PAT\(2;obl\)/,
  );
});

test('a merge takes a colleague’s join, attributes and rules', () => {
  const base = parted(lexeme, GIVING[0]);
  const change = (entries, fields) =>
    changeUnit({ entries }, 'put', (each) => ({ ...each, ...fields }));
  const mine = change(base, { rules: ['4 kolo'], diat: 'passive' });
  const theirs = change(GIVING, { rules: ['4 klíč'], class: undefined });
  const file = { entries: theirs, base, carry: (each) => each };
  const { ledger, conflicts } = mergeDictionary({
    ledger: withRows(ENTRY_SHAPE, new Map(), base, ''),
    mine,
    file,
  });
  expect(conflicts).toEqual([]);
  expect(rowsIn(ledger)).toEqual(
    change(GIVING, { rules: ['4 klíč', '4 kolo'], diat: 'passive', class: undefined }),
  );
});

test('a unit shows the comments, notes and attributes of all its copies, and the least finished status', () => {
  const comments = [{ id: 'c', author: '', time: 0, text: 'why?' }];
  const own = { comments, notes: 'rare', status: 'returned', class: 'transport' };
  const entries = changeUnit(lexeme, 'put', (each, { lemma }) =>
    lemma === 'dávat' ? { ...each, ...own } : each,
  );
  expect(lexemeOf(entries).units[2].frame).toMatchObject({ ...own, class: 'location, transport' });
});

test('parted entries in one family are worked on under distinct ids, and stored under their own', () => {
  const family = parted(lexeme, GIVING[0]).map((each) => ({
    ...each,
    assignments: [{ id: 's', to: 'give' }],
  }));
  const shown = withDistinctIds(family);
  expect(new Set(shown.flatMap(({ frames }) => frames.map(({ id }) => id))).size).toBe(6);
  expect(shown[1].assignments[0].to).toBe(shown[1].frames[0].id);
  expect(shown.map(asStored)).toEqual(family);
  expect(withDistinctIds(GIVING)).toEqual(GIVING);
});
