import { expect, test } from 'vitest';
import { entry, frame, seen, studied, times } from '../../testing/lexicon';
import { keyOfOccurrence } from './assignments';
import { joined, lexemeOf } from '../entries/lexeme';
import { suggestAttributes } from '../model/drafting/attributes';
import { coverageOf } from '../model/matching/coverage';
import { draftVerb } from '../model/drafting/draft';
import { fillersOf, splitAmong } from '../model/matching/fillers';
import { Matcher } from '../model/matching/match';
import { senseOf } from '../model/drafting/new-sense';
import { printSlots } from '../entries/notation';
import { assigned, assignedElsewhere, placesOf, ruled } from './sorting';

const withObjects = (verb, words) => words.split(' ').map((word) => seen(verb, `#4/obj/${word}`));
const twins = (verb) => [entry(verb, [frame('a', 'ACT(1) PAT(4)'), frame('b', 'ACT(1) PAT(4)')])];

function placed(entries, attestations) {
  const { model, evidence } = studied(attestations);
  return placesOf(attestations, entries, coverageOf(model, entries, evidence))
    .map((id) => id ?? '-')
    .join('');
}

function underFrame(headword, own, attestations) {
  const { model, evidence } = studied(attestations);
  const matcher = new Matcher(model, [entry(headword, [own])]);
  return [
    evidence.attestations.map((_, i) => [i, matcher.matchTo(own.id, evidence.readingsAt(i))]),
    model.language,
  ];
}

test('one sentence that is moved takes its like along, and leaves the rest', () => {
  const uses = withObjects('hrát', 'valčík fotbal hokej tenis valčík fotbal šachy golf');
  expect(placed(twins('hrát'), uses)).toBe('aaaaaaaa');
  expect(placed(assigned(twins('hrát'), [uses[0]], 'b'), uses)).toBe('baaabaaa');
});

test('a rule takes later sentences too, but none that was assigned by hand', () => {
  const uses = withObjects('hrát', 'valčík valčík fotbal');
  const byHand = assigned(twins('hrát'), [uses[0]], 'parsing-error');
  expect(assignedElsewhere(byHand, uses, 'b')).toEqual([uses[0]]);
  const entries = ruled(byHand, ['4 valčík'], uses.slice(0, 2), 'b');
  expect(placed(entries, [...uses, ...withObjects('hrát', 'valčík')])).toBe('parsing-errorbab');
  expect(ruled(entries, ['4 valčík'], [], 'a')[0].frames.map(({ rules }) => rules)).toEqual([
    ['4 valčík'],
    undefined,
  ]);
});

test('a rule for a word goes before one for its group', () => {
  const entries = ruled(ruled(twins('vést'), ['4 @people'], [], 'b'), ['4 dítě'], [], 'a');
  expect(placed(entries, withObjects('vést', 'učitel dítě ředitel'))).toBe('bab');
});

test('a sentence that is an example moves with its text', () => {
  const [use] = withObjects('hrát', 'valčík');
  const examples = [{ id: keyOfOccurrence(use), text: 'Hraje valčík.' }];
  const entries = [entry('hrát', [frame('a', 'ACT(1)', { examples }), frame('b', 'ACT(1)')])];
  expect(assigned(entries, [use], 'b')[0].frames.map((each) => each.examples)).toEqual([
    [],
    examples,
  ]);
});

const PARTNERS = joined([
  entry('zahrát', [
    frame('a', 'ACT(1) PAT(4)'),
    frame('b', 'ACT(1) PAT(4)'),
    frame('c', 'ACT(1) PAT(na+4)'),
  ]),
  entry('hrát', [frame('a', 'ACT(1) PAT(4)'), frame('b', 'ACT(1) PAT(4)')]),
]);

test('partners learn from each other’s sentences, within the limits of their units', () => {
  const uses = [
    ...withObjects('zahrát', 'valčík fotbal tenis'),
    ...withObjects('hrát', 'valčík hokej fotbal'),
  ];
  const entries = assigned(PARTNERS, [uses[0]], 'b');
  expect(placed(entries, uses)).toBe('baabaa');
  const onIt = ['zahrát', 'hrát'].map((verb) => seen(verb, 'na#4/obl:arg/housle'));
  expect(placed(PARTNERS, onIt)).toMatch(/^c[^c]$/);
  const widened = assigned(PARTNERS, [onIt[1]], 'c');
  expect(lexemeOf(widened).units[2].copies).toHaveLength(2);
  expect(widened.map(({ lemma, assignments }) => [lemma, assignments.length])).toEqual([
    ['hrát', 1],
    ['zahrát', 0],
  ]);
});

