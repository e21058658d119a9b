import fc from 'fast-check';
import { expect } from 'vitest';
import { wordFeatures } from '../corpus/morphology';
import { asConllu, writeConllu } from '../formats/corpus/conll/conllu-writer';
import { cutIntoParts } from '../formats/corpus/corpus-file';
import { findInputs } from '../formats/corpus/inputs';
import { partsOf, readPart } from '../formats/corpus/read-input';
import { InputError } from '../formats/problem';

export async function* chunked(content: string | Uint8Array, size = 1 << 16) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function readCorpus(content: string | Uint8Array, chunkSize?: number) {
  const batches = [];
  for await (const part of cutIntoParts(chunked(content, chunkSize))) batches.push(readPart(part));
  return {
    sentences: batches.flatMap(({ sentences }) => sentences),
    problems: batches.flatMap(({ problems }) => problems),
  };
}

type Files = Record<string, string | Uint8Array>;

export const sourcesOf = (files: Files) =>
  Object.entries(files).map(([name, content]) => ({ name, content: new Blob([content]) }));

/** Reads files that are given together, as the page and the command do. */
export async function readFiles(files: Files, options = {}, partLength?: number) {
  const { inputs, notes } = await findInputs(sourcesOf(files));
  const parts = [];
  for (const input of inputs) {
    for await (const part of partsOf(input, options, { partLength }))
      parts.push({ ...part, ...readPart(part, options) });
  }
  return {
    names: inputs.map(({ name }) => name),
    notes,
    format: parts[0]?.format,
    columns: parts[0]?.columns,
    sentences: parts.flatMap(({ sentences }) => sentences),
    problems: parts.flatMap(({ problems }) => problems),
  };
}

/** Converted to CoNLL-U and read back, the sentences have the same structures and trees. */
export async function expectToSurviveConversion(sentences) {
  const back = await readCorpus(sentences.map(asConllu).map(writeConllu).join(''));
  expect(back.problems.filter(({ outcome }) => outcome === 'skipped')).toEqual([]);
  const [before, after] = [sentences, back.sentences].map((all) =>
    all.flatMap(({ words }) => words),
  );
  expect(after.map(({ head }) => head)).toEqual(before.map(({ head }) => head));
  expect(after.filter((word, i) => wordFeatures(word) !== wordFeatures(before[i]))).toEqual([]);
}

const DEBRIS = [
  ...'\t\n <>/"&,|=#09_\0',
  '',
  '\n\n',
  '<s>',
  '</s>',
  '<LM>',
  '<!--',
  '&#9;',
  '<sentence>',
];

/** Damages the files at random: what is read is sound, and what is not has a diagnostic. */
export function fuzz(files: Record<string, string>, numRuns = 1000) {
  const damage = fc.tuple(
    fc.constantFrom(...Object.keys(files)),
    fc.nat(),
    fc.nat(12),
    fc.constantFrom(...DEBRIS),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
      const damaged = { ...files };
      for (const [name, place, cut, put] of damages) {
        const at = place % (damaged[name].length + 1);
        damaged[name] = damaged[name].slice(0, at) + put + damaged[name].slice(at + cut);
      }
      const { sentences } = await readFiles(damaged).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        return { sentences: [] };
      });
      const back = await readCorpus(sentences.map(asConllu).map(writeConllu).join(''));
      expect(back.sentences).toHaveLength(sentences.length);
    }),
    { numRuns },
  );
}

/** The platform decodes code pages but cannot encode them. */
export function encode(text: string, encoding: string) {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const table = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  return Uint8Array.from([...text], (character) => table.indexOf(character));
}
