import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTeamFile, writeTeamFile } from '../formats/project/team-file';
import { isTeamFile } from '../formats/project/team-folder';
import { agreementOf } from '../lexicon/comparing/agreement';
import { removeFrame } from '../lexicon/editing/operations';
import { entry, frame } from '../testing/lexicon';
import { allotted } from './allot';
import { canonical } from './field';
import { rowsIn } from './ledger';
import { openConflicts, withChoices } from './team-conflicts';
import { joinedTeam, teamRound } from './team-round';
import { byKind, NO_LEDGERS } from './team-work';

const GIVE = entry('dát', [frame('a', 'ACT(1) PAT(4)', { gloss: 'give' })]);

class Copy {
  ledgers = NO_LEDGERS;
  work = byKind(() => []);

  constructor(public name) {}

  /** Takes in these files, and gives its own. */
  round(...files) {
    const me = { id: this.name, name: this.name, files: [] };
    const { ledgers, outgoing } = teamRound(this.ledgers, this.work, me, files.map(readTeamFile));
    this.keep(ledgers);
    return writeTeamFile({ name: this.name, language: 'cs', ledgers: outgoing });
  }

  keep(ledgers) {
    this.ledgers = ledgers;
    this.work = byKind((kind) => rowsIn(ledgers[kind]));
  }

  settle(choice, count = Infinity) {
    this.round();
    const choices = openConflicts(this.ledgers)
      .slice(0, count)
      .map(({ id }) => [id, choice]);
    this.keep(withChoices(this.ledgers, new Map(choices), this.name));
  }

  gloss(gloss) {
    const [own] = this.work.entries;
    this.work.entries = [{ ...own, frames: own.frames.with(0, { ...own.frames[0], gloss }) }];
  }

  get glosses() {
    return this.work.entries.flatMap(({ frames }) => frames.map(({ gloss }) => gloss));
  }

  get conflicts() {
    return openConflicts(this.ledgers).map(
      ({ place, sides }) => `${place}: ${sides.map(({ by, text }) => `${by} ${text}`).join(', ')}`,
    );
  }
}

function meet(copies) {
  for (let i = 0; i < 3; i++) {
    const files = copies.map((copy) => copy.round());
    for (const copy of copies) copy.round(...files);
  }
}

function team(entries = [GIVE]) {
  const copies = ['Anna', 'Petr', 'Věra'].map((name) => new Copy(name));
  copies[0].work.entries = entries;
  meet(copies);
  return copies;
}

const tree = (head) => ({
  id: 'w-1',
  sentence: 's1',
  text: 'Pes spí.',
  verdict: 'corrected',
  comments: [],
  author: '',
  ancestry: [],
  words: [
    { id: '1', head, relation: 'nsubj' },
    { id: '2', head: 0, relation: 'root' },
    { id: '3', head: 2, relation: 'punct' },
  ],
});

test('every kind of work travels, and so does its deletion', () => {
  const [anna, petr] = team();
  const work = {
    corrections: [tree(2)],
    grammars: [{ id: 'g', name: 'mine', source: 'commit' }],
    lists: [{ id: 'particles', words: ['no', 'asi'] }],
    texts: [{ id: 'form list', text: 'jsem\tbýt\tVB' }],
    allotments: [{ id: 'dát', people: ['Petr'] }],
  };
  Object.assign(anna.work, work);
  petr.round(anna.round());
  expect(petr.work).toMatchObject(work);
  for (const kind of Object.keys(work)) petr.work[kind] = [];
  anna.round(petr.round());
  expect(Object.keys(work).flatMap((kind) => anna.work[kind])).toEqual([]);
});

test('words that two people add to a list, or take from it, all count', () => {
  const [anna, petr] = team();
  anna.work.lists = [{ id: 'particles', words: ['no', 'asi'] }];
  meet([anna, petr]);
  anna.work.lists = [{ id: 'particles', words: ['asi', 'snad'] }];
  petr.work.lists = [{ id: 'particles', words: ['no', 'asi', 'prý'] }];
  meet([anna, petr]);
  expect(anna.work.lists[0].words.toSorted()).toEqual(['asi', 'prý', 'snad']);
});

test('a conflict waits for everyone with both versions, through further edits, until one person settles it', () => {
  const [anna, petr, vera] = team();
  anna.gloss('hand');
  petr.gloss('pass');
  [anna.work.corrections, petr.work.corrections] = [[tree(2)], [tree(3)]];
  meet([anna, petr, vera]);
  expect(vera.conflicts).toEqual([
    'dát 1, gloss: Anna hand, Petr pass',
    'the tree of s1: Anna corrected; word 1 as nsubj of 2, Petr corrected; word 1 as nsubj of 3',
  ]);
  anna.gloss('to hand');
  meet([anna, petr, vera]);
  expect([anna.glosses, vera.conflicts[0]]).toEqual([
    ['to hand'],
    'dát 1, gloss: Anna to hand, Petr pass',
  ]);
  vera.settle('theirs');
  meet([anna, petr, vera]);
  expect([anna.glosses, anna.conflicts, anna.work.corrections[0].words[0].head]).toEqual([
    ['pass'],
    [],
    3,
  ]);
});

test('someone who was away for many edits loses nothing, and takes nothing back', () => {
  const [anna, petr, vera] = team();
  const stale = anna.round();
  vera.work.entries = [{ ...GIVE, notes: 'from the train' }];
  for (let day = 1; day <= 50; day++) {
    [anna, petr][day % 2].gloss(`day ${day}`);
    meet([anna, petr]);
  }
  vera.round(stale);
  meet([anna, petr, vera]);
  expect([anna.work.entries, anna.conflicts]).toMatchObject([
    [{ notes: 'from the train', frames: [{ gloss: 'day 50' }] }],
    [],
  ]);
});

