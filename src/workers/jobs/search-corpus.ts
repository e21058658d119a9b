import { append, byCount } from '../../common/collections';
import { Recent } from '../../common/recent';
import type { Labels } from '../../corpus/labels';
import { ROOT } from '../../corpus/tree';
import { writeTable } from '../../formats/syntax/table';
import { Cleaner } from '../../frames/cleaning';
import { observe, type Occurrence } from '../../frames/observe';
import { namingFor } from '../../frames/slot';
import { Syntax } from '../../frames/syntax';
import { languageOf } from '../../languages/registry';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { filterOfPattern } from '../../search/ax-pattern';
import { columnsOf, keywordInContext, rowOf, type Line } from '../../search/concordance';
import { criteriaFor } from '../../search/criteria';
import {
  MAX_HITS,
  QueryError,
  wordsOfHit,
  type QueryLanguage,
  type Remark,
} from '../../search/query';
import { readQuery } from '../../search/read-query';
import { keyOfWord, type Place } from '../../pipeline/attestations';
import { sampledLabels } from '../corpus-labels';
import { checkInCorpus, hitsOf, type Search } from '../hits';

export interface SortedSearch extends Search {
  readonly sort: string | undefined;
}

export interface Found {
  /** From 0 to 1. Until it is 1, the hits are those found so far, in the corpus's order. */
  readonly progress: number;
  readonly hits: number;
  readonly sentences: number;
  readonly isCut: boolean;
  readonly withoutTree: number;
  /** A screenful. Asked for apart, they would wait for the search's next stretch. */
  readonly firstLines: readonly ConcordanceLine[];
  /** The largest first. */
  readonly groups: readonly (readonly [string, number])[];
  readonly criteria: readonly string[];
  /** A grammar that keeps the sentences with a hit, if AX can say that. */
  readonly filter: string | undefined;
}

export interface QueryCheck {
  readonly language: QueryLanguage;
  readonly remarks: readonly (Remark & { readonly severity: 'error' | 'warning' })[];
}

export function labelsOfCorpus(blocks: readonly string[]): Promise<Labels> {
  return sampledLabels(blocks);
}

export async function checkQuery(
  text: string,
  library: UserLibrary,
  blocks: readonly string[],
): Promise<QueryCheck> {
  try {
    const query = readQuery(text, openLibrary(library));
    await checkInCorpus(query, blocks);
    const remarks = query.warnings.map((each) => ({ ...each, severity: 'warning' as const }));
    return { language: query.language, remarks };
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const {
      language,
      message,
      span: { from, to },
    } = error;
    return { language, remarks: [{ from, to, message, severity: 'error' }] };
  }
}

const SCREENFUL = 40;

const arranged = new Recent<readonly number[]>();

/** The numbers of the hits that are listed. The page fetches the lines in view. */
async function listed(search: SortedSearch): Promise<readonly number[]> {
  const hits = await hitsOf(search);
  if (hits.progress < 1) return hits.all();
  return arranged.get(JSON.stringify([search, [...search.run.blocks.keys()]]), async () => {
    const chosen = await hits.chosen(search);
    if (!search.sort) return chosen;
    const isChosen = new Set(chosen);
    const sorted = [...(await hits.groupedBy(search.sort)).values()].flat();
    return sorted.filter((number) => isChosen.has(number));
  });
}

/** Searches on for about this long. It is called until the search is done, so that lines can be fetched meanwhile. */
export async function searchCorpus(search: SortedSearch, milliseconds: number): Promise<Found> {
  const hits = await (await hitsOf(search)).scan(milliseconds);
  const { query, progress, withoutTree } = hits;
  const isDone = progress === 1;
  const chosen = isDone ? await hits.chosen(search) : hits.all();
  const groups = isDone && search.group ? await hits.groupedBy(search.group) : [];
  return {
    progress,
    hits: chosen.length,
    sentences: hits.sentencesAmong(chosen),
    isCut: hits.count === MAX_HITS,
    withoutTree,
    firstLines: await concordanceLines(search, 0, SCREENFUL),
    groups: byCount(new Map([...groups].map(([value, { length }]) => [value, length]))),
    criteria: isDone ? criteriaFor(query, await sampledLabels([...search.run.blocks.keys()])) : [],
    filter: query.axPattern && filterOfPattern(query.axPattern),
  };
}

export interface ConcordanceLine extends Place, Line {
  readonly id: string;
  readonly file: string;
  readonly words: readonly number[];
}

export async function concordanceLines(
  search: SortedSearch,
  from: number,
  to: number,
): Promise<ConcordanceLine[]> {
  const hits = await hitsOf(search);
  const numbers = (await listed(search)).slice(from, to);
  const lines = new Map<number, ConcordanceLine>();
  await hits.visit(numbers, ({ block, index, file, searched, hit }, number) => {
    const [line, words] = [
      keywordInContext(hits.query, searched, hit),
      wordsOfHit(hits.query, hit),
    ];
    lines.set(number, { block, index, file, id: searched.sentence.id, words, ...line });
  });
  return numbers.map((number) => lines.get(number)!);
}

export async function exportConcordance(search: SortedSearch): Promise<string> {
  const hits = await (await hitsOf(search)).scan();
  const numbers = await listed(search);
  const rows = new Map<number, string[]>();
  await hits.visit(numbers, ({ file, searched, hit }, number) =>
    rows.set(number, rowOf(hits.query, searched, hit, file)),
  );
  return writeTable([columnsOf(hits.query), ...numbers.map((number) => rows.get(number)!)], ',');
}

/** By verb, the `keyOfWord` of each occurrence that a hit is about: the verb in it, or else the nearest above it. */
export async function verbsOfHits(search: Search): Promise<Map<string, string[]>> {
  const hits = await hitsOf(search);
  const { language, cleaning } = search.run;
  const naming = namingFor(languageOf(language), false);
  const cleaner = new Cleaner(cleaning, naming);
  const verbs = new Map<string, string>();
  await hits.visit(
    await hits.chosen(search),
    ({ block, index, searched: { sentence, tree }, hit }) => {
      const syntax = tree && new Syntax(sentence, tree);
      const found =
        syntax && verbAt(wordsOfHit(hits.query, hit), syntax, observe(syntax, cleaner, naming));
      if (found) verbs.set(keyOfWord({ block, index, word: found.word }), found.verb);
    },
    true,
  );
  const byVerb = new Map<string, string[]>();
  for (const [key, verb] of verbs) append(byVerb, verb, key);
  return byVerb;
}

function verbAt(words: readonly number[], { parents }: Syntax, occurrences: readonly Occurrence[]) {
  const upwards = new Set(words);
  for (const word of upwards) {
    const found = occurrences.find((each) => each.word === word);
    if (found) return found;
    if (parents[word] !== ROOT) upwards.add(parents[word]!);
  }
  return undefined;
}