test('partners are drafted from their pooled sentences, each with its own examples', () => {
  const uses = [
    ...times(5, 'dát', '#3/obl:arg/on #4/obj/kniha'),
    ...times(4, 'dávat', '#4/obj/kolo do#2/obl/sklep'),
  ];
  const entries = joined([entry('dát', []), entry('dávat', [])]);
  const { units } = lexemeOf(draftVerb(studied(uses).model, uses, { entries }).entries);
  expect(units.map(({ copies }) => copies.map((copy) => copy.frame.examples.length))).toEqual([
    [2, 0],
    [0, 2],
  ]);
});

test('fillers are grouped, and two clear groups are offered as a split', () => {
  const own = frame('a', 'ACT(1) PAT(4)');
  const fillersIn = (words) =>
    fillersOf(own.slots, ...underFrame('vést', own, withObjects('vést', words)));
  const slots = fillersIn('dítě učitel host žena válka jednání boj xyz');
  expect(slots[1].fillers.map(({ name, indexes }) => `${name} ${indexes.length}`)).toEqual([
    'people 4',
    'abstract nouns 3',
    'xyz 1',
  ]);
  expect(splitAmong(slots)).toMatchObject({
    functor: 'PAT',
    leaving: { rules: ['4 @abstract nouns'] },
  });
  expect(splitAmong(fillersIn('dítě učitel host žena válka boj'))).toBeUndefined();
});

test.each([
  ['dovolit', 'ACT(1) ADDR(3) PAT(inf)', '#3/obl:arg/on infin/xcomp/jít', {}, 'control: ADDR'],
  ['slíbit', 'ACT(1) ADDR(3) PAT(inf)', '#3/obl:arg/on infin/xcomp/jít', {}, 'control: ACT'],
  ['postavit', 'ACT(1) PAT(4)', '#1/nsubj:pass/dům', { passive: true }, 'diat: passive'],
  ['mít', 'ACT(1) CPHR(4)', '#4/obj/vliv', {}, 'lvc: vliv'],
  [
    'dát',
    'ACT(1) ADDR(3) PAT(4)',
    'si/obl:arg/se #4/obj/dárek navzájem#Db/advmod/navzájem',
    {},
    'recipr: ACT-ADDR',
  ],
  ['mýt', 'ACT(1) PAT(4)', '#1/nsubj/Petr se/obj/se', {}, 'reflex: ACT-PAT'],
  ['prodat', 'ACT(1) ADDR(3) PAT(4)', '#4/obj/dům', {}, 'class: exchange'],
])('%s %s with %s suggests what it shows', (verb, notation, members, fields, expected) => {
  const own = frame('a', notation);
  const suggested = (each) =>
    suggestAttributes(each, ...underFrame(verb, each, [seen(verb, members, fields)])).map(
      ({ attribute, item }) => `${attribute}: ${item}`,
    );
  expect(suggested(own)).toContain(expected);
  const [attribute, item] = expected.split(': ');
  expect(suggested({ ...own, [attribute]: item })).not.toContain(expected);
});

test.each([
  ['#4/obj/kniha', 'ACT(1;obl) ADDR(3;obl) PAT(4;obl)'],
  ['#1/nsubj/Petr', 'ACT(1;obl)'],
  ['#4/obj/kolo do#2/obl/sklep', 'ACT(1;obl) PAT(4;obl) DIR3(;obl)'],
  ['#3/obl:arg/on #4/obj/přednost', 'ACT(1;obl) ADDR(3;obl) CPHR({přednost}.4;obl)'],
])(
  'a new frame from dát with %s has its parent’s slots unless it shows others',
  (members, expected) => {
    const { model, evidence } = studied([seen('dát', members)]);
    expect(printSlots(senseOf(model, evidence, frame('a', 'ACT(1) ADDR(3) PAT(4)')).slots)).toBe(
      expected,
    );
  },
);
