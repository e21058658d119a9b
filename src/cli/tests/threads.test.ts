import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findProgram } from '../../../scripts/browsers.js';
import { ramec, scratch } from '../../testing/command';
import { describeProgress } from '../output/progress';

const DEMO = readFileSync('public/demo/treebank.conllu', 'utf8');
const BROKEN = '# sent_id = broken\n1\tx\n\n';

/** Long enough for five parts, with other ids and nouns in each copy. */
const copies = Array.from({ length: Math.ceil(1_300_000 / Buffer.byteLength(DEMO)) }, (_, i) =>
  DEMO.replace(/^# sent_id.*/gm, `$&-${i}`).replace(/^(\d+\t\S+)(\t\S+\tNOUN)/gm, `$1${i}$2`),
);

test.each([
  ['convert'],
  ['frames', '--examples', '2'],
  ['frames', '--occurrences'],
  ['ax', 'cs/very-simple', '--json'],
  ['ax', 'cs/reduction', '--check'],
  ['parse'],
  ['label'],
  ['label', '--adapt'],
  ['draft', '--to', 'tsv'],
])('%s says the same on three threads as on one', (...args) => {
  const path = scratch({ a: copies.join(BROKEN), b: 'Nothing that is tagged.', c: DEMO });
  const [one, three] = ['1', '3'].map((threads) => {
    const { status, stdout, stderr } = ramec([
      ...args,
      ...['a', 'b', 'c'].map(path),
      '--threads',
      threads,
    ]);
    return { status, stdout, stderr };
  });
  expect(one.stdout).not.toBe('');
  expect(one.stderr.match(/: skipped: /g)).toHaveLength(copies.length - 1);
  expect(three).toEqual(one);
});

test('an error that a helper meets is reported as on one thread', () => {
  const bare = DEMO.replace(/^(\d+\t(?:[^\t\n]*\t){5})\d+/gm, '$1_');
  const path = scratch({ 'bad.ax': 'rule oops', corpus: copies.join('') + bare });
  const run = (threads) =>
    ramec(['frames', path('corpus'), '--filter', path('bad.ax'), '--threads', threads]);
  expect(run('1')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('bad.ax:1:'),
  });
  expect(run('3')).toMatchObject({ status: 1, stdout: '', stderr: run('1').stderr });
});

test('a closed pipe ends the helpers too', async () => {
  const file = scratch({ a: copies.join('') })('a');
  const child = spawn(process.execPath, ['dist/cli.js', 'convert', file, file, '--threads', '3']);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test.skipIf(!findProgram('parallel'))("the manual's sharded run equals the single run", () => {
  const path = scratch({ 'corpus.conllu': copies.join('') });
  const [manual] = /^ +parallel --pipepart[^]*?> frames\.jsonl$/m.exec(
    readFileSync('docs/large-corpora.md', 'utf8'),
  );
  const command = manual.replace('500M', '200k').replaceAll('ramec', '$RAMEC');
  const env = { ...process.env, RAMEC: `${process.execPath} ${process.cwd()}/dist/cli.js` };
  expect(spawnSync('bash', ['-o', 'pipefail', '-c', command], { cwd: path('.'), env }).status).toBe(
    0,
  );
  const single = ramec(['frames', path('corpus.conllu'), '--examples', '5']);
  expect(single.rows().some(({ examples }) => examples.length === 5)).toBe(true);
  expect(readFileSync(path('frames.jsonl'), 'utf8')).toBe(single.stdout);
});

test('what is packed runs away from the checkout and its packages', () => {
  const path = scratch({ corpus: copies.join('') });
  for (const name of ['package.json', ...JSON.parse(readFileSync('package.json', 'utf8')).files]) {
    cpSync(name, path(`ramec/${name}`), { recursive: true });
  }
  const args = ['frames', path('corpus'), '--threads', '2'];
  const run = spawnSync(process.execPath, [path('ramec/dist/cli.js'), ...args], {
    encoding: 'utf8',
  });
  expect(run).toMatchObject({ status: 0, stdout: ramec(args).stdout });
});

test('progress tells what is left, or for a stream what is done', () => {
  expect(describeProgress(25e6, 100e6, 40)).toBe(
    `${'█'.repeat(8)}${'░'.repeat(22)} 25 %, 25 MB, 2 min left`,
  );
  expect(describeProgress(25e6, 0, 40)).toBe('25 MB in 40 s');
});
