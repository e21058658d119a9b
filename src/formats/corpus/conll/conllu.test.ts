import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCorpus } from '../../../testing/bytes';
import { lacksShared, sharedPath } from '../../../testing/shared';
import { InputError } from '../../problem';
import { writeConllu } from './conllu-writer';

const row = (id, head = '_', form = 'a', misc = '_') =>
  String(id).includes('-')
    ? `${id}\t${form}\t_\t_\t_\t_\t${head}\t_\t_\t${misc}\n`
    : `${id}\t${form}\t_\tX\t_\t_\t${head}\tdep\t_\t${misc}\n`;
const GOOD = `${row(1, 0)}\n`;

const rewritten = async (content, chunkSize?) => {
  const { sentences, problems } = await readCorpus(content, chunkSize);
  return { text: sentences.map(writeConllu).join(''), problems };
};

const RICH =
  '# sent_id = a b\n# text = 10 000 abych \n#\n' +
  row('0.1') +
  row(1, 2, '10 000', 'Gloss=ten thousand') +
  row('2-3', '_', 'abych', 'SpaceAfter=No') +
  row(2, 0, '_') +
  row(3, 2, '\ufffd') +
  row('3.1') +
  row('3.2') +
  '\n';

test('comments, multiword tokens, empty nodes and spaces come back byte for byte', async () => {
  expect(await rewritten(RICH + row(1) + '\n', 7)).toEqual({
    text: RICH + row(1) + '\n',
    problems: [],
  });
});

test('a file of many parts is cut between sentences, and keeps its line numbers', async () => {
  const many = readFileSync('public/demo/treebank.conllu', 'utf8').repeat(30);
  const { text, problems } = await rewritten(`${many}broken\n\n`);
  expect(text === many).toBe(true);
  expect(problems).toMatchObject([{ line: many.split('\n').length, outcome: 'skipped' }]);
});

test.each([
  ['no blank line at the end', row(1, 0), GOOD, 1],
  ['no line break at the end', row(1, 0).trimEnd(), GOOD, 1],
  ['doubled blank lines', `${GOOD}\n${GOOD}`, GOOD + GOOD, 3],
  ['white space on a blank line', `${row(1, 0)} \t\n`, GOOD, 2],
  ['a tab at the end of a line', GOOD.replace('\n', '\t\n'), GOOD, 1],
  [
    'a comment among the words',
    `${row(1, 0)}# c\n${row(2, 1)}\n`,
    `# c\n${row(1, 0)}${row(2, 1)}\n`,
    2,
  ],
  ['files joined with no blank line', `${row(1, 0)}# c\n${GOOD}`, `${GOOD}# c\n${GOOD}`, 1],
  ['a byte-order mark in the middle', `${GOOD}\ufeff${GOOD}`, GOOD + GOOD, 3],
])('%s is repaired with a note', async (_, input, text, line) => {
  expect(await rewritten(input)).toMatchObject({ text, problems: [{ line, outcome: 'repaired' }] });
});

test.each([
  ['1\ta\tb\n', 3, /found 3/],
  [row(1, 0) + row(3, 1), 4, /Expected word 2/],
  [row(1, 0, ''), 3, /FORM is empty/],
  [row(1, '1-2'), 3, /HEAD is "1-2"/],
  [row(1, 0) + row(2, 5), 4, /last word is 2/],
  [row(1, 2) + row(2, 1), 3, /cycle/],
  [row('1-3') + row(1, 0) + row(2, 1), 3, /past the last word/],
  [row(1, 0) + row('1.2'), 4, /should be 1\.1/],
  ['# lonely\n', 3, /No words/],
])('the broken sentence %j is named and skipped', async (broken, line, cause) => {
  expect(await rewritten(`${GOOD}${broken}\n${GOOD}`)).toEqual({
    text: GOOD + GOOD,
    problems: [{ line, outcome: 'skipped', cause: expect.stringMatching(cause) }],
  });
});

test('whatever is read from a damaged file is valid, and nothing goes missing unreported', async () => {
  const debris = fc.constantFrom('', '\t', '\n', '\r', ' ', '#', '-', '.', '0', '2', '9', '\0');
  await fc.assert(
    fc.asyncProperty(fc.nat(RICH.length), fc.nat(4), debris, async (at, cut, put) => {
      const damaged = RICH.slice(0, at) + put + RICH.slice(at + cut) + GOOD;
      const { text, problems } = await rewritten(damaged).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        return { text: '', problems: [error] };
      });
      if (problems.length === 0) expect(text).toBe(damaged);
      expect((await rewritten(text)).text).toBe(text);
    }),
    { numRuns: 2000 },
  );
});

describe.skipIf(lacksShared)('real files', () => {
  const filesIn = (...folders) =>
    lacksShared
      ? []
      : folders.flatMap((f) =>
          readdirSync(sharedPath(`data/${f}`))
            .filter((n) => n.endsWith('.conllu'))
            .map((n) => `${f}/${n}`),
        );

  test.each(filesIn('formats/conllu/valid', 'treebanks/train'))(
    '%s comes back whole',
    async (file) => {
      const original = readFileSync(sharedPath(`data/${file}`), 'utf8');
      const { text, problems } = await rewritten(original);
      expect(problems).toEqual([]);
      expect(text === original).toBe(true);
    },
  );

  test.each(filesIn('formats/conllu/invalid-level1'))('%s is reported by line', async (file) => {
    const { problems } = await readCorpus(readFileSync(sharedPath(`data/${file}`)));
    expect(problems[0].line).toBeGreaterThan(0);
  });
});

test.each([
  ['a multiword token of one word', row(1, 2) + row('2-2') + row(2, 0), row(1, 2) + row(2, 0)],
  ['a token of white space', row(1, 2) + row(2, 3, ' ') + row(3, 0), row(1, 2) + row(2, 0)],
])('%s is dropped with a note', async (_, input, text) => {
  expect(await rewritten(`${input}\n`)).toMatchObject({
    text: `${text}\n`,
    problems: [{ outcome: 'repaired' }],
  });
});
