import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionsAt } from '../editing/completion';
import { parseList, parseSlots, printList, printSlots } from './notation';

test.each([
  ['ACT(1;obl) PAT(4,že;opt) DIR3(;typ)', 'ACT(1;obl) PAT(4,že;opt) DIR3(;typ)'],
  [' act (1) pat( 4 , že ; OPT ) loc', 'ACT(1;obl) PAT(4,že;opt) LOC(;obl)'],
  ['DPHR(k dobru,"a,b";obl)ALT-MANN(;obl)', 'DPHR(k dobru,"a,b";obl) ALT-MANN(;obl)'],
])('%s is read', (text, printed) => {
  const { slots, diagnostics } = parseSlots(text);
  expect([printSlots(slots), diagnostics]).toEqual([printed, []]);
});

test.each([
  ['ACT(1;obl) PTA(4;obl)', 11, 14, 'PAT'],
  ['AFF(4;obl)', 0, 3, 'EFF'],
  ['ACT(1;olb)', 6, 9, 'obl'],
  ['ACT(1;obl PAT(4;obl)', 3, 4, undefined],
  ['ACT(1 PAT(4)', 3, 4, undefined],
  ['ACT(1;obl))', 10, 11, undefined],
])('%s has one error, in place', (text, from, to, meant) => {
  const hintIn = (message) => /Did you mean (\w+)/.exec(message)?.[1];
  const found = parseSlots(text).diagnostics.map((d) => [d.from, d.to, hintIn(d.message)]);
  expect(found).toEqual([[from, to, meant]]);
});

test.each([
  ['ACT(1;obl) A', 'ADDR('],
  ['PAT(', '4'],
  ['DIR3(', 'do+2'],
  ['PAT(4,ž', 'že'],
  ['PAT(4;op', 'opt) '],
])('%s is completed with %s', (text, insert) => {
  expect(completionsAt(text, text.length).options[0].insert).toBe(insert);
});

test('any form returns, and any text gives spans inside it', () => {
  const text = fc.string({ unit: fc.constantFrom('PAT', 'obl', ...'();," 4i') });
  fc.assert(
    fc.property(fc.array(text), text, (forms, typed) => {
      const slots = [{ functor: 'PAT', type: 'opt', forms }];
      expect(parseSlots(printSlots(slots))).toEqual({ slots, idiom: false, diagnostics: [] });
      expect(parseList(printList(forms))).toEqual(forms.filter(Boolean));
      for (const { from, to } of [...parseSlots(typed).diagnostics, completionsAt(typed, 3)]) {
        expect(0 <= from && from <= to && to <= typed.length).toBe(true);
      }
    }),
  );
});
