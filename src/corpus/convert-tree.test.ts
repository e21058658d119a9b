import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeBrackets } from '../formats/trees/brackets';
import { writeForest, writeTikzDependency } from '../formats/trees/latex';
import { sentence } from '../testing/sentences';
import { crossingArcs, toConstituency, toDependency, toMixed } from './convert-tree';
import { importedTree } from './tree';

const split = sentence(
  'Velký/velký/AAIS4/3/amod má/mít/VB-S/0/root dům/dům/NNIS4/2/obj ././Z:/2/punct',
);
const tree = importedTree(split);
const phrases = toConstituency(split, tree);

test('one sentence as dependencies, as phrases with a gap, and as both', () => {
  expect(writeBrackets(split, tree)).toBe('(root 2=má (obj 3=dům (amod 1=Velký)) (punct 4=.))\n');
  expect(writeBrackets(split, phrases)).toBe('(VP (NP 1=Velký 3=dům) 2=má 4=.)\n');
  expect(writeBrackets(split, toMixed(phrases, tree))).toBe(
    '(VP (2=má (obj NP (3=dům (amod 1=Velký))) (punct 4=.)))\n',
  );
  expect(crossingArcs(tree)).toEqual(new Set([0, 1, 3]));
});

test('bare phrases find their heads by word class', () => {
  expect(toDependency(split, phrases)).toMatchObject({
    parents: tree.parents,
    relations: ['dep', 'root', 'dep', 'punct'],
  });
});

test('the mixed tree loses nothing of any dependency tree', () => {
  const shapes = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(shapes, (shape) => {
      const order = [...shape.keys()].sort((a, b) => shape[a][0] - shape[b][0]);
      const headOf = (word) =>
        order[0] === word ? 0 : order[shape[word][1] % order.indexOf(word)] + 1;
      const any = sentence(
        shape.map((_, w) => `w/w/NNMS1/${headOf(w)}/${headOf(w) ? `r${w}` : 'root'}`).join(' '),
      );
      const original = importedTree(any);
      expect(toDependency(any, toMixed(toConstituency(any, original), original))).toEqual(original);
    }),
  );
});

test('LaTeX gets its special characters escaped, and a label on every arc', () => {
  const marks = sentence(
    'a_b/x/NNMS1/0/root 5%/x/C=/1/nummod:gov #[x],=/x/Z:/1/a_b &\\/x/Z:/1/punct',
  );
  const tikz = writeTikzDependency(marks, importedTree(marks));
  expect(tikz).toContain(
    String.raw`{a\_b} \&[5ex] {5\%} \& {\#[x],=} \& {\char38{}\textbackslash{}} \\`,
  );
  expect(tikz).toContain(String.raw`\depedge[edge height=7ex]{1}{3}{a\_b}`);
  expect(tikz).toContain(String.raw`\deproot[edge height=14ex]{1}{root}`);
  expect(writeForest(marks, importedTree(marks))).toContain(
    String.raw`[{\shortstack{\textit{5\%}\\\scriptsize nummod:gov}}]`,
  );
});
