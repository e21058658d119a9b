import { expect, test } from 'vitest';
import { ramec, scratch } from '../../testing/command';
import { toyTreebank } from '../../testing/toy-treebank';

const CZECH = 'Petr dal bratrovi knihu. Chtěl, aby ji četla.\n';
const ENGLISH = "The farmer visited the teachers. The sailor didn't answer the doctors.\n";

const column = (conllu: string, index: number) =>
  conllu
    .split('\n')
    .filter((line) => /^\d+\t/.test(line))
    .map((line) => line.split('\t')[index])
    .join(' ');
const line = (...cells: string[]) => `${[...cells, ...'__________'].slice(0, 10).join('\t')}\n`;

test('tag makes CoNLL-U of plain text', () => {
  const { stdout, stderr, status } = ramec(['tag'], CZECH);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('# sent_id = line-1-2\n# text = Chtěl, aby ji četla.\n');
  expect(stdout).toContain('3-4\taby\t');
  expect(column(stdout, 2)).toBe('Petr dát bratr kniha . chtít , aby být on číst .');
  expect(ramec(['convert'], stdout).stdout).toBe(stdout);
});

test('tag replaces the lemmas and tags of a corpus, and keeps the rest', () => {
  const words = [
    line('1', 'Vidím', 'x', 'X', '_', '_', '0', 'root', '_', 'LId=x-1|Frame=1'),
    line('2', 'ženu', 'x', 'X', '_', '_', '1', 'obj', '_', 'OtherAnalyses=II/y'),
  ];
  const input = `# sent_id = a\n${words.join('')}\n`;
  const { stdout } = ramec(['tag'], input);
  expect([2, 3, 7, 9].map((index) => column(stdout, index))).toEqual([
    'vidět žena',
    'VERB NOUN',
    'root obj',
    'Frame=1 _',
  ]);
  expect(ramec(['tag', '--all-analyses'], input).stdout).toMatch(
    /OtherAnalyses=VB-S---1P-AA---\/hnát/,
  );
});

test('analysing commands tag what has no tags, and convert does not', () => {
  const bare = `# sent_id = a\n${['Petr', 'dal', 'bratrovi', 'knihu'].map((form, i) => line(`${i + 1}`, form)).join('')}\n`;
  for (const input of [CZECH, bare, '<s>\nPetr\ndal\nbratrovi\nknihu\n</s>\n']) {
    expect(ramec(['frames', '--filter-scope', 'none'], input).stdout).toMatch(/dát\t.*#1.*#3.*#4/);
  }
  expect(ramec(['parse'], bare).stderr).toMatch(/:1: repaired: The tagger gave tags/);
  expect(ramec(['convert'], bare).stdout).toBe(bare);
  expect(ramec(['convert'], CZECH)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('ramec tag'),
  });
});

test('text in another language needs a tagger of its own, which can be trained', () => {
  expect(ramec(['frames'], ENGLISH)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no tagger for English.*train-tagger.*--language cs/),
  });
  expect(ramec(['tag', '--language', 'cs'], ENGLISH).status).toBe(0);

  const path = scratch({ 'treebank.conllu': toyTreebank() });
  const train = (out: string) =>
    ramec(['train-tagger', path('treebank.conllu'), '--out', path(out)]);
  expect(train('treebank.conllu').status).toBe(2);
  expect(train('my.tagger').stderr).toContain('trained for English. Sentences: 90.');
  expect(column(ramec(['tag', '--tagger', path('my.tagger')], ENGLISH).stdout, 2)).toBe(
    'the farmer visit the teacher . the sailor do not answer the doctor .',
  );
  expect(ramec(['tag', '--tagger', path('treebank.conllu')], ENGLISH)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('treebank.conllu: This is no tagger'),
  });
});
