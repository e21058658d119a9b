import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VERB } from '../../../frames/traits';
import { entry, frame, seen, studied, times } from '../../../testing/lexicon';
import { keyOfOccurrence } from '../../editing/assignments';
import { headwordOf } from '../../entries/entry';
import { METHODS } from './methods';
import { parseSlots, printSlots } from '../../entries/notation';
import { warningsOf } from '../../editing/warnings';
import { draftVerb, withExampleTexts } from './draft';

const drafted = (uses, options) => draftVerb(studied(uses).model, uses, options);
const short = (slots) => printSlots(slots).replaceAll(';obl', '');
const framesOf = (uses, options) =>
  drafted(uses, options).entries.flatMap((each) =>
    each.frames.map(({ slots }) => `${headwordOf(each)}: ${short(slots)}`),
  );
/** From `3 #1/nsubj #4/obj, 1 #4/obj`. */
const usesOf = (verb, counted, fields) =>
  counted
    .split(', ')
    .flatMap((each) => times(parseInt(each), verb, each.replace(/^\d+ ?/, ''), fields));

test('a verb seen once in parsed text keeps the members that its sentence shows', () => {
  const parsed = { traits: VERB.unsure, length: 50 };
  const noisy = times(300, 'vyrábět', '#1/nsubj/firma #1/nsubj/stroj', parsed);
  const once = times(1, 'odejmout', '#3/obl:arg/on #4/obj/průkaz', parsed);
  const [{ frames }] = draftVerb(studied([...noisy, ...once]).model, once).entries;
  expect(frames.map(({ slots }) => short(slots))).toEqual(['ACT(1) ADDR(3) PAT(4)']);
});

test.each(['#6/obl:arg/bratr', 'po#3/obl:arg/bratr'])(
  '%s is a tagger’s slip, and no form of an entry',
  (member) => {
    expect(framesOf(times(2, 'zazlívat', `#4/obj/to ${member}`))).toEqual([
      'zazlívat: ACT(1) PAT(4)',
    ]);
  },
);

test('a passive shows that there is an object, even where no subject is spoken', () => {
  expect(framesOf(times(2, 'reformovat', '', { passive: true }))).toEqual([
    'reformovat: ACT(1) PAT(4)',
  ]);
});

test.each([
  [
    'the ways to say where to are one direction',
    'doklusat',
    '1 do#2/obl/město, 1 na#4/obl/hora, 1 k#3/obl/moře, 1 domů#Db/advmod/domů',
    ['doklusat: ACT(1) DIR3()'],
  ],
  [
    'the same form can be a patient, or a time',
    'čekat',
    '4 na#4/obl:arg/vlak do#2/obl/pátek',
    ['čekat: ACT(1) PAT(na+4)'],
  ],
  [
    'two senses are two frames',
    'dát',
    '6 #3/obl:arg/on #4/obj/kniha, 3 #4/obj/kolo do#2/obl/sklep',
    ['dát: ACT(1) ADDR(3) PAT(4)', 'dát: ACT(1) PAT(4) DIR3()'],
  ],
  [
    'a rare member is optional',
    'dostat',
    '48 #1/nsubj #4/obj/dárek, 3 #4/obj/dárek od#2/obl:arg/matka',
    ['dostat: ACT(1) PAT(4) ORIG(od+2;opt)'],
  ],
  [
    'unless the verb’s kind demands it',
    'prodat',
    '9 #1/nsubj #4/obj/dům',
    ['prodat: ACT(1) ADDR(3) PAT(4)'],
  ],
  [
    'what is said is the effect',
    'tvrdit',
    '5 #1/nsubj že/ccomp',
    ['tvrdit: ACT(1) PAT(o+6;opt) EFF(že)'],
  ],
  [
    'a clause stands in for a noun',
    'slíbit',
    '4 #3/obl:arg #4/obj/dárek, 3 #3/obl:arg že/ccomp',
    ['slíbit: ACT(1) ADDR(3) PAT(4,že)'],
  ],
  [
    'a light verb is drafted with its nouns',
    'mít',
    '8 #4/obj/pes, 3 #4/obj/vliv, 2 #4/obj/dopad',
    ['mít: ACT(1) PAT(4)', 'mít: ACT(1) CPHR("{vliv,dopad}.4")'],
  ],
  [
    'an idiom with its word',
    'dát',
    '3 najevo#Db/advmod/najevo že/ccomp',
    ['dát: ACT(1) PAT(že) DPHR(najevo)'],
  ],
  [
    'a reflexive is an entry of its own',
    'učit',
    '4 #4/obj/matematika, 4 se/expl:pv infin/xcomp',
    ['učit: ACT(1) PAT(4)', 'učit se: ACT(1) PAT(inf)'],
  ],
  [
    'a reflexive passive is not',
    'stavět',
    '3 #4/obj/dům, 3 se/expl:pass #1/nsubj:pass/dům',
    ['stavět: ACT(1) PAT(4)'],
  ],
  [
    'a verb that no list knows needs none',
    'glorbit',
    '6 #1/nsubj na#6/obl:arg/věc',
    ['glorbit: ACT(1) PAT(na+6)'],
  ],
  [
    'an actor need not be the subject',
    'jednat',
    '3 se/expl:pv o#4/obl:arg/přestávka',
    ['jednat se: ACT(o+4)'],
  ],
])('%s', (_, verb, counted, frames) => {
  expect(framesOf(usesOf(verb, counted))).toEqual(frames);
});

