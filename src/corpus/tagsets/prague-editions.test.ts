import { expect, test } from 'vitest';
import { morphologyOfForm } from '../morphology';

const morfcatOf = (form, lemma, subtype) =>
  morphologyOfForm(form, { layer: '', lemma, tag: subtype.padEnd(15, '-'), upos: '', feats: '' })
    .morfcat;

test.each([
  ['jim', 'on', 'PP', 'PE'],
  ['němu', 'on', 'P5', 'PE'],
  ['mu', 'on', 'PH', 'P5'],
  ['jejich', 'jeho', 'PS', 'P9'],
  ['nichž', 'jenž', 'P9', 'P4'],
  ['někým', 'někdo', 'PZ', 'PK'],
  ['kdo', 'kdo', 'PK', 'PQ'],
  ['což', 'což-1', 'PE', 'PQ'],
  ['nic', 'nic', 'PW', 'PY'],
  ['pět', 'pět-1`5', 'Cn', 'Cl'],
  ['dvěma', 'dva`2', 'Cl', 'Cn'],
  ['kolikátý', 'kolikátý', 'Cz', 'Cw'],
])('%s means the same in PDT 2.0 and in PDT-C', (form, lemma, older, newer) => {
  expect(morfcatOf(form, lemma, newer)).toBe(morfcatOf('', '', older));
  expect(morfcatOf(form, lemma, older)).toBe(morfcatOf('', '', older));
});
