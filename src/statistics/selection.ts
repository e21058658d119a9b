import { withoutSlots } from '../frames/frame';
import type { Attestation } from '../frames/observe';
import type { Occurrences } from './table';

/** A file's name; a folder's, which ends in a slash; either after `ALL_BUT`; or empty for all. */
export type CorpusName = string;

export const ALL_BUT = 'all but ';

export interface Selection {
  readonly verb?: string;
  readonly corpus?: CorpusName;
  /** Active, unless this is set. */
  readonly passive?: boolean;
}

/** The folders and files that can be told apart, if there are several. */
export function corporaOf(files: readonly string[]): CorpusName[] {
  const folders = files.flatMap((file) =>
    [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1)),
  );
  return [...new Set([...folders, ...files])].filter((corpus) =>
    files.some((file) => !isIn(corpus, file)),
  );
}

export function isIn(corpus: CorpusName, file: string): boolean {
  if (corpus === '' || corpus === file) return true;
  if (corpus.startsWith(ALL_BUT)) return !isIn(corpus.slice(ALL_BUT.length), file);
  return corpus.endsWith('/') && file.startsWith(corpus);
}

export function select(all: Occurrences, { verb, corpus = '', passive = false }: Selection) {
  return all.filter(
    (each) =>
      each.passive === passive && each.verb === (verb ?? each.verb) && isIn(corpus, each.file),
  );
}

/** An occurrence's frame, as it is seen with these slots ignored. */
export const frameSeen =
  (ignored: readonly string[]) =>
  ({ frame }: Attestation) =>
    withoutSlots(frame, ignored);
