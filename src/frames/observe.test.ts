import { expect, test } from 'vitest';
import { importedTree } from '../corpus/tree';
import { DEFAULT_SETTINGS } from '../pipeline/settings';
import { readCases } from '../testing/case-file';
import { sentence } from '../testing/sentences';
import { Cleaner } from './cleaning';
import { printFrame } from './frame';
import { observe } from './observe';
import { lacksCase } from './slot';
import { Syntax } from './syntax';

function framesOf(parsed, cleaning = {}) {
  const cleaner = new Cleaner({ ...DEFAULT_SETTINGS.cleaning, ...cleaning });
  const syntax = new Syntax(parsed, importedTree(parsed));
  return observe(syntax, cleaner, lacksCase([parsed]))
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
