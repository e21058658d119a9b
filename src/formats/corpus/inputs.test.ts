import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { chunked, encode, readFiles, sourcesOf } from '../../testing/bytes';
import { CONLLX, PML, VERTICAL } from '../../testing/corpus-samples';
import { InputError } from '../problem';
import { readText } from '../files/text';
import { findInputs } from './inputs';
import { preview } from './preview';
import { openSource } from './source';

const zip = (files, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [
        name,
        typeof content === 'string' ? strToU8(content) : content,
      ]),
    ),
    { level, mtime: '2002-01-01' },
  );

test("a zip's files are read like files given together", async () => {
  const files = { ...PML, 'x.m': gzipSync(strToU8(PML['x.m'])), 'sub/v.vert': VERTICAL };
  const { names, notes, sentences } = await readFiles({
    'all.zip': zip({ ...files, 'README.md': 'Hello', '__MACOSX/._x.a': '\0' }),
  });
  expect(names).toEqual(['all.zip/x.t', 'all.zip/sub/v.vert']);
  expect(notes.map(({ outcome }) => outcome)).toEqual(['ignored', 'ignored']);
  expect(sentences).toEqual((await readFiles(files)).sentences);
});

test('a zip can come as a stream, and can hold a grammar', async () => {
  const { inputs } = await findInputs([{ name: '-', content: chunked(zip(PML), 100) }]);
  expect(inputs).toMatchObject([{ layers: ['w', 'm', 'a', 't'] }]);
  expect(await readText(chunked(zip({ 'a.ax': 'žena\n', LICENSE: 'MIT' })))).toBe('žena\n');
});

test.each([
  [zip({ a: VERTICAL }).subarray(0, 100), /cut short/],
  [zip({ '[Content_Types].xml': '<Types/>' }), /office document/],
  [zip({}), /no corpus file/],
  [zip({ a: new Uint8Array(70_000_000) }), /times its size/],
])('a zip that cannot be read is told why (%#)', async (bytes, cause) => {
  const { notes } = await readFiles({ file: bytes });
  expect(notes).toMatchObject([{ outcome: 'refused', cause: expect.stringMatching(cause) }]);
});

test.each([0, 6])('a damaged zip is never misread, at level %i', async (level) => {
  const whole = zip({ a: VERTICAL }, level);
  const { sentences } = await readFiles({ whole });
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      const read = await readFiles({ file: whole.with(at, byte) }).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
      });
      if (read && read.notes.length + read.problems.length === 0)
        expect(read.sentences).toEqual(sentences);
    }),
    { numRuns: 1000 },
  );
});

const previewOf = async (files, options?) => {
  const { inputs } = await findInputs(sourcesOf(files));
  return structuredClone(await preview(structuredClone(inputs[0]), options));
};

test('a preview shows what was detected, and reads only the start', async () => {
  const file = encode(`${VERTICAL.repeat(1000)}broken\n`, 'windows-1250');
  expect(await previewOf({ 'a.zip': zip({ file }) })).toMatchObject({
    format: 'vertical',
    encoding: 'windows-1250',
    tagset: 'brno',
    columns: ['form', 'lemma', 'tag'],
    sentences: [{ id: 'first' }, {}],
    problems: [],
  });
  expect(await previewOf(PML)).toMatchObject({ format: 'pml', tagset: 'prague' });
});

test('a preview follows the options, and still offers the columns when they are wrong', async () => {
  expect(await previewOf({ file: CONLLX }, { format: 'conllu' })).toMatchObject({
    format: 'conllu',
  });
  const { rows, failure } = await previewOf({ file: VERTICAL }, { columns: ['tag'] });
  expect([rows[0], failure.cause]).toEqual([
    ['Děti', 'dítě', 'k1gNnPc1'],
    'One column must be the form.',
  ]);
});

test('the bytes of a stream are counted, as those of a file are', async () => {
  for (const content of [chunked(VERTICAL, 16), new Blob([VERTICAL])]) {
    let count = 0;
    await readText(openSource({ name: '', content }, (more) => (count += more)));
    expect(count).toBe(strToU8(VERTICAL).length);
  }
});

function tar(files) {
  const entry = (name, bytes, kind) => {
    const header = Buffer.alloc(512);
    header.write(name, 0, 100);
    header.write(bytes.length.toString(8).padStart(11, '0'), 124);
    header.write(`        ${kind}`, 148);
    header.write('ustar  ', 257);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte, 0)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    return [header, bytes, Buffer.alloc(-bytes.length & 511)];
  };
  const blocks = Object.entries(files).flatMap(([name, content]) => [
    ...(name.length > 100 ? entry('././@LongLink', Buffer.from(name), 'L') : []),
    ...entry(name, Buffer.from(content), '0'),
  ]);
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

test.each([(bytes) => bytes, gzipSync])(
  "a tar's files are read like files given together",
  async (pack) => {
    const long = `${'složka/'.repeat(20)}v.vert`;
    const files = { ...PML, [long]: VERTICAL };
    const { names, notes, sentences } = await readFiles({
      all: pack(tar({ ...files, README: 'Hello' })),
    });
    await expect(readFiles({ all: pack(tar({ 'in.tar': tar(files) })) })).rejects.toThrow(
      /inside another/,
    );
    expect([names, notes]).toMatchObject([['all/x.t', `all/${long}`], [{ outcome: 'ignored' }]]);
    expect(sentences).toEqual((await readFiles(files)).sentences);
  },
);

test('a damaged tar gives its files or a diagnostic', async () => {
  const whole = tar({ 'a.vert': VERTICAL, 'b.vert': VERTICAL });
  expect((await readFiles({ cut: whole.subarray(0, 600) })).notes[0].cause).toMatch(/cut short/);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      const found = await readFiles({ file: Buffer.from(whole).fill(byte, at, at + 1) }).catch(
        (error) => error,
      );
      expect(found instanceof InputError || found.names.length + found.notes.length > 0).toBe(true);
    }),
  );
});

test('Windows names the files of a zip in its code page', async () => {
  const bytes = Buffer.from(zip({ 'XXX.vert': VERTICAL }, 0));
  for (let at; (at = bytes.indexOf('XXX')) >= 0;) bytes.set([0xfd, 0xa1, 0xa7], at);
  expect((await readFiles({ z: bytes })).names).toEqual(['z/říž.vert']);
});
