import { expect, test } from 'vitest';
import { entry, frame, studied, times } from '../../../testing/lexicon';
import { printSlots } from '../../entries/notation';
import { COUNT } from './reason';
import { wellFormed } from '../../entries/well-formed';
import { suggestFunctors } from './suggest';

function suggested(uses, known = {}) {
  const { model, evidence } = studied(uses);
  return suggestFunctors(model, evidence, uses[0].frame, { entries: [], reference: [], ...known });
}
const texts = ({ reasons }) => reasons.map(({ text, count }) => text.replace(COUNT, count));

test.each([
  ['dát', '#3/obl:arg #4/obj/kniha', '', 'ACT(1;obl) ADDR(3;obl) PAT(4;obl)'],
  ['dát', '#4/obj/kolo do#2/obl/sklep', '', 'ACT(1;obl) PAT(4;obl) DIR3(;obl)'],
  ['dát', 'najevo#Db/advmod/najevo že/ccomp', '', 'ACT(1;obl) PAT(že;obl) DPHR(najevo;obl)'],
  ['mít', '#4/obj/vliv', '', 'ACT(1;obl) CPHR({vliv}.4;obl)'],
  ['bát', '#2/obl:arg se/expl:pv', 'se', 'ACT(1;obl) PAT(2;obl)'],
  ['stavět', '#1/nsubj:pass/dům se/expl:pass', '', 'ACT(1;obl) PAT(4;obl)'],
  ['číst', '#4/obj/kniha v#6/obl/vlak', '', 'ACT(1;obl) PAT(4;obl) LOC(;typ)'],
])('behind %s %s is a frame', (verb, members, reflexive, notation) => {
  const { slots, actor, ...rest } = suggested(times(3, verb, members));
  const first = slots.flatMap(({ ranked }) => ranked[0]?.slot ?? []);
  expect([rest.reflexive, printSlots(wellFormed(first, actor))]).toEqual([reflexive, notation]);
});

test('a very common frame is judged by a sample, and the reasons say so', () => {
  const [best] = suggested(times(900, 'jít', 'do#2/obl/les')).slots[0].ranked;
  expect(best.slot.functor).toBe('DIR3');
  expect(texts(best).join(' ')).toContain('in all 300 sampled sentences');
});

test('a reason is a sentence, and its count opens the sentences that it counts', () => {
  const uses = [
    ...times(2, 'jít', 'do#2/obl/les'),
    ...times(1, 'jít', 'do#2/obl/důchod'),
    ...times(1, 'jít', 'domů#Db/advmod/domů'),
    ...times(1, 'jít', '#1/nsubj/čas'),
  ];
  const [best] = suggested(uses).slots[0].ranked;
  expect(best.slot.functor).toBe('DIR3');
  expect(texts(best)).toContain(
    '“jít” comes with a word for “where to” in 4 of its 5 sentences, put as do+2, domů.',
  );
  expect(best.reasons.find(({ text }) => text.includes('where to')).examples).toEqual([0, 1, 2, 3]);
  for (const text of texts(best)) expect(text).toMatch(/^[“A-Z].*\.$/);
});

test('a confirmed frame decides the suggestion and says so, and a draft does not', () => {
  const uses = times(2, 'bydlet', 'u#2/obl/teta');
  const best = (known) => suggested(uses, known).slots[0].ranked[0];
  const entries = (status) => [entry('bydlet', [frame('a', 'ACT(1) PAT(u+2)', { status })])];
  expect(best({ entries: entries('draft') }).slot.functor).toBe('LOC');
  expect(texts(best({ entries: entries('written') }))[0]).toBe(
    'Your frame ACT(1) PAT(u+2) has it as PAT, and fits in these 2 sentences.',
  );
  expect(texts(best({ reference: entries('written') }))[0]).toMatch(
    /^The reference dictionary’s frame/,
  );
});
