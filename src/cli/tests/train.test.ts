import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ramec, scratch } from '../../testing/command';

// Upside down, so that only training can explain a parse like it.
const TREEBANK = `1\tPes\tpes\tNOUN\tNNMS1-----A----\t_\t0\troot\t_\t_
2\tspí\tspát\tVERB\tVB-S---3P-AA---\t_\t1\tacl\t_\t_

`;
const FEATURES = `weights "my.model"
use "cs/reduction"
arc word.lemma head.lemma
arc word.form head.form
arc word.lemma head.form
arc word.form head.lemma
label word.cat`;

test('a trained model parses, by its own path or named in a grammar', () => {
  const path = scratch({ 'my.statistical': FEATURES });
  const [model, features] = [path('my.model'), path('my.statistical')];
  expect(ramec(['train', '--out', model, '--features', features], TREEBANK).status).toBe(0);
  for (const parser of [model, features]) {
    expect(ramec(['parse', '--parser', parser], TREEBANK).stdout).toContain('\t1\tacl\t');
  }
  writeFileSync(model, readFileSync(model, 'utf8').slice(0, -50));
  expect(ramec(['parse', '--parser', model], TREEBANK)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/my\.model: The model is damaged/),
  });
});

test('training replaces no file but a model, and writes none without trees', () => {
  const path = scratch({ 'a.conllu': TREEBANK });
  expect(ramec(['train', '--out', path('a.conllu')], TREEBANK).status).toBe(2);
  expect(readFileSync(path('a.conllu'), 'utf8')).toBe(TREEBANK);
  const bare = TREEBANK.replace(/\d\t(root|acl)/g, '_\t_');
  expect(ramec(['train', '--out', path('m')], bare)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nothing to train on'),
  });
  expect(existsSync(path('m'))).toBe(false);
});

const ENGLISH = ['dog', 'cat', 'horse', 'child']
  .flatMap((noun) =>
    ['sleeps', 'runs', 'waits'].map(
      (verb) => `1\tThe\tthe\tDET\tDT\t_\t2\tdet\t_\t_
2\t${noun}\t${noun}\tNOUN\tNN\t_\t3\tnsubj\t_\t_
3\t${verb}\t${verb.slice(0, -1)}\tVERB\tVBZ\t_\t0\troot\t_\t_

`,
    ),
  )
  .join('');

test('another language is trained with no Czech grammar, and parsed with no Czech table', () => {
  const path = scratch({ 'en_x-ud-train.conllu': ENGLISH, 'd.tsv': 'lemma\tframe\nrun\tACT\n' });
  const [treebank, model] = [path('en_x-ud-train.conllu'), path('en.model')];
  expect(ramec(['train', treebank, '--out', model]).status).toBe(0);
  expect(JSON.parse(readFileSync(model, 'utf8'))).toMatchObject({ language: 'en', guide: '' });
  const parse = (...flags) => ramec(['parse', treebank, '--parser', model, ...flags]);
  for (const flags of [[], ['--adapt']]) {
    expect(parse(...flags).stdout.replace(/^#.*\n/gm, '')).toBe(ENGLISH);
  }
  expect(parse('--dictionary', path('d.tsv'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no table of government for English'),
  });
  // Nothing is parsed, so nothing is lacking.
  expect(ramec(['frames', treebank, '--dictionary', path('d.tsv')]).status).toBe(0);
});
