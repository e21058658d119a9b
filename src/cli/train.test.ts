import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ramec, scratch } from '../testing/command';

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
