import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ramec, scratch } from '../../testing/command';
import { lacksShared, sharedPath } from '../../testing/shared';

const GOLD = 'public/demo/treebank.conllu';

test('a sentence that is tokenised differently is unpaired, and the rest is not shifted', () => {
  const path = scratch({ system: readFileSync(GOLD, 'utf8').replace('\tVěřili\t', '\tVěři li\t') });
  expect(ramec(['eval', GOLD, path('system'), '--json']).rows()).toEqual([
    { sentences: 182, unpaired: 1, uas: 100, las: 100, whole: 100, frames: 100, noneMissing: 100 },
  ]);
});

test('several parsers, by length, on the sentences that a filter keeps', () => {
  const path = scratch({ 'short.ax': 'keep . . . . . end' });
  const rows = ramec([
    'eval',
    GOLD,
    GOLD,
    GOLD,
    '--json',
    '--by-length',
    '--filter',
    path('short.ax'),
  ]).rows();
  expect(rows.filter(({ sentences }) => sentences > 0).map(({ length }) => length)).toEqual([
    'all',
    '1–5',
    'all',
    '1–5',
  ]);
});

test.skipIf(lacksShared)(
  'the figures are those of score.py, and the grammar keeps its accuracy',
  () => {
    const gold = sharedPath('data/treebanks/train/cs_cac-ud-test.conllu');
    const system = scratch({ system: ramec(['parse', gold]).stdout })('system');
    const reference = spawnSync('python3', [sharedPath('bench/score.py'), 'trees', gold, system], {
      encoding: 'utf8',
    });
    const [scores] = ramec(['eval', gold, system, '--json']).rows();
    expect(scores).toEqual(JSON.parse(reference.stdout));
    expect(scores.uas).toBeGreaterThan(85);
  },
);

test('ids that name no sentence are reported, and a list with no other is bad input', () => {
  const [, id] = /sent_id = (.*)/.exec(readFileSync(GOLD, 'utf8'));
  const path = scratch({ some: `id\n${id}\n`, none: `"${id}"\n`, empty: '\n' });
  const evaluate = (list) => ramec(['eval', GOLD, GOLD, '--json', '--ids', path(list)]);
  const some = evaluate('some');
  expect([some.status, some.rows()[0].sentences]).toEqual([0, 1]);
  expect(some.stderr).toContain('1 of 2 ids name no sentence');
  expect(evaluate('none')).toMatchObject({ status: 1, stdout: '' });
  expect(evaluate('empty')).toMatchObject({ status: 1, stdout: '' });
});

test('a system with no trees, or with trees in another style, is named', () => {
  const rains = (arc) => `1\tPrší\tpršet\tVERB\t_\t_\t${arc}\t_\t_\n\n`;
  const path = scratch({ gold: rains('0\tPred') });
  expect(ramec(['eval', path('gold'), '-'], rains('_\t_'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no trees to score'),
  });
  expect(ramec(['eval', path('gold'), '-'], rains('0\troot')).stderr).toContain('differ in style');
});