test('a subject in the wrong case gives an intransitive verb no object', () => {
  const uses = usesOf('jít', '12 #1/nsubj do#2/obl/les, 5 #4/obj/vlak do#2/obl/les', {
    traits: VERB.unsure,
  });
  expect(framesOf(uses)).toEqual(['jít: ACT(1) DIR3()']);
});

test('a verb of another language gets no Czech form', () => {
  const uses = usesOf('say', '9 #nsubj/nsubj/he that/ccomp');
  expect(framesOf(uses)).toEqual(['say: ACT(nsubj) PAT(that)']);
});

test('no frame comes from a parser’s slips', () => {
  const slips =
    '6 #1/nsubj #1/nsubj, 6 #1/nsubj, 2 #4/obj #4/obj, 2 #2/obj, 1 #7/obl:arg, 1 že/ccomp, 1 se/expl:pv';
  const uses = usesOf('vyvážet', `60 #1/nsubj/firma #4/obj/zboží, ${slips}`, {
    traits: VERB.unsure,
    length: 30,
  });
  expect(framesOf(uses)).toEqual(['vyvážet: ACT(1) PAT(4)']);
});

test('aspect comes from the tags, or else from the verb’s build', () => {
  const aspect = (verb, traits) => drafted(times(2, verb, '#4/obj', { traits })).entries[0].aspect;
  expect([
    aspect('glorbit', VERB.perfective),
    aspect('glorbit', VERB.perfective | VERB.imperfective),
  ]).toEqual(['pf', 'biasp']);
  expect(['psát', 'napsat', 'přepisovat', 'dát', 'dávat'].map((verb) => aspect(verb, 0))).toEqual([
    'impf',
    'pf',
    'impf',
    'pf',
    'impf',
  ]);
});

test('an example shows the very frame that it stands under, and drafting twice gives the same', () => {
  const giving = times(3, 'dát', '#3/obl:arg/on #4/obj/kniha', { length: 20 });
  const putting = times(3, 'dát', '#4/obj/kolo do#2/obl/sklep', { length: 20 });
  const uses = [...times(2, 'dát', '#4/obj/kniha'), ...giving, ...putting];
  const draft = drafted(uses);
  const [{ frames }] = withExampleTexts(
    draft,
    draft.examples.map(({ sentence }) => sentence),
  );
  expect(
    frames.map(({ status, examples }) => [status, ...examples.map(({ text }) => text)]),
  ).toEqual([giving, putting].map(([a, b]) => ['draft', a.sentence, b.sentence]));
  expect(drafted(uses)).toEqual(draft);
});

