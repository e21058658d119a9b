import { describe, expect, test } from 'vitest';
import { importedTree } from '../corpus/tree';
import { writeConllu } from '../formats/corpus/conll/conllu-writer';
import { readCorrections, withCorrection, writeCorrections } from '../formats/trees/corrections';
import { resolve } from '../pipeline/resolve';
import { DEFAULT_SETTINGS } from '../pipeline/settings';
import { readCorpus } from '../testing/bytes';
import { sentence } from '../testing/sentences';
import { blankCorrection, revised, withHead, wordsOf } from './correction';
import { mergeCorrections } from './merge-corrections';

const barking = sentence('Zlý/zlý/AAMS1/2/amod pes/pes/NNMS1/3/nsubj štěká/štěkat/VB-S/0/root');
const words = wordsOf(barking, importedTree(barking));
const corrected = (before, relation) =>
  revised(before, {
    verdict: 'corrected',
    author: '',
    words: words.with(0, { ...words[0], relation }),
  });
const blank = blankCorrection(barking);

test('a cycle is refused with its reason, and a new root takes the old one under itself', () => {
  expect(() => withHead(barking, words, 1, 0)).toThrow(
    '“Zlý” depends on “pes”, so this would make a cycle',
  );
  expect(() => withHead(barking, words, 1, 1)).toThrow('cannot depend on itself');
  expect(() => withHead(barking, words, 1, 7)).toThrow('from 0, the root, to 3');
  expect(
    withHead(barking, words, 1, -1).map(({ head, relation }) => `${head} ${relation}`),
  ).toEqual(['2 amod', '0 root', '2 dep']);
});

test('a second root that gets a head is no longer called the root', () => {
  const twoRoots = words.with(1, { ...words[1], head: 0, relation: 'root' });
  expect(withHead(barking, twoRoots, 1, 2)[1]).toMatchObject({ head: 3, relation: 'dep' });
});

test('a correction outranks a later parse and the filter', () => {
  const parsed = { ...importedTree(barking), relations: ['x', 'y', 'z'] };
  for (const verdict of [{ parsed }, { rejectedBy: 'digits' }]) {
    expect(
      resolve(barking, verdict, corrected(blank, 'det'), DEFAULT_SETTINGS.trees),
    ).toMatchObject({
      outcome: 'reviewed',
      tree: { relations: ['det', 'nsubj', 'root'] },
    });
  }
});

test('after a multiword token an edit hits the right word, and touches nothing else', async () => {
  const text = `# sent_id = 1
1-2\tAbych\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
1\tAby\taby\tSCONJ\t_\t_\t3\tmark\t3:mark\t_
2\tbych\tbýt\tAUX\t_\t_\t3\taux\t3:aux\t_
2.1\tx\t_\t_\t_\t_\t_\t_\t3:dep\t_
3\tšel\tjít\tVERB\t_\t_\t0\troot\t0:root\t_
4\tdomů\tdomů\tADV\t_\t_\t3\tadvmod\t2.1:dep|3:advmod\tA=b

`;
  const [read] = (await readCorpus(text)).sentences;
  const moved = withHead(read, wordsOf(read, importedTree(read)), 3, 0);
  expect(writeConllu(withCorrection(read, moved))).toBe(
    text.replace('3\tadvmod\t2.1:dep|3:advmod', '1\tadvmod\t1:advmod|2.1:dep'),
  );
});

describe('merging', () => {
  const first = corrected(blank, 'det');
  const merge = (mine, theirs, yielded?) =>
    mergeCorrections(
      new Map([[mine.id, mine]]),
      readCorrections(writeCorrections([theirs])),
      yielded,
    );
  const relationOf = ({ corrections }) => corrections[0].words[0].relation;

  test('identical work merges silently, and comments add up', () => {
    const comment = (id) => ({ ...first, comments: [{ id, author: '', time: 0, text: id }] });
    expect(merge(comment('a'), comment('b'))).toMatchObject({
      taken: [],
      disputes: [],
      corrections: [{ comments: [{ id: 'a' }, { id: 'b' }] }],
    });
  });

  test('the later version stands, whoever has it', () => {
    const later = corrected(first, 'nmod');
    for (const merged of [merge(first, later), merge(later, first)]) {
      expect([relationOf(merged), merged.disputes]).toEqual(['nmod', []]);
    }
  });

  test('work done apart is a dispute, which is settled once', () => {
    const [mine, theirs] = [corrected(first, 'nmod'), corrected(first, 'obl')];
    expect(merge(mine, theirs).disputes).toHaveLength(1);
    expect(relationOf(merge(mine, theirs, new Set([mine.id])))).toBe('obl');
    expect(merge(merge(mine, theirs).corrections[0], theirs)).toMatchObject({
      disputes: [],
      taken: [],
    });
  });

  test('a file with a cycle, or from a newer version, is refused', () => {
    const file = writeCorrections([first]);
    expect(() => readCorrections(file.replace('"head":0', '"head":1'))).toThrow(
      expect.objectContaining({ line: 2, message: expect.stringContaining('do not form a tree') }),
    );
    expect(() => readCorrections(file.replace('"version":1', '"version":2'))).toThrow(
      'Update Ramec',
    );
  });
});
