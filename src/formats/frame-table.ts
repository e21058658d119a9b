import * as z from 'zod/mini';
import { frameOf, type Frame } from '../frames/frame';
import type { Bytes } from './bytes';
import { InputError } from './problem';
import { TextSource } from './text';

/** One line of `ramec frames --json`. */
export interface FrameRow {
  readonly verb: string;
  readonly frame: Frame;
  readonly count: number;
}

const ROW = z.object({
  verb: z.string(),
  frame: z.array(z.string().check(z.regex(/^\S+$/))),
  count: z.int().check(z.nonnegative()),
});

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