test('two who have one verb do not see each other’s work until it is compared', () => {
  const [anna, petr, vera] = team([]);
  vera.work.allotments = [{ id: 'dát', people: ['Anna', 'Petr'] }];
  meet([anna, petr, vera]);
  anna.work.entries = [
    entry('dát', [frame('a', 'ACT(1) PAT(4)', { gloss: 'give' })], { id: 'e1' }),
  ];
  petr.work.entries = [
    entry('dát', [frame('p', 'ACT(1) EFF(4)', { gloss: 'give' })], { id: 'e2' }),
  ];
  meet([anna, petr, vera]);
  expect([anna, petr, vera].map(({ work }) => work.entries.map(({ id }) => id))).toEqual([
    ['e1'],
    ['e2'],
    [],
  ]);
  expect(
    rowsIn(joinedTeam([anna, petr].map((each) => readTeamFile(each.round()))).entries),
  ).toEqual([]);

  const agreement = agreementOf(
    ...vera.work.attempts.map(({ entries }) => entries.map(({ row }) => row)),
  );
  expect(agreement.functors).toMatchObject({ n: 2, observed: 0.5 });
  vera.work.allotments = [{ ...vera.work.allotments[0], agreement }];
  vera.round();
  expect(vera.conflicts).toEqual([expect.stringMatching(/^dát 1, slots: .*PAT/)]);
  petr.work.entries = [{ ...petr.work.entries[0], notes: 'written meanwhile' }];
  vera.settle('mine');
  meet([anna, petr, vera]);
  expect([petr.conflicts, petr.work.attempts]).toEqual([[], []]);
  expect(anna.work.entries).toEqual(petr.work.entries);
  expect(anna.work.entries).toMatchObject([
    { notes: 'written meanwhile', frames: [{ gloss: 'give' }] },
  ]);
});

test('whoever reads whose file when, all end alike, and no gloss is lost unseen', () => {
  const step = fc.tuple(
    fc.nat(2),
    fc.constantFrom('add', 'gloss', 'delete', 'read', 'read', 'both'),
    fc.nat(30),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const copies = team();
      const [files, due] = [copies.map((copy) => copy.round()), new Set(['give'])];
      steps.forEach(([who, action, n], time) => {
        const me = copies[who];
        const [own] = me.work.entries;
        const [first] = own.frames;
        if (action === 'read') files.push(me.round(files[n % files.length]));
        else if (action === 'both') me.settle('both', 1);
        else if (action === 'add')
          me.work.entries = [
            { ...own, frames: [frame(`f${time}`, 'ACT(1)', { gloss: `g${time}` }), ...own.frames] },
          ];
        else if (!first) return;
        else if (action === 'gloss') me.gloss(`g${time}`);
        else me.work.entries = [removeFrame(own, first.id)];
        if (action === 'gloss' || action === 'delete') due.delete(first.gloss);
        if (action === 'gloss' || action === 'add') due.add(`g${time}`);
      });
      meet(copies);
      expect(
        new Set(copies.map(({ work, conflicts }) => canonical([work.entries, conflicts]))).size,
      ).toBe(1);
      while (copies[0].conflicts.length > 0) copies[0].settle('both');
      expect(copies[0].glosses).toEqual(expect.arrayContaining([...due]));
    }),
    { numRuns: 100 },
  );
});

test('a file that is cut short or damaged anywhere is refused whole', () => {
  const file = team()[0].round();
  fc.assert(
    fc.property(fc.nat(file.length - 2), fc.boolean(), (at, isCut) => {
      const damaged = isCut
        ? file.slice(0, at)
        : `${file.slice(0, Math.max(at, file.indexOf('\n')))}\0${file.slice(at + 1)}`;
      expect(() => readTeamFile(damaged)).toThrow(
        expect.objectContaining({ line: expect.any(Number) }),
      );
    }),
  );
  expect(readTeamFile(`\uFEFF${file.replaceAll('\n', '\r\n')}`)).toEqual(readTeamFile(file));
  expect(() => readTeamFile(file.replace('"version":1', '"version":2'))).toThrow('Update Ramec');
});

test.each([
  ['Anna-k3.ramec-team', true],
  ['Anna-k3 (conflicted copy 2026-12-24).ramec-team', true],
  ['Anna-k3.sync-conflict-20261224.ramec-team', true],
  ['Anna-k3.ramec-team.crswap', false],
  ['.Anna-k3.ramec-team.~1a2b', false],
  ['notes.txt', false],
])('%s is a file of the team: %s', (name, is) => expect(isTeamFile(name)).toBe(is));

test('verbs are dealt in turn, to one or to each pair', () => {
  const peopleOf = (toTwo) =>
    allotted(['a', 'b', 'c', 'd'], ['X', 'Y', 'Z'], toTwo).map(({ people }) => people.join(''));
  expect([peopleOf(false), peopleOf(true)]).toEqual([
    ['X', 'Y', 'Z', 'X'],
    ['XY', 'XZ', 'YZ', 'XY'],
  ]);
});

test('a released file opens whole, and its history goes on', () => {
  const eva = new Copy('Eva');
  eva.round(readFileSync(new URL('fixtures/version-1.ramec-team', import.meta.url), 'utf8'));
  expect(eva.work.entries).toMatchObject([{ lemma: 'dát', frames: [{ id: 'a' }] }]);
  expect(openConflicts(eva.ledgers)).toHaveLength(1);
  // Whoever starts from the same entry again adds nothing to it.
  const late = new Copy('Ota');
  late.work.entries = [GIVE];
  eva.round(late.round());
  expect(openConflicts(eva.ledgers)).toHaveLength(1);
  expect(['hand', 'pass']).toContain(eva.glosses[0]);
});
