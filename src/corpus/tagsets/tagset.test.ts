import { expect, test } from 'vitest';
import { analysisFeatures, morphologyOf, uposOf } from '../morphology';
import { brnoAlternatives } from './brno';
import { openCorporaAsUniversal } from './opencorpora';
import { tagsetOfTag } from './tagset';

const analysis = (lemma, tag) => ({ layer: '', lemma, tag, upos: '', feats: '' });

// The tags are model-labelled.
test.each([
  ['ženu', 'žena', 'k1gFnSc4', 'žena', 'NNFS4-----A----', 'NOUN'],
  ['lepší', 'dobrý', 'k2eAgMnPc1d2', 'dobrý', 'AAMP1----2A----', 'ADJ'],
  ['se', 'sebe', 'k3xPyFc4', 'se', 'P7-X4----------', 'PRON'],
  ['sebou', 'sebe', 'k3xPyFc7', 'se', 'P6-X7----------', 'PRON'],
  ['nás', 'my', 'k3xPp1nPc2', 'já', 'PP-P2--1-------', 'PRON'],
  ['kterou', 'který', 'k3yRgFnSc4', 'který', 'P4FS4----------', 'DET'],
  ['pět', 'pět', 'k4xCnSc4', 'pět', 'Cn-S4----------', 'NUM'],
  ['nešla', 'jít', 'k5eNaImAgFnS', 'jít', 'VpFS---XR-NA---', 'VERB'],
  ['bude', 'být', 'k5eAaImBp3nS', 'být', 'VB-S---3F-AA---', 'AUX'],
  ['bych', 'by', 'kYmCp1nS', 'být', 'Vc-S---1-------', 'AUX'],
  ['aby', 'aby', 'kYmCp3nS', 'aby', 'J,-------------', 'SCONJ'],
  ['zde', 'zde', 'k6eAd1', 'zde', 'Db-------------', 'ADV'],
  ['ve', 'v', 'k7c6', 'v', 'RV--6----------', 'ADP'],
  ['?', '?', 'k?', '?', 'Z:-------------', 'PUNCT'],
])('%s, %s %s, is what Prague calls %s %s', (form, lemma, tag, pragueLemma, pragueTag, upos) => {
  const prague = analysisFeatures(form, analysis(pragueLemma, pragueTag));
  expect(analysisFeatures(form, analysis(lemma, tag)) === prague).toBe(true);
  expect(uposOf(form, analysis(lemma, tag))).toBe(upos);
});

test('a comma joins Brno alternatives, unless it is the value', () => {
  expect(brnoAlternatives('k8xC,k8xS')).toEqual(['k8xC', 'k8xS']);
  expect(brnoAlternatives('kIx,')).toEqual(['kIx,']);
  expect(brnoAlternatives('kIx,,k9')).toEqual(['kIx,', 'k9']);
});

test.each([
  ['NOUN,inan,masc,sing,loc2', 'лес', 'noun(noun)', ['lok']],
  ['VERB,perf,tran,femn,sing,past,indc', 'дал', 'verb(particactive)', []],
  ['PRTS,perf,past,pssv,masc,sing', 'дан', 'verb(particpassive)', []],
  ['ADJF,Apro,femn,sing,ablt', 'который', 'pron(jaky)', ['instr']],
  ['CONJ', 'что', 'conj(subord)', []],
  ['CONJ', 'и', 'conj(coord)', []],
])('%s of %s is %s', (tag, lemma, morfcat, cases) => {
  const read = { ...analysis(lemma, tag), ...openCorporaAsUniversal(tag, lemma) };
  expect(morphologyOf(read)).toMatchObject({ morfcat, cases });
});

test('a tag is told by its shape, and a word is no tag', () => {
  expect(
    ['NNFS1-----A-----', 'kA', 'NOUN', 'NPRO,sing', 'NN', 'kdo', 'k'].map(tagsetOfTag),
  ).toEqual(['prague', 'brno', 'universal', 'opencorpora', 'penn', undefined, undefined]);
});
