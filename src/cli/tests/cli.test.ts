import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readGraphText } from '../../formats/frames/graph-text';
import { ramec, scratch } from '../../testing/command';
import { lacksShared, sharedPath } from '../../testing/shared';

const TREEBANK = 'public/demo/treebank.conllu';
const AMBIGUOUS = 'public/demo/ambiguous.csts';

const GIVING = `# sent_id = s1
1\tDal\tdát\tVERB\tVpYS---XR-AA---\t_\t0\troot\t_\t_
2\tmu\ton\tPRON\tPHZS3--3-------\t_\t1\tobl:arg\t_\t_
3\tknihu\tkniha\tNOUN\tNNFS4-----A----\t_\t1\tobj\t_\t_

`;

describe('convert', () => {
  test('skips a broken sentence with status 1, and goes on to the next file', () => {
    const { status, stdout, stderr } = ramec(
      ['convert', 'nowhere', '-', '--to', 'conllu'],
      `${GIVING}1\tx\n\n${GIVING}`,
    );
    expect({ status, stdout }).toEqual({ status: 1, stdout: GIVING + GIVING });
    expect(stderr).toMatch(
      /^nowhere: There is no such file.\n\(standard input\):6: skipped: Expected 10/,
    );
  });

  test('puts the manual analysis of CSTS in the columns, and keeps the others', () => {
    const csts =
      '<s id=a><f>na<l>na-1<t>RR--6----------<MMl>na-1<MMt>RR--4----------<MMt>RR--6----------';
    expect(ramec(['convert'], csts).stdout).toBe(
      '# sent_id = a\n# text = na\n1\tna\tna\tADP\tRR--6----------\t_\t_\t_\t_\tLId=na-1|OtherAnalyses=RR--4----------/na-1\n\n',
    );
    expect(ramec(['convert', '--input=b'], csts)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('only manual, ambig'),
    });
  });
});

describe('ax', () => {
  test('prints readings, and statistics apart', () => {
    const path = scratch({
      'main.ax': 'use "words"\nrule --!-> `mu` end\nkeep "no object": .* object end',
      'words.ax': 'shortcut object = [cat-noun, agr-[case-aku]]',
      'forms.tsv': 'mu\ton\tPHZS3--3-------\n',
    });
    const input = GIVING + GIVING.replace('NNFS4', 'NNFS2');
    const { stdout, stderr } = ramec(['ax', path('main.ax'), '--forms', path('forms.tsv')], input);
    expect(stdout).toBe('ID: s1\nIN: Dal mu knihu\nOUT: Dal knihu\n');
    expect(stderr).toContain('1 Stats-Accepted-1\n1 Stats-Rejected\n1 Stats-Rejected-no object');
    expect(ramec(['ax', path('main.ax')], input)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/main.ax:2:12: error: The form "mu" is not known.*--forms/),
    });
  });

  test('debug, progress and the log tell what happened', () => {
    const path = scratch({
      'g.ax': 'debug rule drop: --!-> [cat-pron] end debug filter all: .* end',
    });
    const flags = ['--verbose', '--progress-ids', '--debug', '--flush=1', `--log=${path('run')}`];
    const { stdout, stderr } = ramec(['ax', path('g.ax'), ...flags], GIVING);
    expect(stdout).toBe(
      'DEBUG: drop: Dal ⟨mu⟩ knihu → Dal ⟨⟩ knihu\nDEBUG: all: rejected: Dal knihu\n',
    );
    expect(stderr).toMatch(/compiled rule drop\n.*compiled filter all\ns1\n/);
    const { roots, nodes } = readGraphText(readFileSync(path('run.graph'), 'utf8'));
    expect(roots.map((id) => nodes.get(id).text)).toEqual([
      expect.stringMatching(/^s1: Rejected by “all”/),
    ]);
    expect([...nodes.values()].map(({ text }) => text)).toContain('Position 2: mu, matches');
  });

  test('--check lists contradictions by rule', () => {
    const path = scratch({ 'g.ax': 'rule wrong: n --!-> p n :: p = [cat-pron], det(n, p) end' });
    expect(ramec(['ax', path('g.ax'), '--check', '--json'], GIVING).rows()).toMatchObject([
      {
        rule: 'wrong',
        applications: 1,
        contradictions: [{ id: 's1', cause: 'links “mu” to “knihu”, not to “Dal”' }],
      },
    ]);
  });

  test.skipIf(lacksShared)('passes the conformance check', () => {
    const check = spawnSync(
      'python3',
      [sharedPath('conformance/check'), process.execPath, 'dist/cli.js'],
      { encoding: 'utf8' },
    );
    expect(check.stdout).toMatch(/^[1-9]\d* passed, 0 failed\n$/);
  });
});

