import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entry, frame } from '../testing/lexicon';
import { agreementOf, cohensKappa } from './agreement';
import { prepareExport } from './ancestry';
import { mergeDictionaries } from './merge';

const base = entry('dát', [frame('a', 'ACT(1) PAT(4)', { gloss: 'give' }), frame('b', 'ACT(1)')]);
const edit = (old, i, fields) => ({
  ...old,
  frames: old.frames.with(i, { ...old.frames[i], ...fields }),
});
const merge = (mine, theirs, was, choices) =>
  mergeDictionaries({ mine: [mine], theirs: [theirs], base: was && [was] }, choices);
const glosses = ({ entries }) => entries[0].frames.map(({ gloss }) => gloss);

test('edits of different fields merge silently', () => {
  const merged = merge(edit(base, 0, { gloss: 'hand' }), edit(base, 0, { notes: 'rare' }), base);
  expect(merged.conflicts).toEqual([]);
  expect(merged.entries[0].frames[0]).toMatchObject({ gloss: 'hand', notes: 'rare' });
});

test.each([
  ['mine', ['hand', '']],
  ['theirs', ['pass', '']],
  [undefined, ['hand', 'pass', '']],
])('a conflict is settled by the choice %s', (choice, expected) => {
  const sides = [edit(base, 0, { gloss: 'hand' }), edit(base, 0, { gloss: 'pass' }), base];
  const { conflicts } = merge(...sides);
  expect(conflicts).toMatchObject([{ frame: 'a', field: 'gloss', mine: 'hand', theirs: 'pass' }]);
  expect(glosses(merge(...sides, new Map([[conflicts[0].id, choice]])))).toEqual(expected);
});

test('a deletion wins over no change, and conflicts with an edit', () => {
  const shorter = { ...base, frames: base.frames.slice(1) };
  expect(glosses(merge(base, shorter, base))).toEqual(['']);
  expect(merge(edit(base, 0, { notes: 'x' }), shorter, base).conflicts).toMatchObject([
    { field: 'frame', theirs: undefined },
  ]);
});

test('the same work under other ids is one entry', () => {
  const twin = {
    ...base,
    id: 'e2',
    frames: base.frames.map((f) => ({ ...f, id: `${f.id}2`, author: 'Petr' })),
    assignments: [{ id: 's', to: 'a2' }],
  };
  expect(merge(base, twin)).toMatchObject({
    conflicts: [],
    entries: [{ id: 'dát', frames: [{ id: 'a' }, { id: 'b' }], assignments: [{ to: 'a' }] }],
  });
});

test('an acceptance does not cover slots that the reviewer never saw', () => {
  const merged = merge(edit(base, 0, { slots: [] }), edit(base, 0, { status: 'accepted' }), base);
  expect(merged.entries[0].frames[0].status).toBe('written');
});

function colleague(entries = []) {
  const archive = [];
  return {
    entries,
    edit(i, fields) {
      this.entries = [edit(this.entries[0], i, fields)];
    },
    send() {
      const { entries, archived } = prepareExport(this.entries, archive);
      archive.push(...archived);
      return entries;
    },
    receive(theirs) {
      const merged = mergeDictionaries({ mine: this.entries, theirs, archive });
      this.entries = merged.entries;
      archive.push(...merged.archived);
      return merged.conflicts;
    },
  };
}

test('the base is the version that the colleague saw, not the last one sent', () => {
  const [anna, petr] = [colleague([base]), colleague()];
  petr.receive(anna.send());
  anna.edit(0, { gloss: 'hand' });
  anna.send();
  petr.edit(1, { gloss: 'pay' });
  expect(anna.receive(petr.send())).toEqual([]);
  expect(petr.receive(anna.send())).toEqual([]);
  expect([anna, petr].map(glosses)).toEqual([
    ['hand', 'pay'],
    ['hand', 'pay'],
  ]);
});

test('a merge that was undone can be made again', () => {
  const [anna, petr] = [colleague([base]), colleague()];
  petr.receive(anna.send());
  petr.edit(0, { gloss: 'pass' });
  const file = petr.send();
  anna.receive(file);
  anna.entries = [base];
  anna.receive(file);
  expect(glosses(anna)).toEqual(['pass', '']);
});

test('however files cross, nobody’s latest edit is lost', () => {
  const step = fc.tuple(fc.nat(1), fc.constantFrom('edit', 'send', 'receive'), fc.nat(5));
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
    const people = [colleague([base]), colleague()];
    const files = [[people[0].send()], []];
    people[1].receive(files[0][0]);
    const latest = ['give', ''];
    steps.forEach(([who, action, n], time) => {
      const [me, inbox] = [people[who], files[1 - who]];
      const at = me.entries[0].frames.findIndex(({ id }) => id === 'ab'[who]);
      if (action === 'edit') me.edit(at, { gloss: (latest[who] = `edit ${time}`) });
      else if (action === 'send') files[who].push(me.send());
      else if (inbox.length > 0) me.receive(inbox[n % inbox.length]);
      expect(glosses(me)).toContain(latest[who]);
    });
    people[0].receive(people[1].send());
    expect(glosses(people[0])).toEqual(expect.arrayContaining(latest));
  });
  fc.assert(property, { numRuns: 2000 });
});

test('kappa discounts chance', () => {
  const table = { yy: 20, yn: 5, ny: 10, nn: 15 };
  const judgements = Object.entries(table).flatMap(([pair, n]) => Array(n).fill([...pair]));
  expect(cohensKappa(judgements)).toEqual({ n: 50, observed: 0.7, kappa: 0.4 });
  expect(cohensKappa([]).kappa).toBeUndefined();
});

test('agreement pairs slots by form', () => {
  const assignments = (to) => ({ assignments: [{ id: 's', to }] });
  const mine = entry('věřit', [frame('a', 'ACT(1) PAT(3)')], assignments('a'));
  const theirs = entry('věřit', [frame('z', 'ADDR(3;opt) ACT(1)')], assignments('z'));
  expect(agreementOf([mine], [theirs])).toMatchObject({
    functors: { n: 2, observed: 0.5 },
    types: { n: 2, observed: 0.5 },
    assignments: { n: 1, observed: 1 },
  });
});