const DAT = usesOf('dát', '6 #3/obl:arg/on #4/obj/kniha, 3 #4/obj/kolo do#2/obl/sklep');

test('what the user’s entry explains, or she has assigned, is not drafted again', () => {
  const entries = [entry('dát', [frame('give', 'ACT(1) ADDR(3,pro+4) PAT(4)')])];
  expect(framesOf(DAT, { entries })).toEqual(['dát: ACT(1) PAT(4) DIR3()']);
  const assignments = DAT.slice(6).map((each) => ({
    id: keyOfOccurrence(each),
    to: 'parsing-error',
  }));
  expect(framesOf(DAT, { entries: [{ ...entries[0], assignments }] })).toEqual([]);
});

test('an idiom or a direction in the entry does not stand for the plain frame', () => {
  const frames = [frame('show', 'ACT(1) DPHR(najevo) PAT(4)'), frame('put', 'ACT(1) PAT(4) DIR3')];
  const uses = usesOf('dát', '6 #4/obj/kniha');
  expect(framesOf(uses, { entries: [entry('dát', frames)] })).toEqual([
    'dát: ACT(1) ADDR(3) PAT(4)',
  ]);
});

test('a reference dictionary lends those of its frames that the corpus shows', () => {
  const frames = [
    frame('a', 'ACT(1) ADDR(3) PAT(4) RCMP(za+4;typ)', { gloss: 'předat' }),
    frame('b', 'ACT(1) PAT(na+4)'),
  ];
  const [own] = drafted(DAT, { reference: [entry('dát', frames)] }).entries;
  expect(own.frames.map(({ slots, gloss, status }) => [short(slots), gloss, status])).toEqual([
    ['ACT(1) ADDR(3) PAT(4) RCMP(za+4;typ)', 'předat', 'draft'],
    ['ACT(1) PAT(4) DIR3()', '', 'draft'],
  ]);
});

test('a method that only counts decides which forms are arguments', () => {
  const uses = usesOf('zpívat', '6 #4/obj/píseň #3/obl:arg/on, 4 #4/obj/píseň');
  expect(framesOf(uses, { method: { name: 'frequency', percent: 50 } })).toEqual([
    'zpívat: ACT(1) ADDR(3) PAT(4)',
  ]);
  expect(framesOf(uses, { method: { name: 'frequency', percent: 90 } })).toEqual([
    'zpívat: ACT(1) PAT(4)',
  ]);
});

test('whatever the sentences, a draft is well formed', () => {
  const member = fc.tuple(
    fc.constantFrom(
      ...'#1 #2 #3 #4 #7 #X se si na#4 v#6 o#1 že VV infin ADJ#7 najevo#Db TIME #obj'.split(' '),
    ),
    fc.constantFrom('nsubj', 'obj', 'obl', 'obl:arg', 'xcomp', 'expl:pv', ''),
    fc.constantFrom('vliv', 'najevo', 'les', 'a,b', '"', '1'),
  );
  const occurrence = fc.tuple(fc.array(member, { maxLength: 5 }), fc.boolean());
  const cases = fc.tuple(
    fc.constantFrom('mít', 'dát', 'říci', 'přejít', 'x'),
    fc.array(occurrence, { minLength: 1, maxLength: 8 }),
    fc.constantFrom(...Object.values(METHODS)),
  );
  fc.assert(
    fc.property(cases, ([verb, all, method]) => {
      const uses = all.map(([members, passive]) =>
        seen(verb, members.map((each) => each.join('/')).join(' '), { passive }),
      );
      const { entries } = drafted(uses, { method });
      expect(entries).not.toEqual([]);
      for (const each of entries) {
        expect(warningsOf(each).filter(({ kind }) => kind !== 'no-example')).toEqual([]);
        for (const { slots } of each.frames) {
          expect(slots[0].functor).toBe('ACT');
          expect(parseSlots(printSlots(slots))).toMatchObject({ slots, diagnostics: [] });
        }
      }
    }),
    { numRuns: 150 },
  );
});
