import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ramec, scratch } from '../../testing/command';

const DEMO = 'public/demo/treebank.conllu';
const DICTIONARY = JSON.stringify({
  'hrát-001': { ACT: '1', PAT: '4' },
  'hrát-002': { ACT: '1', PAT: '4' },
  'dát-001': { ACT: '1', PAT: '4', ADDR: '3' },
  'dát-002': { ACT: '1', PAT: '4', DIR3: '*' },
  'dát-003': { ACT: '1', DPHR: 'najevo', PAT: '4; ↓že' },
});

/** *Hraji fotbal*, with no tree. */
const playing = (what, onVerb = '_', onObject = '_') =>
  `1\tHraji\thrát\t_\tVB-S---1P-AA---\t_\t_\t_\t_\t${onVerb}\n2\t${what}\t${what}\t_\tNNIS4-----A----\t_\t_\t_\t_\t${onObject}\n\n`;
const marks = (conllu, key) =>
  [...conllu.matchAll(new RegExp(`${key}=([^|\\n]*)`, 'g'))].map(([, value]) => value);
const sentenceWith = (conllu, text) => conllu.split('\n\n').find((each) => each.includes(text));

test('match writes every sentence, with the dictionary’s own ids and how well they fit', () => {
  const path = scratch({ 'd.json': DICTIONARY });
  const { status, stdout } = ramec(['match', path('d.json'), DEMO]);
  expect(status).toBe(0);
  const unmarked = stdout.replace(/\|?Frame=[^|]*\|Fit=\w+/g, '').replace(/\t$/gm, '\t_');
  expect(unmarked).toBe(readFileSync(DEMO, 'utf8'));
  expect(sentenceWith(stdout, 'Dej mi prosím ten klíč')).toContain('Frame=dát-001|Fit=sure');
  expect(sentenceWith(stdout, 'Kam jsi dal moje brýle')).toContain('Frame=dát-002|Fit=sure');
  expect(sentenceWith(stdout, 'Ministr dal najevo')).toContain('Frame=dát-003|Fit=sure');
  expect(sentenceWith(stdout, 'zedníci dali do práce')).toContain('Fit=unexplained');
});

test('match parses, replaces the input’s frames, and learns senses from every file given', () => {
  const path = scratch({
    'd.json': DICTIONARY,
    a: playing('fotbal', 'Frame=hrát-001').repeat(3),
    b: playing('valčík', 'Frame=hrát-002').repeat(3),
  });
  const input = playing('fotbal', 'Frame=old|Fit=sure') + playing('valčík', 'Frame=hrát-002');
  for (const flags of [[], ['--adapt']]) {
    const { stdout } = ramec(['match', path('d.json'), ...flags], input);
    expect([marks(stdout, 'Frame'), marks(stdout, 'Fit')]).toEqual([
      ['hrát-001', 'hrát-001'],
      ['doubtful', 'doubtful'],
    ]);
  }
  const { stdout } = ramec(
    ['match', path('d.json'), '--learn', path('a'), '--learn', path('b')],
    input,
  );
  expect([marks(stdout, 'Frame'), marks(stdout, 'Fit')]).toEqual([
    ['hrát-001', 'hrát-002'],
    ['sure', 'sure'],
  ]);
});

test('an id that would break MISC is escaped, and is learned from as such', () => {
  const path = scratch({
    'd.tsv': 'lemma\tframe\tid\nhrát\tACT(1) PAT(4)\tx\nhrát\tACT(1) PAT(4)\ta|b\n',
    a: playing('valčík', 'Frame=a%7Cb').repeat(3),
  });
  expect(
    marks(ramec(['match', path('d.tsv'), '--learn', path('a')], playing('valčík')).stdout, 'Frame'),
  ).toEqual(['a%7Cb']);
});

test('label learns from functors, in either spelling of a shared word, and from a reference', () => {
  const path = scratch({
    list: playing('valčík', '_', 'Functor=9:ACT,1:EFF').repeat(8),
    keys: playing('valčík', '_', 'Functor=9:ACT|Functor=1:EFF').repeat(8),
    'd.tsv': 'lemma\tframe\nhrát\tACT(1) ADDR(4)\n',
  });
  const label = (...flags) =>
    marks(ramec(['label', ...flags], playing('valčík', '_', 'Functor=1:LOC')).stdout, 'Functor');
  expect([label(), label('--adapt')]).toEqual([['1:PAT'], ['1:PAT']]);
  expect([label('--learn', path('list')), label('--learn', path('keys'))]).toEqual([
    ['1:EFF'],
    ['1:EFF'],
  ]);
  expect(label('--reference', path('d.tsv'))).toEqual(['1:ADDR']);
});

test('without --adapt, a sentence’s labels do not depend on the others', () => {
  const sentences = readFileSync(DEMO, 'utf8').split(/(?<=\n\n)/);
  const shards = [sentences.slice(0, 40), sentences.slice(40)].map(
    (each) => ramec(['label'], each.join('')).stdout,
  );
  expect(shards.join('')).toBe(ramec(['label', DEMO]).stdout);
});

