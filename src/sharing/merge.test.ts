import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asCarriedBy, DICTIONARY_FORMATS, parseDictionary } from '../formats/dictionary/formats';
import { fingerprintOf } from '../lexicon/entries/ancestry';
import { assign, removeFrame } from '../lexicon/editing/operations';
import { entry, frame } from '../testing/lexicon';
import { ENTRY_SHAPE } from './entry-shape';
import { rowsIn, withRows } from './ledger';
import { mergeDictionary } from './merge-dictionary';

const GIVE = entry('dát', [
  frame('a', 'ACT(1) PAT(4)', { gloss: 'give' }),
  frame('b', 'ACT(1)', { gloss: 'pay' }),
]);

/** One copy of a project, which exchanges files as the page does. */
class Copy {
  ledger = new Map();

  constructor(public entries = []) {}

  change(edit) {
    this.entries = [edit(this.entries[0]), ...this.entries.slice(1)];
  }

  edit(id, fields) {
    this.change((own) => ({
      ...own,
      frames: own.frames.map((each) => (each.id === id ? { ...each, ...fields } : each)),
    }));
  }

  send(format = 'json') {
    this.ledger = withRows(ENTRY_SHAPE, this.ledger, this.entries, '');
    return DICTIONARY_FORMATS[format].write(rowsIn(this.ledger), undefined, this.ledger);
  }

  receive(text, options = {}) {
    const read = parseDictionary(text);
    const file = {
      ...read,
      carry: (entries) => asCarriedBy(read.format, entries),
      base: options.base,
    };
    const merge = mergeDictionary({ ledger: this.ledger, mine: this.entries, file, ...options });
    [this.ledger, this.entries] = [merge.ledger, rowsIn(merge.ledger)];
    return merge;
  }

  get glosses() {
    return this.entries.flatMap(({ frames }) => frames.map(({ gloss }) => gloss));
  }
}

function sharedStart(count = 2, start = GIVE) {
  const first = new Copy([start]);
  const others = Array.from({ length: count - 1 }, () => new Copy());
  for (const other of others) other.receive(first.send());
  return [first, ...others];
}

const conflictsOf = (to, from, format) =>
  to.receive(from.send(format)).conflicts.map(({ path }) => path);

test('edits of different fields merge silently', () => {
  const [a, b] = sharedStart();
  a.edit('a', { gloss: 'hand' });
  b.edit('a', { notes: 'rare' });
  expect(conflictsOf(a, b)).toEqual([]);
  expect(a.entries[0].frames[0]).toMatchObject({ gloss: 'hand', notes: 'rare' });
});

test.each([
  ['mine', ['pass', 'pay']],
  ['theirs', ['hand', 'pay']],
  ['both', ['hand', 'pass', 'pay']],
])('a conflict is settled by %s, once and for both', (choice, glosses) => {
  const [a, b] = sharedStart();
  a.edit('a', { gloss: 'pass' });
  b.edit('a', { gloss: 'hand' });
  const { conflicts } = a.receive(b.send(), { choices: new Map([['dát/frames/a/gloss', choice]]) });
  expect(conflicts).toMatchObject([{ sides: [{ value: 'pass' }, { value: 'hand' }] }]);
  expect([conflictsOf(b, a), a.glosses, b.glosses]).toEqual([[], glosses, glosses]);
});

test('two who keep both at once have made the same two frames, each with its own slots', () => {
  const [a, b] = sharedStart();
  a.edit('a', { gloss: 'hand', slots: frame('', 'ACT(1) PAT(4) ADDR(3)').slots });
  b.edit('a', { gloss: 'pass', slots: frame('', 'ACT(1) ADDR(3)').slots });
  const [fromA, fromB] = [a.send(), b.send()];
  a.receive(fromB);
  b.receive(fromA);
  expect(conflictsOf(b, a)).toEqual([]);
  expect(b.entries[0].frames.map(({ gloss, slots }) => `${gloss} ${slots.length}`)).toEqual([
    'hand 3',
    'pass 2',
    'pay 1',
  ]);
});

