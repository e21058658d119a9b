import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lemmaOf } from '../../corpus/morphology';
import { readFiles } from '../../testing/bytes';
import { lacksShared, sharedPath } from '../../testing/shared';

const WORDS = [
  'Dům dům NOUN Case=Nom 2 nsubj',
  'stál stát VERB Tense=Past 0 root',
  'u u ADP Case=Gen 4 case',
  'řeky řeka NOUN Case=Gen 2 obl',
  '. . PUNCT _ 2 punct',
].map((line) => line.split(' '));

/** Three sentences of CoNLL-U, each word with the changes that `change` gives. */
function file(change, words = WORDS) {
  const lines = words.map(([form, lemma, upos, feats, head, relation], i) => {
    const word = { form, lemma, upos, feats, head, relation };
    const { tag = '_', ...w } = { ...word, ...change(word, i) };
    return [i + 1, w.form, w.lemma, w.upos, tag, w.feats, w.head, w.relation, '_', '_'].join('\t');
  });
  return `${lines.join('\n')}\n\n`.repeat(3);
}
const read = (text) => readFiles({ file: text });
const warningsOf = async (text) =>
  (await read(text)).problems
    .filter(({ outcome }) => outcome === 'warning')
    .map(({ cause }) => cause);

test.each([
  [/no lemmas/, file(() => ({ lemma: '_' }))],
  [/lemmas are "<unknown>"/, file(() => ({ lemma: '<unknown>' }))],
  [/only forms, so "stál"/, file(({ form }) => ({ lemma: form.toLowerCase() }))],
  [/choices/, file(({ lemma }) => ({ lemma: lemma.replace('stát', 'stát|stanout') }))],
  [/Most of the words are "s1"/, file(() => ({ form: 's1' }))],
  [/numbers, ids or tags/, file((_, i) => ({ form: `w${i}` }))],
  [/No word is a verb/, file(() => ({ upos: 'X' }))],
  [/slots of frames/, file(({ feats }) => ({ feats: `${feats}Gender=Fem` }))],
  [/chains/, file((_, i) => ({ head: i }))],
  [/run together/, file(() => ({ head: '_', relation: '_' }), [...WORDS, ...WORDS, ...WORDS])],
  [
    /a sentence of its own/,
    WORDS.map((word) => file(() => ({ head: '_', relation: '_' }), [word])).join(''),
  ],
])('%s', async (cause, text) => {
  expect(await warningsOf(text)).toEqual([expect.stringMatching(cause)]);
});

test('a sound file has no warning, also with features in lower case', async () => {
  const lower = await read(file(({ feats }) => ({ feats: feats.toLowerCase() })));
  expect(lower.sentences).toEqual((await read(file(() => ({})))).sentences);
  expect(lower.problems).toMatchObject([{ outcome: 'repaired' }]);
});

test('of a tagger’s choices, the first is the lemma', async () => {
  const { sentences } = await read(file(({ lemma }) => ({ lemma: `${lemma}|jiné` })));
  expect(lemmaOf(sentences[0].words[1])).toBe('stát');
});

test.skipIf(lacksShared)('real treebanks have no warning', async () => {
  const folder = sharedPath('data/treebanks/dev');
  for (const name of readdirSync(folder).filter((each) => each.includes('.conllu')))
    expect([name, await warningsOf(readFileSync(`${folder}/${name}`))]).toEqual([name, []]);
});
