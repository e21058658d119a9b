import * as z from 'zod/mini';
import { DROPPING_STEPS } from '../../frames/cleaning';
import { frameOf } from '../../frames/frame';
import type { Example, FrameRow } from '../../frames/frame-table';
import type { Bytes } from '../files/bytes';
import { UNREADABLE } from '../files/encoding';
import { InputError } from '../problem';
import { TextSource, UNREADABLE_CAUSE } from '../files/text';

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
  confidences: z.optional(z.array(z.number())),
});

const ROW = z.object({
  verb: z.string().check(z.regex(/^[^\t\n]+$/)),
  frame: z.array(SLOT),
  count: z.int().check(z.nonnegative()),
  passive: z.optional(z.boolean()),
  language: z.optional(z.string().check(z.regex(/^[a-z]{2,3}$/))),
  examples: z.optional(z.array(EXAMPLE)),
});

/** One line of `ramec frames --json`. */
export function writeFrameRow({
  verb,
  frame,
  count,
  passive,
  language,
  examples,
}: FrameRow): string {
  const row = { verb, frame, count, passive: passive || undefined, language };
  return JSON.stringify({ ...row, examples: examples?.map(writtenExample) });
}

function writtenExample({ sentence, word, text, complements, conllu, confidences }: Example) {
  const written = complements.map(
    ({ word, slot, timeForm, lemma, relation, goldFunctor, droppedBy }) => ({
      word: word + 1,
      ...{ slot, timeForm, lemma, relation, goldFunctor, droppedBy },
    }),
  );
  return { sentence, word: word + 1, text, complements: written, conllu, confidences };
}

export interface NumberedRow extends FrameRow {
  readonly line: number;
}

/** Also a table that has been reformatted, so that reading it can say what is wrong. */
const START_OF_ROW = /^[ \t]*\{.*"(verb|count)"\s*:|^\[?\s*\{\s*"verb"\s*:/m;

export const isFrameTable = (head: string): boolean => START_OF_ROW.test(head);

/** A bad row ends the reading, since without it the counts would be wrong. */
export async function* readFrameTable(bytes: Bytes | TextSource): AsyncIterable<NumberedRow[]> {
  let firstLine = 1;
  for await (const piece of (bytes instanceof TextSource
    ? bytes
    : new TextSource(bytes)
  ).pieces()) {
    const lines = piece.split('\n');
    yield lines.flatMap((text, i) => (text.trim() ? readRow(text, firstLine + i) : []));
    firstLine += lines.length - 1;
  }
}

function readRow(text: string, line: number): NumberedRow {
  const row = parseRow(text, line);
  const { count, examples = [] } = row;
  if (examples.length > count) {
    throw new InputError(
      `The row has more examples (${examples.length}) than its count (${count}).`,
      line,
    );
  }
  return { ...row, frame: frameOf(row.frame), line };
}

function parseRow(text: string, line: number): FrameRow {
  try {
    return ROW.parse(JSON.parse(text));
  } catch (error) {
    if (text.includes(UNREADABLE)) throw new InputError(UNREADABLE_CAUSE, line);
    const [key, index, field] = error instanceof z.core.$ZodError ? error.issues[0]!.path : [];
    if (key === 'examples' && field) {
      throw new InputError(
        `Example ${Number(index) + 1}: "${String(field)}" is missing or wrong.`,
        line,
      );
    }
    const cause = key ? `"${String(key)}" is missing or wrong` : 'The line is not one JSON object';
    const example = '{"verb":"dát","frame":["#3","#4"],"count":2}';
    throw new InputError(`${cause}. "ramec frames --json" writes ${example}.`, line);
  }
}
