import { expect, test } from 'vitest';
import { piecesOf, unpackAttestations } from './attestations';
import { sharesOf, verbRowsOf } from './verb-shares';

const complements = [
  { word: 0, slot: '#4', lemma: 'žák', relation: 'obj' },
  { word: 2, slot: 'už#Db', lemma: 'už', relation: 'advmod', droppedBy: 'timeAdverbs' },
];
const GIVING = {
  verb: 'dát',
  block: 'c/0',
  index: 3,
  sentence: 's\n1',
  length: 4,
  word: 1,
  passive: false,
  complements,
  frame: ['#4'],
};
const unpacked = (row) =>
  unpackAttestations(row, new Map(['c/0', 'c/1'].map((block) => [block, 'a.conllu'])));

test("blocks' shares add up, and unpack to the occurrences", () => {
  const [passive, other] = [
    { ...GIVING, block: 'c/1', passive: true },
    { ...GIVING, verb: 'vzít' },
  ];
  const rows = verbRowsOf([[other, GIVING, GIVING], [passive]].map(sharesOf));
  expect(rows).toMatchObject([
    { verb: 'dát', active: 2, passive: 1 },
    { verb: 'vzít', active: 1 },
  ]);
  expect(rows.flatMap(unpacked)).toMatchObject([GIVING, GIVING, passive, other]);
});

test('a common verb unpacks piece by piece, whatever its words look like', () => {
  const complements = GIVING.complements.map((each) => ({ ...each, lemma: '],[' }));
  const all = Array.from({ length: 5000 }, (_, index) => ({ ...GIVING, index, complements }));
  const [row] = verbRowsOf([sharesOf(all)]);
  const pieces = [...piecesOf(row)];
  expect(pieces.length).toBeGreaterThan(2);
  expect(pieces.flatMap(unpacked)).toEqual(unpacked(row));
});

test('a row of version 1 of the database still unpacks', () => {
  const packed =
    '["c/0",3,"s\\n1",4,1,0,[[0,"#4","žák","obj",0,0,0],[2,"už#Db","už","advmod",0,"timeAdverbs",0]]],';
  expect(unpacked({ verb: 'dát', packed })).toMatchObject([GIVING]);
});
