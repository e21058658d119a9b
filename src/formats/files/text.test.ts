import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { chunked, encode, readCorpus } from '../../testing/bytes';
import { readText } from './text';

const CZECH = 'Šťastný pes\nběží k řece.\n';
const RUSSIAN = 'Собака бежит\nк реке.\n';

test.each([
  ['CRLF', CZECH, CZECH.replaceAll('\n', '\r\n')],
  ['CR', CZECH, CZECH.replaceAll('\n', '\r')],
  ['a byte-order mark', CZECH, `\ufeff${CZECH}`],
  ['decomposed accents', CZECH, CZECH.normalize('NFD')],
  ['gzip', CZECH, gzipSync(CZECH)],
  ['two gzip files joined', CZECH + CZECH, Buffer.concat([gzipSync(CZECH), gzipSync(CZECH)])],
  ['UTF-16LE', CZECH, encode(`\ufeff${CZECH}`, 'utf-16le')],
  ['UTF-16BE with no mark', `a${CZECH}`, encode(`a${CZECH}`, 'utf-16be')],
  ['ISO-8859-2', CZECH, encode(CZECH, 'iso-8859-2')],
  ['windows-1250', CZECH, encode(CZECH, 'windows-1250')],
  ['one word in ISO-8859-2', 'muž', encode('muž', 'iso-8859-2')],
  ['one word in windows-1250', 'šéf', encode('šéf', 'windows-1250')],
  ['accents in a row', 'příští žáků', encode('příští žáků', 'iso-8859-2')],
  ['windows-1251', RUSSIAN, encode(RUSSIAN, 'windows-1251')],
  ['KOI8-R', RUSSIAN, encode(RUSSIAN, 'koi8-r')],
])('%s reads as the clean text, however it arrives', async (_, clean, saved) => {
  for (const size of [1, 3, 1000]) expect(await readText(chunked(saved, size))).toBe(clean);
});

test('the encoding is told even after a long start in ASCII', async () => {
  const text = 'plain\n'.repeat(100_000) + CZECH;
  expect((await readText(chunked(encode(text, 'windows-1250')))).endsWith(CZECH)).toBe(true);
});

test('a sentence in another encoding than the rest is skipped, not garbled', async () => {
  const sentence = (form) => `1\t${form}\t_\tX\t_\t_\t0\troot\t_\t_\n\n`;
  const mixed = Buffer.concat([
    Buffer.from(sentence('příští')),
    encode(sentence('žák'), 'iso-8859-2'),
  ]);
  expect(await readCorpus(mixed)).toMatchObject({
    sentences: [{ words: [{ form: 'příští' }] }],
    problems: [{ line: 3, outcome: 'skipped', cause: expect.stringContaining('encoding') }],
  });
});

test.each([
  ['%PDF-1.7', /is a PDF/],
  [encode('<?xml version="1.0" encoding="ISO-8859-5"?><a>дом</a>', 'iso-8859-5'), /ISO-8859-5/],
  ['Dal dát VpYS---XR-AA---', /separated by tabs/],
  [gzipSync(CZECH.repeat(1000)).subarray(0, 40), /cut short/],
])('what is no corpus is told what it is', async (content, message) => {
  await expect(readCorpus(content)).rejects.toThrow(message);
});

test('a changed byte in any member of a gzip file is noticed', async () => {
  const whole = gzipSync(CZECH, { level: 0 });
  const damaged = Buffer.from(whole).fill('l', whole.indexOf('pes'), whole.indexOf('pes') + 1);
  for (const members of [[damaged], [damaged, whole], [whole, damaged]]) {
    await expect(readText(chunked(Buffer.concat(members), 7))).rejects.toThrow(/damaged/);
  }
});
