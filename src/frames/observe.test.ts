import { expect, test } from 'vitest';
import { importedTree } from '../corpus/tree';
import { DEFAULT_LANGUAGE } from '../languages/registry';
import { DEFAULT_SETTINGS } from '../pipeline/settings';
import { readCases } from '../testing/case-file';
import { sentence } from '../testing/sentences';
import { Cleaner } from './cleaning';
import { printFrame } from './frame';
import { observe } from './observe';
import { lacksCase, namingFor } from './slot';
import { Syntax } from './syntax';

function framesOf(parsed, cleaning = {}) {
  const cleaner = new Cleaner({ ...DEFAULT_SETTINGS.cleaning, ...cleaning }, DEFAULT_LANGUAGE);
  const syntax = new Syntax(parsed, importedTree(parsed));
  return observe(syntax, cleaner, namingFor(DEFAULT_LANGUAGE, lacksCase([parsed])))
    .map(({ verb, passive, frame, complements }) => {
      const dropped = complements.filter(({ droppedBy }) => droppedBy).map(({ slot }) => slot);
      const note = dropped.length > 0 ? `, without ${dropped.join(' ')}` : '';
      return `${verb}${passive ? ', passive' : ''}: ${printFrame(frame)}${note}`;
    })
    .join('\n');
}

const cases = readCases(new URL('cases.txt', import.meta.url));

test.each(cases)('$name', ({ ud, prague, frames }) => {
  for (const tree of [ud, prague].filter(Boolean)) expect(framesOf(sentence(tree))).toBe(frames);
});

test.each([
  [
    'Petr/Petr/NNMS1/4/nsubj je/být/VB-S---3P-AA/4/cop můj/můj/PSYS1/4/det učitel/učitel/NNMS1/0/root',
    'být: 2x(#1)',
  ],
  ['že/že/J,/3/mark je/být/VB-S---3P-AA/3/cop starý/starý/AAMS1/0/root', 'být: ADJ#1'],
  ['Je/být/VB-S---3P-AA/3/cop v/v/RR--6/3/case lese/les/NNIS6/0/root', 'být: v#6'],
  ['Bůh/bůh/NNMS1/2/nsubj je/být/VB-S---3P-AA/0/root', 'být: #1'],
  ['Spal/spát/VpYS/0/root jsem/být/VB-S---1P-AA/1/aux', 'spát: ∅'],
])('být is observed when it is switched on, unless it is an auxiliary: %#', (tree, frames) => {
  expect(framesOf(sentence(tree), { withCopula: true })).toBe(frames);
  expect(framesOf(sentence(tree))).not.toContain('být');
});

test('an enhanced graph decides what conjuncts share', () => {
  const parsed = sentence(
    'Dopis/dopis/NNIS4/2/obj dočetl/dočíst/VpYS/0/root a/a/J^/4/cc usnul/usnout/VpYS/2/conj',
  );
  parsed.words[3].deps = '0:root|2:conj';
  parsed.words[0].deps = '2:obj';
  expect(framesOf(parsed)).toBe('dočíst: #4\nusnout: ∅');
  parsed.words[0].deps = '2:obj|4:obj';
  expect(framesOf(parsed)).toBe('dočíst: #4\nusnout: #4');
});

test('each step of cleaning has its own switch', () => {
  const { ud } = cases.find(({ name }) => name.startsWith('cleaning'));
  const first = (drop) => framesOf(sentence(ud), { drop }).split('\n')[0];
  expect(first([])).toBe('dát: kdyby najevo#Db snad#TT také#Db včera#Db');
  expect(first(['particles'])).toMatch(/without snad#TT$/);
  expect(first(['focusingWords'])).toMatch(/without také#Db$/);
  expect(first(['timeAdverbs'])).toMatch(/without včera#Db$/);
  expect(first(['causalConjunctions'])).toMatch(/without kdyby$/);
});

test.each([
  ['v/v/RR--4/3/case pátek/pátek/NNIS4/1/obl', 'head any content half'],
  ['po/po/RR--6/4/case dvou/dva/ClXP6/4/nummod dnech/den/NNIP6/1/obl', 'head any content'],
  ['celý/celý/AAIS4/3/amod den/den/NNIS4/1/obl', 'head any half'],
  ['na/na/RR--6/3/case konci/konec/NNIS6/1/obl roku/rok/NNIS2/3/nmod', 'any'],
  ['rok/rok/NNIS1/1/nsubj', ''],
])('the tests that take %s for TIME: %s', (phrase, passing) => {
  const parsed = sentence(`Přišel/přijít/VpYS/0/root ${phrase}`);
  const tests = ['head', 'any', 'content', 'half', 'off'];
  expect(
    tests.filter((timeTest) => framesOf(parsed, { timeTest }).includes('TIME')).join(' '),
  ).toBe(passing);
});
