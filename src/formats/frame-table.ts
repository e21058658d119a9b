import * as z from 'zod/mini';
import { DROPPING_STEPS } from '../frames/cleaning';
import { frameOf } from '../frames/frame';
import type { Example, FrameRow } from '../frames/frame-table';
import type { Bytes } from './bytes';
import { InputError } from './problem';
import { TextSource } from './text';

const SLOT = z.string().check(z.regex(/^\S+$/));
/** The file numbers words as CoNLL-U does. */
const WORD = z.pipe(
  z.int().check(z.positive()),
  z.transform((id) => id - 1),
);

const COMPLEMENT = z.object({
  word: WORD,
  slot: SLOT,
  timeForm: z.optional(SLOT),
  lemma: z.string(),
  relation: z.string(),
  goldFunctor: z.optional(z.string()),
  droppedBy: z.optional(z.enum(DROPPING_STEPS)),
});

const EXAMPLE = z.object({
  sentence: z.string(),
  word: WORD,
  text: z.string(),
  complements: z.array(COMPLEMENT),
  conllu: z.string(),
});

const ROW = z.object({
  verb: z.string(),
  frame: z.array(SLOT),
  count: z.int().check(z.nonnegative()),
  passive: z.optional(z.boolean()),
  examples: z.optional(z.array(EXAMPLE)),
});

/** One line of `ramec frames --json`. */
export function writeFrameRow({ verb, frame, count, passive, examples }: FrameRow): string {
  const row = { verb, frame, count, passive: passive || undefined };
  return JSON.stringify({ ...row, examples: examples?.map(writtenExample) });
}

function writtenExample({ sentence, word, text, complements, conllu }: Example) {
  const written = complements.map(
    ({ word, slot, timeForm, lemma, relation, goldFunctor, droppedBy }) => ({
      word: word + 1,
      ...{ slot, timeForm, lemma, relation, goldFunctor, droppedBy },
    }),
  );
  return { sentence, word: word + 1, text, complements: written, conllu };
}

export async function* readFrameTable(bytes: Bytes): AsyncIterable<FrameRow[]> {
  let firstLine = 1;
  for await (const piece of new TextSource(bytes).pieces()) {
    const lines = piece.split('\n');
    yield lines.flatMap((text, i) => (text.trim() ? readRow(text, firstLine + i) : []));
    firstLine += lines.length - 1;
  }
}

function readRow(text: string, line: number): FrameRow {
  try {
    const row = ROW.parse(JSON.parse(text));
    return { ...row, frame: frameOf(row.frame) };
  } catch (error) {
    const key = error instanceof z.core.$ZodError ? error.issues[0]?.path[0] : undefined;
    const cause = key ? `"${String(key)}" is missing or wrong` : 'The line is not one JSON object';
    const example = '{"verb":"dát","frame":["#3","#4"],"count":2}';
    throw new InputError(`${cause}. "ramec frames --json" writes ${example}.`, line);
  }
}
