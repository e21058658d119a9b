import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importedTree } from '../corpus/tree';
import { Cleaner } from '../frames/cleaning';
import { observe } from '../frames/observe';
import { Syntax } from '../frames/syntax';
import { DEFAULT_LANGUAGE } from '../languages/registry';
import { newEntry, newFrame } from '../lexicon/entries/entry';
import { seen } from '../testing/lexicon';
import { sentence } from '../testing/sentences';
import { contrast } from './contrast';
import { fillers } from './fillers';
import {
  correspondence,
  dictionaryLabellings,
  goldLabellings,
  rolesByVerb,
} from './forms-and-functors';
import { frequencyGroups, scarceVerbs, verbsByFrequency } from './frequency';
import { corporaOf, isIn } from './selection';
import { similarVerbs } from './similar-verbs';
import { keyOfRow } from './table';
import { timeTests } from './time-tests';
import { typicalFrames } from './typical-frames';
import { verbsTaking } from './verbs-taking';

const times = (length, ...occurrence) => Array.from({ length }, () => seen(...occurrence));

const values = ({ rows }) =>
  rows.map((row) =>
    row.map(({ value }) => (typeof value === 'number' ? +value.toFixed(1) : value)),
  );

describe('around one verb', () => {
  const corpus = [
    ...times(6, 'dát', '#1 #3//pes #4//kost'),
    ...times(3, 'dát', '#3//pes #4//pozor'),
    ...times(1, 'dát', '#4//pozor'),
    ...times(2, 'dát', '#1//kost', { passive: true }),
    ...times(5, 'poslat', '#3 #4//kost', { file: 'b' }),
    ...times(5, 'vidět', '#4//pes'),
    ...times(5, 'mluvit', 'o#6'),
  ];

  test('expansion stops at frames, with their own, richer and poorer counts', () => {
    const stops = (n, ignored) => values(typicalFrames(corpus, { verb: 'dát', n, p: 10, ignored }));
    expect(stops(10, [])).toEqual([['#3 #4', 3, 6, 1, 10, 100]]);
    expect(stops(10, ['#1'])).toEqual([['#3 #4', 9, 0, 1, 10, 100]]);
    expect(stops(11, [])).toEqual([['', 0, 10, 0, 10, 100]]);
  });

  test('a filler that is common elsewhere has a lower logDice', () => {
    // 14 + log2(2 × 6 / (10 + 13)), and 14 + log2(2 × 4 / (10 + 4))
    expect(values(fillers(corpus, { verb: 'dát' })).slice(0, 2)).toEqual([
      ['#4', 'kost', 6, 13.1],
      ['#4', 'pozor', 4, 13.2],
    ]);
  });

  test('the active stands beside the passive, by what sets them apart', () => {
    const sides = [{ verb: 'dát' }, { verb: 'dát', passive: true }];
    expect(values(contrast(corpus, { sides, by: 'slot', ignored: ['#3'] }))).toEqual([
      ['#4', 10, 100, 0, 0, 10.8],
      ['#1', 6, 60, 2, 100, -1.8],
    ]);
  });

  test('verbs are alike by their frames, whatever their subjects', () => {
    expect(values(similarVerbs(corpus, { verb: 'dát', ignored: [] }))).toEqual([
      ['poslat', 5, 94.9, '#3 #4'],
      ['vidět', 5, 31.6, '#4'],
    ]);
  });

  test.each([
    ['#4 #3', '', ['dát', 'poslat']],
    ['3, 4', 'all but f', ['poslat']],
    ['o+6', '', ['mluvit']],
    ['2x(#4)', '', []],
  ])('the verbs that take %s in corpus %j', (slots, name, verbs) => {
    expect(verbsTaking(corpus, { slots, corpus: name }).rows.map(keyOfRow)).toEqual(verbs);
  });
});

