import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeTeamFile } from '../../formats/project/team-file';
import { teamRound } from '../../sharing/team-round';
import { byKind, NO_LEDGERS } from '../../sharing/team-work';
import { ramec, scratch } from '../../testing/command';
import { entry, frame } from '../../testing/lexicon';

const table = (gloss) => `lemma\tframe\tgloss\tid\ndát\tACT(1;obl)\t${gloss}\tf-1\n`;
const glossesIn = (json) =>
  JSON.parse(json).entries.flatMap(({ frames }) => frames.map(({ gloss }) => gloss));

test.each(['tsv', 'pdt-vallex', 'vallex', 'json'])(
  'a conflict that was merged into %s merges again as two frames',
  (format) => {
    const path = scratch({ a: table('give'), b: table('hand') });
    const first = ramec(['lexicon', path('a'), path('b'), '--to', format]);
    expect(first.stderr).toContain(
      'conflict in dát 1, gloss: “give” against “hand”; both are kept.',
    );
    writeFileSync(path('m'), first.stdout);
    for (const order of ['bm', 'mb', 'am', 'mabm']) {
      const { stdout, stderr } = ramec(['lexicon', ...[...order].map(path)]);
      expect([glossesIn(stdout), stderr]).toEqual([['give', 'hand'], '']);
      expect(ramec(['lexicon'], stdout)).toMatchObject({ status: 0, stdout });
    }
  },
);

test('with a base, one edit is no conflict', () => {
  const path = scratch({ a: table('give'), b: table('hand') });
  for (const order of ['ab', 'ba']) {
    const { stdout, stderr } = ramec(['lexicon', ...[...order].map(path), '--base', path('a')]);
    expect([glossesIn(stdout), stderr]).toEqual([['hand'], '']);
  }
});

test('a team’s folder is a dictionary, and a file that is not whole is reported', () => {
  const fileOf = (name, lemma) => {
    const work = {
      ...byKind(() => []),
      entries: [entry(lemma, [frame('f', 'ACT(1)', { gloss: name })])],
    };
    const { outgoing } = teamRound(NO_LEDGERS, work, { id: name, name, files: [] }, []);
    return writeTeamFile({ name, language: 'cs', ledgers: outgoing });
  };
  const path = scratch({
    'a.ramec-team': fileOf('Anna', 'dát'),
    'b.ramec-team': fileOf('Petr', 'brát'),
    'notes.txt': '',
  });
  const whole = ramec(['lexicon', path('')]);
  expect([whole.status, glossesIn(whole.stdout)]).toEqual([0, ['Petr', 'Anna']]);
  writeFileSync(path('c.ramec-team'), fileOf('Věra', 'jít').slice(0, -20));
  expect(ramec(['lexicon', path('')])).toMatchObject({
    status: 1,
    stdout: whole.stdout,
    stderr: expect.stringMatching(/c.ramec-team:\d: .*not whole/),
  });
});
