import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LabelCounter, NO_LABELS } from '../corpus/labels';
import { importedTree } from '../corpus/tree';
import { Searched } from '../search/attributes';
import { readGrew } from '../search/grew';
import { readCorpus } from '../testing/bytes';
import { sentence } from '../testing/sentences';
import { wordsOf } from './correction';
import { LabelChecks } from './label-checks';
import { patternOf, reattached, reattachmentOf, usualLikeness } from './recurrence';
import { retagged } from './retagging';
import { violationsIn } from './violations';

// The tags and trees are model-labelled.
const { sentences: DEMO } = await readCorpus(readFileSync('public/demo/treebank.conllu'));

const analysis = (text) => {
  const [tag, upos, feats] = text.split(' ').map((column) => column.replace(/^_$/, ''));
  return { layer: '', lemma: 'x', tag, upos, feats };
};
const labelsOf = (...analyses) =>
  new LabelCounter()
    .add({ words: analyses.map((each) => ({ form: 'x', analyses: [analysis(each)] })) }, [
      'obl:npmod',
    ])
    .labels();
const ENGLISH = labelsOf(
  'NN NOUN Number=Sing',
  'NNS NOUN Number=Plur',
  'VBD VERB Mood=Ind|Tense=Past',
  'VB VERB VerbForm=Inf',
);

describe('tag and features stay in step', () => {
  const NOUN = 'NNFS1-----A---- NOUN Case=Nom|Gender=Fem|NameType=Geo|Number=Sing';
  test.each([
    [
      NOUN,
      { tag: 'NNFS4-----A----' },
      'NNFS4-----A---- NOUN Case=Acc|Gender=Fem|NameType=Geo|Number=Sing',
    ],
    [
      NOUN,
      { tag: 'NNIP1-----A----' },
      'NNIP1-----A---- NOUN Animacy=Inan|Case=Nom|Gender=Masc|NameType=Geo|Number=Plur',
    ],
    [NOUN, { tag: 'Db-------------' }, 'Db------------- ADV _'],
    [
      NOUN,
      { feats: 'Number=Plur|Gender=Masc|Case=Dat|Animacy=Anim' },
      'NNMP3-----A---- NOUN Animacy=Anim|Case=Dat|Gender=Masc|Number=Plur',
    ],
    ['NNFS1-----A---- _ _', { tag: 'NNFS4-----A----' }, 'NNFS4-----A---- _ _'],
    ['_ NOUN Case=Nom', { feats: 'Case=Acc' }, '_ NOUN Case=Acc'],
    ['k1gFnSc1 NOUN Case=Nom|Gender=Fem', { tag: 'k1gFnSc3' }, 'k1gFnSc3 NOUN Case=Dat|Gender=Fem'],
    ['NN NOUN Number=Sing|Typo=Yes', { tag: 'NNS' }, 'NNS NOUN Number=Plur|Typo=Yes'],
    ['NN NOUN Number=Sing', { tag: 'VBD' }, 'VBD VERB Mood=Ind|Tense=Past'],
    ['NN NOUN Number=Sing', { feats: 'Number=Plur' }, 'NNS NOUN Number=Plur'],
    ['NN NOUN _', { upos: 'VERB' }, 'VB VERB _'],
  ])('%s with %j is %s', (before, change, after) => {
    expect(retagged('x', analysis(before), change, ENGLISH)).toEqual(analysis(after));
  });
});

test.each([
  ['relation', 'nsbuj', 'nsubj'],
  ['relation', 'obl:npmod', undefined],
  ['relation', 'obl:arh', 'obl:arg'],
  ['relation', 'Sb', expect.any(String)],
  ['upos', 'noun', 'NOUN'],
  ['tag', 'NNZ', 'NN'],
  ['feats', 'Case=Acc|Numbr=Sing', 'Case=Acc|Number=Sing'],
  ['feats', 'Gender=Fem,Neut', undefined],
])('the %s %s was meant as %s', (kind, text, meant) => {
  expect(new LabelChecks(ENGLISH, false).objectionTo(kind, text)?.meant).toEqual(meant);
});

test("a tree in the Prague style takes Prague's functions", () => {
  const checks = new LabelChecks(NO_LABELS, true);
  expect(['Obj_Co', 'obj'].map((text) => checks.objectionTo('relation', text)?.meant)).toEqual([
    undefined,
    'Obj',
  ]);
});

