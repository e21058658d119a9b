import { expect, test } from 'vitest';
import { entry, frame, MODEL, seen, studied, times } from '../../../testing/lexicon';
import { keyOfOccurrence } from '../../editing/assignments';
import { coverageOf } from './coverage';
import { Matcher } from './match';

const GIVING = [
  entry('dát', [
    frame('give', 'ACT(1) ADDR(3) PAT(4)'),
    frame('put', 'ACT(1) PAT(4) DIR3'),
    frame('heed', 'ACT(1) DPHR(pozor-2.S4) PAT(na+4)'),
    frame('show', 'ACT(1) DPHR(najevo) PAT(4,že)'),
    frame('prefer', 'ACT(1) CPHR("{přednost}.4") ADDR(3)'),
    frame('inform', 'ACT(1) DPHR(na vědomí) PAT(4) ADDR(3)'),
  ]),
  entry('dát se', [frame('start', 'ACT(1) PAT(do+2)')]),
];

function verdict(entries, verb, members, fields) {
  const { frame, fit } = new Matcher(MODEL, entries).match(
    MODEL.readingsOf(seen(verb, members, fields)),
  );
  return fit === 'unexplained' ? fit : `${frame.id} ${fit}`;
}

test.each([
  ['#1/nsubj #3/obl:arg #4/obj/kniha', 'give sure'],
  ['#3/obl:arg #4/obj/kniha v#6/obl/škola', 'give sure'],
  ['#4/obj/kolo do#2/obl/sklep', 'put sure'],
  ['#4/obj/kolo na#4/obl/střecha', 'put sure'],
  ['#4/obj/kolo domů#Db/advmod/domů', 'put sure'],
  ['#4/obj/pozor na#4/obl:arg/pes', 'heed sure'],
  ['najevo#Db/advmod/najevo že/ccomp', 'show sure'],
  ['#3/obl:arg #4/obj/přednost', 'prefer sure'],
  ['#3/obl:arg #4/obj/zpráva na#4/obl/vědomí', 'inform sure'],
  ['se/expl:pv do#2/obl:arg/práce', 'start sure'],
  ['#4/obj/kniha', 'give doubtful'],
  ['infin/xcomp', 'unexplained'],
])('dát %s is %s', (members, expected) => {
  expect(verdict(GIVING, 'dát', members)).toBe(expected);
});

test('a passive has the frame of its active', () => {
  expect(verdict(GIVING, 'dát', '#1/nsubj:pass/kolo do#2/obl/sklep', { passive: true })).toBe(
    'put sure',
  );
});

test.each([
  ['jít', 'ACT(o+4) PAT(3)', 'kam#Db/advmod/kam'],
  ['stát', 'ACT(1) LOC', '#1/nsubj/co se/expl:pv'],
  ['čekat', 'ACT(1)', 'na#4/obl:arg/vlak'],
  ['mít', 'ACT(1) CPHR("{vliv}.4")', '#4/obj/pes'],
  ['dát', 'ACT(1) DPHR(najevo) PAT(4)', '#4/obj/kniha'],
])('%s %s does not explain %s', (verb, notation, members) => {
  for (const status of ['draft', 'written']) {
    expect(verdict([entry(verb, [frame('a', notation, { status })])], verb, members)).toBe(
      'unexplained',
    );
  }
});

test('frames with the same slots are in doubt, until assigned sentences tell them apart', () => {
  const uses = [...times(4, 'hrát', '#4/obj/fotbal'), ...times(4, 'hrát', '#4/obj/sonáta')];
  const { model, evidence } = studied(uses);
  const frames = [frame('sport', 'ACT(1) PAT(4)'), frame('music', 'ACT(1) PAT(4)')];
  expect(coverageOf(model, [entry('hrát', frames)], evidence)).toMatchObject({
    sure: 0,
    doubtful: 8,
  });

  const assignments = [0, 1, 4, 5].map((i) => ({
    id: keyOfOccurrence(uses[i]),
    to: i < 4 ? 'sport' : 'music',
  }));
  const coverage = coverageOf(model, [entry('hrát', frames, { assignments })], evidence);
  expect(coverage.frames).toEqual([...Array(4).fill('sport'), ...Array(4).fill('music')]);
  expect(coverage.sure).toBe(8);
});

test('assignments override matching, and errors leave the share', () => {
  const uses = ['#3/obl:arg #4/obj', ...Array(3).fill('infin/xcomp'), 'o#6/obl:arg'].map((each) =>
    seen('dát', each),
  );
  const to = (i, target) => ({ id: keyOfOccurrence(uses[i]), to: target });
  const assignments = [to(0, 'put'), to(1, 'gone'), to(4, 'tagging-error')];
  const { model, evidence } = studied(uses);
  const coverage = coverageOf(model, [{ ...GIVING[0], assignments }], evidence);
  expect(coverage).toMatchObject({ sure: 1, doubtful: 0, unexplained: 3, errors: 1 });
  expect(Object.fromEntries(coverage.byFrame)).toEqual({ put: 1 });
  expect(coverage.observed.get('infin')).toMatchObject({ unexplained: 3, explainedBy: undefined });
});
