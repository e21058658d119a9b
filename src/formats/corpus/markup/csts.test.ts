import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectLayer } from '../../../corpus/layers';
import { wordFeatures } from '../../../corpus/morphology';
import { textOf } from '../../../corpus/tokens';
import { readCorpus } from '../../../testing/bytes';
import { lacksShared, sharedPath } from '../../../testing/shared';
import { asConllu, writeConllu } from '../conll/conllu-writer';

const FILE = `<csts lang=cs>
<doc file="a" id="1"><a><mod>s</a><c><p n=1>
<s id="empty">
<s id=one>
<w spell>ženuu
<f cap>Ženu<l>hnát_:T<t>VB-S---1P-AA---<MMl>žena<MMt>NNFS4-----A----<MMl>hnát_:T<MMt>VB-S---1P-AA---<MDl src="a">žena<MDt src="a">NNFS4-----A----<MDl src=b>hnát<MDt src=b>VB-S---1P-AA---<A>Pred<r>10<g>0
<d><<l>&lt;<t>Z:-------------<A>AuxG<r>20<g>10
<D>
<f>&Ccaron;&amp;S<A>Obj<r>30<g>10
</c></doc></csts>
`;

test('words, entities, spacing and the tree are read; headers and <w> are not words', async () => {
  const { sentences, problems } = await readCorpus(FILE);
  expect(problems).toEqual([]);
  expect(sentences).toMatchObject([{ id: 'one', line: 4 }]);
  expect(textOf(sentences[0])).toBe('Ženu <Č&S');
  expect(sentences[0].words.map(({ head, relation }) => `${head} ${relation}`)).toEqual([
    '0 Pred',
    '1 AuxG',
    '1 Obj',
  ]);
});

test.each([
  [undefined, ['žena', 'hnát_:T']],
  ['manual', ['hnát_:T']],
  ['desam', ['žena']],
  ['b', ['hnát']],
])('the layer %s', async (layer, lemmas) => {
  const { words } = selectLayer((await readCorpus(FILE)).sentences[0], layer);
  expect(words[0].analyses.map(({ lemma }) => lemma)).toEqual(lemmas);
  expect(words[1].analyses).toMatchObject([{ lemma: '<' }]);
});

test.each([
  ['<g>10\n<D>', '<g>99\n<D>', 7, /<g>99 names no word/],
  ['<g>0', '<g>20', 4, /cycle/],
  ['<f cap>Ženu', '<f cap>', 6, /no word in it/],
])('with %j as %j the sentence is skipped', async (good, bad, line, cause) => {
  expect(await readCorpus(FILE.replace(good, bad))).toEqual({
    sentences: [],
    problems: [{ line, outcome: 'skipped', cause: expect.stringMatching(cause) }],
  });
});

test('ambiguous words stay ambiguous through CoNLL-U', async () => {
  const { sentences } = await readCorpus(readFileSync('public/demo/ambiguous.csts'));
  const converted = await readCorpus(sentences.map(asConllu).map(writeConllu).join(''));
  const ids = (all) => all.flatMap(({ words }) => words.map(wordFeatures));
  const before = ids(sentences);
  expect(ids(converted.sentences).every((features, i) => features === before[i])).toBe(true);
});

test('whatever is read from a damaged file converts to valid CoNLL-U', async () => {
  const debris = fc.constantFrom(
    '',
    '<',
    '>',
    '<f>',
    '<s>',
    '<g>1',
    '<t>',
    '\t',
    '\n',
    ' ',
    '&#9;',
    '"',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 20, max: FILE.length }),
      fc.nat(8),
      debris,
      async (at, cut, put) => {
        const { sentences } = await readCorpus(FILE.slice(0, at) + put + FILE.slice(at + cut));
        const text = sentences.map((each) => writeConllu(asConllu(selectLayer(each)))).join('');
        expect((await readCorpus(text)).sentences).toHaveLength(sentences.length);
      },
    ),
    { numRuns: 2000 },
  );
});

test.skipIf(lacksShared)('the gzipped ISO-8859-2 sample of PDT 1.0', async () => {
  const { sentences, problems } = await readCorpus(
    readFileSync(sharedPath('data/formats/csts/ca01.am.gz')),
  );
  expect(problems).toEqual([]);
  expect(textOf(sentences[0])).toBe('Celní unie v ohrožení');
  expect(sentences).toHaveLength(5);
});

test('words in a comment of several lines are not read', async () => {
  const { sentences } = await readCorpus('<s id=1>\n<f>Prší\n<!--\n<f>Sněží\n-->\n<d>.\n');
  expect(sentences.map(textOf)).toEqual(['Prší .']);
});