describe('a deletion', () => {
  test('travels, and an older file does not take it back', () => {
    const [a, b] = sharedStart();
    a.change((own) => ({
      ...own,
      frames: [...own.frames, frame('c', 'ACT(1)', { gloss: 'put' })],
    }));
    const older = a.send();
    b.receive(older);
    b.change((own) => removeFrame(own, 'c'));
    expect(b.receive(older)).toMatchObject({ conflicts: [], deletedHere: ['dát “put”'] });
    expect(b.send()).not.toContain('put');
    expect([conflictsOf(a, b), a.glosses]).toEqual([[], ['give', 'pay']]);
    b.receive(older, { restores: true });
    expect([conflictsOf(a, b), a.glosses]).toEqual([[], ['give', 'pay', 'put']]);
  });

  test.each([
    [
      'an edit',
      (own) => ({ ...own, frames: own.frames.with(0, { ...own.frames[0], notes: 'x' }) }),
    ],
    ['an assignment', (own) => assign(own, ['new'], 'a')],
  ])('conflicts with %s that it had not seen, and the frame is kept whole', (_, edit) => {
    const [a, b] = sharedStart(2, assign(GIVE, ['old'], 'a'));
    a.change((own) => removeFrame(own, 'a'));
    b.change(edit);
    expect(conflictsOf(a, b)).toEqual(['frames/a/']);
    expect(a.entries).toMatchObject(b.entries);
  });

  test('of an entry travels too, and is undone by bringing it back', () => {
    const [a, b] = sharedStart();
    a.entries = [];
    expect([conflictsOf(b, a), b.entries]).toEqual([[], []]);
    a.entries = [GIVE];
    expect([conflictsOf(b, a), b.glosses]).toEqual([[], ['give', 'pay']]);
  });
});

test('the same work under other ids is one entry', () => {
  const twin = {
    ...GIVE,
    id: 'e2',
    frames: GIVE.frames.map((each) => ({ ...each, id: `${each.id}2` })),
  };
  const [a, b] = [new Copy([GIVE]), new Copy([assign(twin, ['s'], 'a2')])];
  expect(conflictsOf(a, b)).toEqual([]);
  b.edit('a2', { gloss: 'hand' });
  expect([conflictsOf(a, b), conflictsOf(b, a)]).toEqual([[], []]);
  expect(b.entries).toMatchObject([
    { id: 'dát', frames: [{ id: 'a', gloss: 'hand' }, { id: 'b' }], assignments: [{ to: 'a' }] },
  ]);
});

test('an acceptance does not cover slots that the reviewer never saw', () => {
  const [a, b] = sharedStart();
  a.edit('a', { slots: [] });
  b.edit('a', { status: 'accepted' });
  b.edit('b', { status: 'accepted' });
  a.receive(b.send());
  expect(a.entries[0].frames.map(({ status }) => status)).toEqual(['written', 'accepted']);
});

test('an edit that was made in a text editor counts', () => {
  const [a, b] = sharedStart();
  a.edit('a', { gloss: 'hand' });
  b.receive(a.send());
  expect(b.receive(a.send().replace('"hand"', '"pass"')).conflicts).toEqual([]);
  expect(b.glosses).toEqual(['pass', 'pay']);
});

test('a file of version 0.2 that descends from my entry is taken whole', () => {
  const later = { ...removeFrame(GIVE, 'b'), ancestry: [fingerprintOf(GIVE)] };
  const a = new Copy([GIVE]);
  expect(a.receive(DICTIONARY_FORMATS.json.write([later])).conflicts).toEqual([]);
  expect(a.glosses).toEqual(['give']);
});

describe.each(['tsv', 'vallex', 'pdt-vallex'])('through %s', (format) => {
  const source = { file: 'a.conllu', sentence: 's', word: 1 };
  const RICH = assign(
    entry(
      'dát',
      [
        frame('a', 'ACT(1) ADDR(3;opt) PAT(4) DIR3(;typ)', {
          gloss: 'give',
          status: 'accepted',
          author: 'Anna',
          rules: ['4 dárek'],
          examples: [{ id: 'k:0', text: 'Dal\ndárek.', source }],
          comments: [{ id: 'c', author: '', time: 1, text: 'Good.' }],
        }),
        frame('b', 'ACT(1)', { gloss: 'pay' }),
      ],
      { id: 'e-1', aspect: 'pf' },
    ),
    ['k:0'],
    'a',
  );

  test('a file merges as no change', () => {
    const [a, b] = sharedStart(2, RICH);
    expect(b.receive(a.send(format))).toMatchObject({ touched: [], conflicts: [] });
    expect(new Copy([RICH]).receive(a.send(format)).touched).toEqual([]);
  });

  test('one edit goes there and back as one edit', () => {
    const [a, b] = sharedStart(2, RICH);
    a.edit('b', { gloss: 'hand' });
    expect([conflictsOf(b, a, format), conflictsOf(a, b, format), conflictsOf(a, b)]).toEqual([
      [],
      [],
      [],
    ]);
    expect([a.glosses, b.glosses]).toEqual([
      ['give', 'hand'],
      ['give', 'hand'],
    ]);
  });

  test('two edits are a conflict', () => {
    const [a, b] = sharedStart(2, RICH);
    a.edit('b', { gloss: 'hand' });
    b.edit('b', { gloss: 'pass' });
    expect(conflictsOf(b, a, format)).toEqual(['frames/b/gloss']);
  });

  test.each([
    ['an edit', (copy) => copy.edit('b', { gloss: 'hand', slots: [] })],
    ['a deleted frame', (copy) => copy.change((own) => removeFrame(own, 'b'))],
    ['a new lemma', (copy) => copy.change((own) => ({ ...own, lemma: 'dáti' }))],
    ['a deleted entry', (copy) => (copy.entries = [])],
  ])('an older file does not take back %s', (_, edit) => {
    const a = new Copy([RICH]);
    const older = a.send(format);
    edit(a);
    expect(a.receive(older)).toMatchObject({ touched: [], conflicts: [] });
  });

  test('with a base, a deletion in the file counts, and what the format drops stays', () => {
    const a = new Copy();
    a.receive(DICTIONARY_FORMATS.json.write([RICH]), { base: [RICH] });
    a.receive(DICTIONARY_FORMATS[format].write([removeFrame(RICH, 'b')]), { base: [RICH] });
    expect(a.entries).toEqual([removeFrame(RICH, 'b')]);
  });
});

