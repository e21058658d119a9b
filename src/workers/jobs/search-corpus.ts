import { writeTable } from '../../formats/table';
import { languageOf } from '../../languages/registry';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { inLayer } from '../../pipeline/resolve';
import {
  groupHits,
  keywordInContext,
  type Criterion,
  type Hit,
} from '../../statistics/concordance';
import { compileSearch } from '../../statistics/search';
import type { Place } from '../../storage/attestations';
import { readerOf } from '../block-cache';
import { Latest } from '../latest';
import type { RunContext } from './view-sentences';

export interface Search {
  readonly query: string;
  readonly library: UserLibrary;
  readonly run: RunContext;
  readonly sort: Criterion | undefined;
  readonly group: Criterion | undefined;
  /** Only the hits of this one group. */
  readonly only: string | undefined;
}

export interface Found {
  readonly hits: number;
  readonly sentences: number;
  /** The largest first. */
  readonly groups: readonly (readonly [string, number])[];
}

type ConcordanceLine = Place &
  ReturnType<typeof keywordInContext> & { readonly id: string; readonly file: string };

// The hits stay in the worker, however many they are. The page fetches the lines in view.
type Hits = readonly (Hit & Place)[];
const found = new Latest<Hits>();
const arranged = new Latest<Hits>();

const keyOf = ({ query, library, run }: Search) =>
  JSON.stringify([query, library, run.trees, [...run.blocks.keys()]]);

function hitsOf(search: Search, onProgress?: (fraction: number) => void): Promise<Hits> {
  const { query, library, run } = search;
  return found.get(keyOf(search), async () => {
    const find = compileSearch(query, openLibrary(library));
    const hits: (Hit & Place)[] = [];
    for (const [done, [block, file]] of [...run.blocks].entries()) {
      onProgress?.(done / run.blocks.size);
      for (const [index, imported] of (await readerOf(block)).all().entries()) {
        const sentence = inLayer(imported, run.trees);
        for (const stretch of find(sentence)) hits.push({ block, index, file, sentence, stretch });
      }
    }
    return hits;
  });
}

function shownHits(search: Search): Promise<Hits> {
  const { sort, group, only } = search;
  return arranged.get(keyOf(search) + JSON.stringify([sort, group, only]), async () => {
    const all = await hitsOf(search);
    const some =
      group && only !== undefined ? (new Map(groupHits(all, group)).get(only) ?? []) : all;
    return sort
      ? groupHits(some, sort, languageOf(search.run.language)).flatMap(([, hits]) => hits)
      : some;
  });
}

export async function searchCorpus(
  search: Search,
  onProgress: (fraction: number) => void,
): Promise<Found> {
  const all = await hitsOf(search, onProgress);
  const shown = await shownHits(search);
  const groups = search.group ? groupHits(all, search.group, languageOf(search.run.language)) : [];
  return {
    hits: shown.length,
    sentences: new Set(shown.map(({ sentence }) => sentence)).size,
    groups: groups
      .map(([value, { length }]) => [value, length] as const)
      .sort((a, b) => b[1] - a[1]),
  };
}

export async function concordanceLines(
  search: Search,
  from = 0,
  to = Infinity,
): Promise<ConcordanceLine[]> {
  return (await shownHits(search)).slice(from, to).map((hit) => {
    const { block, index, file, sentence } = hit;
    return { block, index, file, id: sentence.id, ...keywordInContext(hit) };
  });
}

export async function exportConcordance(search: Search): Promise<string> {
  const columns = ['file', 'id', 'left', 'match', 'right'] as const;
  const lines = await concordanceLines(search);
  return writeTable(
    [columns, ...lines.map((line) => columns.map((name) => line[name].trim()))],
    ',',
  );
}
