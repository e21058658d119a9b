import { expect, test } from 'vitest';
import { entry, frame, seen } from '../testing/lexicon';
import { addFormTables, countForms, logLikelihoodRatio } from './association';
import { draftVerb, withExampleTexts } from './draft';
import { headwordOf } from './entry';
import { fromSuggestions } from './from-observed';
import { addFunctorCounts, countAcceptedFunctors, countGoldFunctors } from './functor-counts';
import { printSlots } from './notation';
import { labelOccurrence, suggestFunctors } from './suggest';
import { activeClause } from './voice';

test.each([
  ['dát', '#1/nsubj #3/obl:arg #4/obj', 'ACT ADDR PAT'],
  ['podléhat', '#1/nsubj #3/obl:arg', 'ACT PAT'],
  ['líbit', 'se/expl:pv #1/nsubj #3/obl:arg', 'PAT ACT'],
  ['stavět', 'se/expl:pass #1/nsubj v#6/obl/město v#6/obl/rok', 'PAT LOC TWHEN'],
  ['říci', '#3/obl:arg že/ccomp', 'ADDR EFF'],
  ['čekat', 'na#4/obl:arg od#2/obl/ráno', 'PAT TSIN'],
])('%s %s is labelled %s', (verb, members, functors) => {
  expect([...labelOccurrence(seen(verb, members)).values()].join(' ')).toBe(functors);
});

test('a suggestion names its evidence', () => {
  const [{ ranked }] = suggestFunctors('psát', ['#7'], [seen('psát', '#7/obl/způsob')]);
  expect(ranked[0].functor).toBe('MANN');
  expect(ranked[0].reasons.join()).toMatch(/Prague treebank.*způsob/);
});

test('gold functors count only as a table, and entries only once accepted', () => {
  const occurrence = seen('bydlet', 'u#2/obl');
  occurrence.complements[0].goldFunctor = 'REG';
  const best = (knowledge) =>
    suggestFunctors('bydlet', ['u#2'], [occurrence], knowledge)[0].ranked[0].functor;
  const gold = addFunctorCounts([countGoldFunctors([occurrence]), countGoldFunctors([occurrence])]);
  const accepted = (status) =>
    countAcceptedFunctors([entry('bydlet', [frame('a', 'PAT(u+2)', { status })])]);
  expect(
    [{}, { gold }, { accepted: accepted('draft') }, { accepted: accepted('accepted') }].map(best),
  ).toEqual(['LOC', 'REG', 'LOC', 'PAT']);
});

test.each([
  ['#3 #4', '', 'ACT(1;obl) ADDR(3;obl) PAT(4;obl)'],
  ['#1 #3', '', 'ACT(1;obl) PAT(3;obl)'],
  ['#2 se', 'se', 'ACT(1;obl) PAT(2;obl)'],
  ['#1 TIME do#2', '', 'ACT(1;obl) TWHEN(;typ) DIR3(;typ)'],
])('behind %s is a frame with an actor', (observed, reflexive, slots) => {
  const guess = fromSuggestions(suggestFunctors('', observed.split(' ')));
  expect([guess.reflexive, printSlots(guess.slots)]).toEqual([reflexive, slots]);
});

const times = (n, ...occurrence) => Array.from({ length: n }, () => seen(...occurrence));
const others = [...times(60, 'dělat', '#1/nsubj #4/obj'), ...times(40, 'spát', 'v#6/obl')];

test('association is signed, and tables add up', () => {
  expect(logLikelihoodRatio(10, 20, 10, 100)).toBeCloseTo(15.39, 2);
  expect(logLikelihoodRatio(10, 100, 10, 20)).toBeCloseTo(-15.39, 2);
  const table = addFormTables([countForms(others.slice(0, 30)), countForms(others.slice(30))]);
  expect(table).toEqual(countForms(others));
});

test('a draft drops adjuncts, folds, joins forms, and splits off the reflexive', () => {
  const uses = [
    ...times(4, 'slíbit', '#3/obl:arg #4/obj'),
    ...times(2, 'slíbit', '#1/nsubj #4/obj v#6/obl'),
    ...times(2, 'slíbit', '#3/obl:arg že/ccomp'),
    seen('slíbit', '#1/nsubj:pass', { passive: true }),
    seen('slíbit', 'si/expl:pv #4/obj'),
  ];
  const table = countForms([...others, ...uses]);
  const draft = draftVerb(uses, table);
  const entries = withExampleTexts(
    draft,
    draft.examples.map(({ sentence }) => sentence),
  );
  expect(entries.map((e) => [headwordOf(e), ...e.frames.map((f) => printSlots(f.slots))])).toEqual([
    ['slíbit', 'ACT(1;obl) ADDR(3;obl) PAT(4,že;obl)'],
    ['slíbit si', 'ACT(1;obl) PAT(4;obl)'],
  ]);
  expect(entries[0].frames[0]).toMatchObject({
    status: 'draft',
    examples: [{ text: uses[0].sentence }, { text: uses[6].sentence }],
  });
  expect(draftVerb(uses, table)).toEqual(draft);
});

test.each([
  ['a listed form needs no label', 'čekat', 'na#4/obl/vlak', 'PAT(na+4;obl)'],
  ['an unlisted one stays an adjunct', 'zpívat', 'na#4/obl/svatba', ''],
  ['the reflexive has its own forms', 'starat', 'se/expl:pv o#4/obl/dítě', 'PAT(o+4;obl)'],
  ['which the plain verb lacks', 'dívat', 'na#4/obl/obraz', ''],
  ['a place is no object', 'přijít', 'na#4/obl/nádraží', ''],
  ['one label does not make an instrumental', 'zpívat', '#7/obl:arg/bas', ''],
  ['nor an intransitive’s accusative', 'spát', '#4/obj/kus', ''],
])('in a draft, %s', (_, verb, members, slots) => {
  const uses = [seen(verb, members)];
  const [{ frames }] = draftVerb(uses, countForms([...others, ...uses])).entries;
  expect(frames.map((f) => printSlots(f.slots))).toEqual([`ACT(1;obl) ${slots}`.trim()]);
});

test('a suggestion says that the verb governs the form', () => {
  const [{ ranked }] = suggestFunctors('toužit', ['po#6']);
  expect(ranked[0].functor).toBe('PAT');
  expect(ranked[0].reasons).toContain('the verb is known to take this form');
});

test.each([
  ['čekat', 'na#4'],
  ['odjet', 'TIME'],
])('beside %s, “na jaro” is %s', (verb, slot) => {
  const occurrence = seen(verb, 'TIME/obl/jaro');
  occurrence.complements[0].timeForm = 'na#4';
  expect(activeClause(occurrence).members[0].slot).toBe(slot);
});