describe('whatever the order and number of exchanges', () => {
  const ACTIONS = [
    'add',
    'add',
    'gloss',
    'gloss',
    'note',
    'delete',
    'assign',
    'move',
    'new entry',
    'delete entry',
    'send',
    'send',
    'send',
    'receive',
    'receive',
    'receive',
    'receive',
  ];
  const steps = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...ACTIONS), fc.nat(40)), {
    maxLength: 45,
    size: 'max',
  });

  /** Every gloss is written once. `replaced` are those that someone saw and then changed or deleted. */
  function play(history) {
    const copies = sharedStart(4);
    const files = [];
    const [written, replaced, disputed] = [new Set(['give', 'pay']), new Set(), { count: 0 }];
    const receive = (copy, file) => (disputed.count += copy.receive(file).conflicts.length);
    history.forEach(([who, action, n], time) => {
      const me = copies[who];
      const [own] = me.entries;
      const target = own?.frames[n % own.frames.length];
      const gloss = `g${time}`;
      if (action === 'send') files.push(me.send());
      else if (action === 'receive' && files.length > 0) receive(me, files[n % files.length]);
      else if (action === 'new entry' && !me.entries.some(({ lemma }) => lemma === `v${n % 2}`)) {
        me.entries = [entry(`v${n % 2}`, [], { id: `e${time}` }), ...me.entries];
      } else if (action === 'delete entry' && own && n < 10) {
        for (const each of own.frames) replaced.add(each.gloss);
        me.entries = me.entries.slice(1);
      } else if (action === 'add' && own) {
        me.change((each) => ({
          ...each,
          frames: [...each.frames, frame(`f${time}`, `ACT(1) PAT(${2 + (n % 3)})`, { gloss })],
        }));
        written.add(gloss);
      } else if (!target) return;
      else if (action === 'note') me.edit(target.id, { notes: gloss });
      else if (action === 'assign') me.change((each) => assign(each, [`s${n % 3}`], target.id));
      else if (action === 'move')
        me.change((each) => ({ ...each, frames: each.frames.toReversed() }));
      else if (action === 'gloss' || action === 'delete') {
        replaced.add(target.gloss);
        if (action === 'delete') return me.change((each) => removeFrame(each, target.id));
        me.edit(target.id, { gloss });
        written.add(gloss);
      }
    });
    for (let round = 0; round < 3; round++) {
      for (const [i, copy] of copies.entries())
        receive(copies[(i + 1) % copies.length], copy.send());
    }
    return { copies, written, replaced, disputed: disputed.count };
  }

  test('everyone ends with the same file, nothing is lost or doubled, and deletions hold', () => {
    fc.assert(
      fc.property(steps, (history) => {
        const { copies, written, replaced, disputed } = play(history);
        const [{ glosses, entries }] = copies;
        expect(new Set(copies.map((copy) => copy.send())).size).toBe(1);
        expect(glosses).toEqual(
          expect.arrayContaining([...written].filter((gloss) => !replaced.has(gloss))),
        );
        expect(glosses).toEqual([...new Set(glosses)]);
        if (disputed > 0) return;
        expect(glosses.filter((gloss) => replaced.has(gloss))).toEqual([]);
        expect(new Set(entries.map(({ lemma }) => lemma)).size).toBe(entries.length);
      }),
      { numRuns: 250 },
    );
  });
});