describe('parse', () => {
  test('ignores the trees in its input, even broken ones', () => {
    expect(
      ramec(['parse', '--parser', 'ax'], GIVING.replace('\t0\troot', '\t2\tdep')),
    ).toMatchObject({ status: 0, stdout: GIVING });
  });

  test('gives every ambiguous sentence one root, and every word one analysis', () => {
    const { stdout } = ramec(['parse', AMBIGUOUS]);
    expect(stdout.match(/\t0\troot\t/g)).toHaveLength(
      readFileSync(AMBIGUOUS, 'utf8').match(/<s /g).length,
    );
    expect(stdout).not.toContain('OtherAnalyses');
    expect(ramec(['convert'], stdout)).toMatchObject({ status: 0, stdout, stderr: '' });
  });
});

describe('frames and hierarchy', () => {
  test('counts, or lists occurrences; a sentence with no tree is parsed', () => {
    const bare = GIVING.replace(/\t\d\t[a-z:]+\t/g, '\t_\t_\t');
    expect(ramec(['frames', '--json'], GIVING + bare).rows()).toEqual([
      { verb: 'dát', frame: ['#3', '#4'], count: 2 },
    ]);
    expect(ramec(['frames', '--json', '--occurrences'], GIVING).rows()).toEqual([
      { sentence: 's1', word: 1, verb: 'dát', frame: ['#3', '#4'] },
    ]);
  });

  test('slots can be named by relation where case would be detected', () => {
    expect(ramec(['frames', '--slots', 'relation'], GIVING).stdout).toBe('dát\t#obj #obl\t1\n');
  });

  test('a chosen filter that passes trees by says so', () => {
    const filter = scratch({ 'none.ax': 'filter .* end' })('none.ax');
    expect(ramec(['frames', '--filter', filter], GIVING).stderr).toContain('did not see 1');
    expect(ramec(['frames', '--filter', filter, '--filter-scope', 'all'], GIVING).stdout).toBe('');
  });

  test('tables add up', () => {
    const table = ramec(['frames', TREEBANK, '--json']).stdout;
    const path = scratch({ 'a.jsonl': table, 'b.jsonl': table, 'bad.jsonl': '\n{"verb":"dát"}\n' });
    const hierarchy = (...more) =>
      ramec(['hierarchy', 'dát', '--json', '--table', path('a.jsonl'), ...more]);
    const [single] = hierarchy().rows();
    expect(single).toMatchObject({
      frame: [],
      own: 0,
      poorer: 0,
      children: expect.arrayContaining([['#3', '#4']]),
    });
    expect(hierarchy(path('b.jsonl')).rows()[0].richer).toBe(2 * single.richer);
    const passives = table.replaceAll('"count"', '"passive":true,"count"');
    expect(hierarchy(scratch({ p: passives })('p')).rows()[0]).toEqual(single);
    expect(ramec(['sum'], passives + table).stdout).toMatch(/^(.*\t\d+)\n\1\tpassive\n/);
    expect(hierarchy('--expand', '1000,10').rows()).toEqual([single]);
    expect(hierarchy(path('bad.jsonl'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('bad.jsonl:2: "frame" is missing'),
    });
  });
});

test.each([
  [['frobnicate']],
  [['convert', '--to', 'xml']],
  [['parse', '--parser', 'oracle']],
  [['ax', 'cs/nothing']],
  [['hierarchy', 'dát', '--expand', 'many']],
  [['hierarchy', 'dát', '--expand', '5,20', '--reverse']],
])('%j is a wrong call', (args) => {
  expect(ramec(args)).toMatchObject({ status: 2, stdout: '' });
});

test("every command has help with an example, and the version is the package's", () => {
  const { stdout } = ramec(['--help']);
  const names = stdout.match(/(?<=^ {2})[a-z-]+(?= \[options)/gm);
  expect(names).toHaveLength(readdirSync('src/cli/commands').length);
  for (const name of names) expect(ramec([name, '--help']).stdout).toContain(`\n  ramec ${name} `);
  expect(ramec(['--version']).stdout).toBe(
    `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`,
  );
});

test('a closed pipe ends the command quietly', async () => {
  const child = spawn(process.execPath, ['dist/cli.js', 'convert', ...Array(20).fill(TREEBANK)]);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test("serve gives the app's own files and no others", async () => {
  const server = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0']);
  onTestFinished(() => void server.kill());
  const { hostname, port } = new URL(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
  const statusOf = async (path) =>
    (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode;
  expect(await Promise.all(['/', '/icon.svg?v=1', '/../cli.js'].map(statusOf))).toEqual([
    200, 200, 404,
  ]);
});