test('draft takes a reference’s frames, and every released method', () => {
  const path = scratch({ 'd.tsv': 'lemma\tframe\tgloss\ndát\tACT(1) PAT(4) DIR3\tumístit\n' });
  const draft = (...flags) => ramec(['draft', DEMO, '--to', 'tsv', ...flags]).stdout;
  expect(draft('--reference', path('d.tsv'))).toMatch(/^dát\t.*DIR3\(;obl\)\tumístit\t/m);
  for (const method of ['combined', 'llr=0', 'frequency=20', 'expansion=2,15']) {
    expect(draft('--method', method)).toMatch(/^čekat\t.*PAT\(na\+4/m);
  }
});

test.each(['parse', 'frames'])(
  '%s --adapt reads standard input twice, and reports on it once',
  (command) => {
    const input = `${playing('fotbal').repeat(6)}1\tx\n\n`;
    const [plain, adapted] = [[], ['--adapt']].map((flags) => ramec([command, ...flags], input));
    expect(adapted.stdout).toContain('hrát');
    expect([adapted.status, adapted.stdout, adapted.stderr]).toEqual([
      1,
      plain.stdout,
      plain.stderr,
    ]);
  },
);

test.each([
  [['match', 'none.json', DEMO], 1, /none\.json: There is no such file/],
  [['match'], 2, /missing required argument/],
  [['match', '-'], 2, /Only one of the files can be standard input/],
  [['label', DEMO, '--learn', 'none'], 1, /none: There is no such file/],
  [['label', DEMO, '--learn', DEMO], 0, /treebank\.conllu: No verb has Frame=/],
  [['draft', DEMO, '--reference', DEMO], 1, /treebank\.conllu/],
])('%j ends with status %i and says why', (args, status, cause) => {
  expect(ramec(args)).toMatchObject({ status, stderr: expect.stringMatching(cause) });
});

test('match follows a frame’s rules, under every lemma of its lexeme that has it', () => {
  const slots = [{ functor: 'PAT', type: 'obl', forms: ['4'] }];
  const frames = [
    { id: 'sport', slots },
    { id: 'music', slots, rules: ['4 valčík'] },
  ];
  const entries = ['hrát', 'zahrát'].map((lemma) => ({ id: lemma, lemma, lexeme: 'x', frames }));
  const path = scratch({
    'd.json': JSON.stringify({ format: 'ramec-dictionary', version: 2, entries }),
  });
  const input = playing('fotbal') + playing('valčík') + playing('valčík').replace('hrát', 'zahrát');
  expect(marks(ramec(['match', path('d.json')], input).stdout, 'Frame')).toEqual([
    'sport',
    'music',
    'music',
  ]);
});

test('být is drafted only with --copula', () => {
  const input = `1\tJe\tbýt\tAUX\tVB-S---3P-AA---\t_\t2\tcop\t_\t_\n2\tstarý\tstarý\tADJ\tAAMS1----1A----\t_\t0\troot\t_\t_\n\n`;
  expect(ramec(['draft', '--to', 'tsv'], input).stdout).not.toContain('být');
  expect(ramec(['draft', '--to', 'tsv', '--copula'], input).stdout).toMatch(
    /být.*PAT\(adj-1;obl\)/,
  );
});

test('tables that have every sentence as an example give the drafts of their corpus', () => {
  const corpus = ['public/demo/tagged.conllu', '--filter-scope', 'none'];
  const tableOf = (...more) => ramec(['frames', ...corpus, '--examples', '1000', ...more]).stdout;
  const path = scratch({ active: tableOf(), passive: tableOf('--passive') });
  const framesOf = ({ stdout }) =>
    stdout
      .split('\n')
      .map((row) =>
        row
          .split('\t')
          .filter((_, i) => i === 0 || i === 4)
          .join(' '),
      )
      .sort();
  const fromTables = ramec(['draft', path('active'), path('passive'), '--to', 'tsv']);
  expect(fromTables.status).toBe(0);
  expect(framesOf(fromTables)).toEqual(framesOf(ramec(['draft', ...corpus, '--to', 'tsv'])));
});

test('a command that needs sentences says so of a frame table', () => {
  const { status, stderr } = ramec(['frames'], '{"verb":"dát","frame":["#4"],"count":2}\n');
  expect([status, stderr]).toEqual([1, expect.stringContaining('This is a frame table')]);
});

test('a table with no examples is drafted by its forms and counts', () => {
  const path = scratch({
    table:
      '{"verb":"číst","frame":["#1","#4"],"count":40}\n{"verb":"spát","frame":["#1"],"count":2}\n',
  });
  const { stdout, stderr } = ramec(['draft', path('table'), '--to', 'tsv', '--min-count', '10']);
  expect(stdout.trim().split('\n').slice(1)).toEqual([
    expect.stringMatching(/^číst.*ACT\(1;obl\).*\(4;obl\)/),
  ]);
  expect(stderr).toContain('--examples');
});
