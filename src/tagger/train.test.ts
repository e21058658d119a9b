import { expect, test } from 'vitest';
import { readCorpus } from '../testing/bytes';
import { sentence } from '../testing/sentences';
import { untagged } from '../testing/tagger';
import { toyTreebank } from '../testing/toy-treebank';
import { Conjugator } from './conjugator';
import { readTagger, writeTagger } from './model';
import { Tagger } from './tagger';
import { trainTagger } from './train';

const { sentences } = await readCorpus(toyTreebank());
const text = writeTagger(trainTagger(sentences, { language: 'en' }));

function tagsOf(model: string, words: string) {
  const tagger = new Tagger(readTagger(model));
  const { words: tagged } = tagger.tag(untagged(words, tagger));
  return tagged.map(({ analyses: [{ lemma, upos }] }) => `${lemma}/${upos}`).join(' ');
}

test('a trained tagger cuts words as its treebank does, and guesses unknown ones', () => {
  expect(tagsOf(text, "The cat didn't greet the plumbers.")).toBe(
    'the/DET cat/NOUN do/AUX not/PART greet/VERB the/DET plumber/NOUN ./PUNCT',
  );
  expect(tagsOf(text, 'The baker wanted the dogs.')).toContain('want/VERB');
});

test('it lists the forms that it has met', () => {
  const conjugator = new Conjugator(new Tagger(readTagger(text)));
  expect(['watch', 'dog'].map((verb) => conjugator.formsOf(verb))).toEqual([
    ['watch', 'watched'],
    [],
  ]);
});

test('one sentence is enough to train on, and none is not', () => {
  const model = writeTagger(trainTagger([sentence('Prší/pršet/VB-S---3P')], { language: 'cs' }));
  expect(tagsOf(model, 'Prší')).toBe('pršet/VERB');
  expect(tagsOf(model, 'Sněží 5 dní?').split(' ')).toHaveLength(4);
  expect(() => trainTagger([], { language: 'cs' })).toThrow(/no sentence with tags/);
});

test.each([
  [text.slice(0, -100), /damaged or cut short/],
  [text.replace('"en"', '"de"'), /damaged/],
  [text.replace('"version": 1', '"version": 2'), /version 2 .* Update Ramec/],
  ['{"format": "ramec-model"}', /no tagger/],
])('a file that is no whole tagger is refused', (written, message) => {
  expect(() => readTagger(written)).toThrow(message);
});