describe('the rules of UD', () => {
  const faultsOf = (input) =>
    violationsIn(input, importedTree(input)).map(
      ({ word, message }) => `${input.words[word].form} ${message}`,
    );

  test.each([
    ['a/a/NOUN:/2/nsbuj b/b/VERB:/0/root', 'a has the relation nsbuj'],
    ['a/a/NOUN:/2/root b/b/VERB:/0/root', 'a has a head'],
    ['a/a/NOUN:/2/conj b/b/VERB:/0/root', 'a is conj, so its head must stand before it'],
    ['a/a/NOUN:/2/nsubj b/b/VERB:/0/root c/c/VERB:/2/csubj', 'c is a second subject'],
    ['a/a/NOUN:/2/obj b/b/VERB:/0/root c/c/NOUN:/2/obj', 'c is a second obj'],
    ['a/a/NOUN:/2/advmod b/b/VERB:/0/root', 'a is NOUN, so it cannot be advmod'],
    ['a/a/PUNCT:/2/obj b/b/VERB:/0/root', 'a is PUNCT'],
    ['a/a/NOUN:/2/nsubj b/b/AUX:/3/aux c/c/VERB:/0/root', 'a depends on a word that is aux'],
    ['a/a/NOUN:/2/nsubj b/b/VERB:/0/root c/c/PUNCT:/1/punct', 'c is punctuation'],
  ])('%s: %s', (words, fault) => {
    expect(faultsOf(sentence(words))).toEqual([expect.stringContaining(fault)]);
  });

  test.each([
    'a/a/NOUN:/3/nsubj:outer b/b/NOUN:/3/nsubj c/c/VERB:/0/root',
    'a/a/ADP:/3/advmod b/b/NOUN:/1/fixed c/c/VERB:/0/root',
    'a/a/NNFS1/2/Sb b/b/VB-S/0/Pred',
  ])('%s keeps them', (words) => expect(faultsOf(sentence(words))).toEqual([]));

  test('a tag may not contradict the features', () => {
    const word = {
      form: 'a',
      head: 0,
      relation: 'root',
      analyses: [analysis('NNFS4-----A---- NOUN Case=Nom')],
    };
    expect(faultsOf({ ...sentence('a'), words: [word] })).toEqual([
      'a has Case=Acc in its tag, but Case=Nom in its features.',
    ]);
  });

  test('the demo keeps them', () => expect(DEMO.flatMap(faultsOf)).toEqual([]));
});

describe('a correction recurs', () => {
  const wrong = (verb, preposition, noun) =>
    sentence(
      `${verb}/${verb}/Vf/0/root knihu/kniha/NNFS4/1/obj ${preposition}/${preposition}/RR/4/case ${noun}/2/nmod`,
    );
  const FIRST = wrong('dát', 'na', 'stůl/stůl/NNIS4');
  const before = importedTree(FIRST);
  const after = {
    ...before,
    parents: before.parents.with(3, 0),
    relations: before.relations.with(3, 'obl'),
  };
  const change = reattachmentOf(FIRST, before, after, 3);

  test.each([
    [wrong('dát', 'na', 'polici/police/NNFS4'), {}, [[3, 0]]],
    [wrong('dát', 'na', 'polici/police/NNFS4'), { word: true }, []],
    [wrong('dát', 'na', 'polici/police/NNFS6'), {}, []],
    [wrong('dát', 'pro', 'děti/dítě/NNFP4'), {}, []],
    [wrong('číst', 'na', 'stůl/stůl/NNIS4'), {}, []],
    [wrong('číst', 'na', 'stůl/stůl/NNIS4'), { head: false }, [[3, 0]]],
  ])('case %#', (other, likeness, places) => {
    const found = [];
    const query = readGrew(patternOf(change, { ...usualLikeness(change), ...likeness }));
    query.find(new Searched(other, importedTree(other)), ({ nodes }) =>
      found.push(nodes.slice(0, 2)),
    );
    expect(found).toEqual(places);
  });

  test('and is made alike, unless that would make a cycle', () => {
    const words = wordsOf(FIRST, before);
    expect(reattached(FIRST, words, change)[3]).toEqual({ id: '4', head: 1, relation: 'obl' });
    expect(reattached(FIRST, words, { word: 1, head: 3, relation: 'obl' })).toBe(words);
  });

  test('every pattern finds the place that it was made from', () => {
    for (const each of DEMO.slice(0, 40)) {
      const tree = importedTree(each);
      for (const word of tree.parents.keys()) {
        const made = reattachmentOf(
          each,
          tree,
          { ...tree, relations: tree.relations.with(word, 'dep') },
          word,
        );
        if (!made) continue;
        const found = [];
        readGrew(patternOf(made, { word: true, head: true })).find(
          new Searched(each, tree),
          ({ nodes }) => found.push(nodes[0]),
        );
        expect(found).toContain(word);
      }
    }
  });
});