describe('does the corpus suffice', () => {
  test('a corpus is a file, a folder, or all the rest', () => {
    const files = ['x/news/a', 'x/news/b', 'x/c'];
    expect(corporaOf(files)).toEqual(['x/news/', ...files]);
    expect(files.filter((file) => isIn('all but x/news/', file))).toEqual(['x/c']);
    expect(corporaOf(['alone'])).toEqual([]);
  });

  test('a verb of the second corpus alone comes last', () => {
    const corpus = [
      ...times(1, 'bít', ''),
      ...times(2, 'mít', ''),
      ...times(3, 'pít', '', { file: 'b' }),
    ];
    expect(values(verbsByFrequency(corpus, { corpus: 'f', against: 'b' }))).toEqual([
      ['mít', 2, 0],
      ['bít', 1, 0],
      ['pít', 0, 3],
    ]);
  });

  test('a verb with a third of all occurrences is a group by itself', () => {
    const rare = Array.from({ length: 200 }, (_, i) => seen(`v${i}`, ''));
    const groups = values(frequencyGroups([...times(100, 'mít', ''), ...rare], { corpus: '' }));
    expect(groups[0]).toEqual(['1', 1, 100, 100, 100, 'mít']);
    expect(groups.map(([, verbs]) => verbs).join()).toBe(
      '1,1,1,18,30,30,30,30,30,30,3,3,3,3,3,3,3,3,3,3',
    );
  });

  test('the groups hold every occurrence once', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 30 }), { maxLength: 40 }), (counts) => {
        const corpus = counts.flatMap((count, i) => times(count, `v${i}`, ''));
        const groups = frequencyGroups(corpus, { corpus: '' }).rows.slice(0, 10);
        const grouped = groups.flatMap(([, verbs]) => verbs.behind);
        expect(grouped).toHaveLength(corpus.length);
        expect(new Set(grouped).size).toBe(corpus.length);
      }),
    );
  });

  test('a verb that was only ever filtered out is scarce too', () => {
    const corpus = [
      ...times(3, 'mít', ''),
      ...times(2, 'bít', ''),
      ...times(4, 'bít', '', { passive: true }),
    ];
    expect(values(scarceVerbs(corpus, times(7, 'pít', ''), { corpus: '', enough: 3 }))).toEqual([
      ['bít', 2, 4, 0],
      ['pít', 0, 0, 7],
    ]);
  });
});

describe('forms and functors', () => {
  const corpus = [
    ...times(3, 'dát', '#3//pes/ADDR'),
    ...times(1, 'dát', '#3//si/BEN'),
    ...times(4, 'věřit', '#3//pes/PAT'),
    ...times(9, 'věřit', '#1//pes/PAT', { passive: true }),
  ];

  test('each form has its functors, and each functor its forms', () => {
    expect(values(correspondence(goldLabellings(corpus), 'form'))).toEqual([
      ['3', 'PAT', 4, 50],
      ['3', 'ADDR', 3, 37.5],
      ['3', 'BEN', 1, 12.5],
    ]);
    expect(values(correspondence(goldLabellings(corpus), 'functor'))[0]).toEqual([
      'PAT',
      '3',
      4,
      100,
    ]);
  });

  test('a verb gives a form one role, or several', () => {
    const table = rolesByVerb(goldLabellings(corpus));
    const shares = table.columns.map(({ title }, i) => [title, table.rows[0][i].value]);
    expect(Object.fromEntries(shares)).toEqual({ Form: '3', Verbs: 2, PAT: 50, Both: 50 });
  });

  test("the dictionary's slots are counted, drafts apart, and open the verb's sentences", () => {
    const slots = [{ functor: 'ADDR', type: 'obl', forms: ['3', 'pro+4'] }];
    const entry = newEntry('dát', {
      frames: [newFrame({ slots }), newFrame({ slots, status: 'draft' })],
    });
    const { rows } = correspondence(dictionaryLabellings(corpus, [entry]), 'functor');
    expect(rows.map((row) => [keyOfRow(row), row[2].value, row[2].behind.length])).toEqual([
      ['ADDR · 3', 1, 4],
      ['ADDR · pro+4', 1, 0],
    ]);
  });

  test('the tests of time differ on a time noun that is not the head', () => {
    const read = sentence(`Včera/včera/Db/2/advmod/Functor=2:TWHEN četl/číst/VpYS---XR/0/root
      knihu/kniha/NNFS4/2/obj/Functor=2:PAT roku/rok/NNIS2/3/nmod
      hodinu/hodina/NNFS4/2/obl/Functor=2:THL`);
    const syntax = new Syntax(read, importedTree(read));
    const cleaner = new Cleaner({ drop: [], timeTest: 'head', lists: {} }, DEFAULT_LANGUAGE);
    expect(
      values(
        timeTests([[observe(syntax, cleaner, DEFAULT_LANGUAGE)[0], syntax]], {}, DEFAULT_LANGUAGE),
      ),
    ).toEqual([
      ['head', 2, 100, 0, 0],
      ['any', 2, 50, 50, 0],
      ['content', 2, 100, 0, 0],
      ['half', 2, 50, 50, 0],
    ]);
  });
});
