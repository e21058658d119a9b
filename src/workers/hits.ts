import { Recent } from '../common/recent';
import type { Sentence } from '../corpus/sentence';
import { languageOf } from '../languages/registry';
import { openLibrary, type UserLibrary } from '../pipeline/library';
import { resolve } from '../pipeline/resolve';
import { isUniversal, Searched } from '../search/attributes';
import { readCriterion } from '../search/criteria';
import { MAX_HITS, type Hit, type Query } from '../search/query';
import { checkAttributes, readQuery } from '../search/read-query';
import { append, getOrAdd } from '../common/collections';
import type { Place } from '../pipeline/attestations';
import { correctionsFor } from '../storage/corrections';
import { readerOf, verdictsOf } from './block-cache';
import { labelsHaving } from './corpus-labels';
import type { RunContext } from './jobs/view-sentences';

/** The hits of a query, or of one group of them. */
export interface HitChoice {
  readonly query: string;
  readonly group?: string | undefined;
  /** The value that the group has. */
  readonly only?: string | undefined;
}

export interface Search extends HitChoice {
  readonly library: UserLibrary;
  readonly run: RunContext;
  /** Changes with the corrections, which hits depend on. */
  readonly version?: string;
}

export interface PlacedHit extends Place {
  readonly file: string;
  readonly searched: Searched;
  readonly hit: Hit;
}

/** The block's number, the sentence's, `from` and `to`. The nodes follow. */
const FIXED_CELLS = 4;

class Full extends Error {}

/** There may be millions, so each is a row of numbers, and its sentence is read again when it is needed. */
export class Hits {
  count = 0;
  /** Those that a query about trees could not be put to. */
  withoutTree = 0;
  private scanned = 0;
  private cells = new Int32Array(1024);
  private readonly width: number;
  private readonly blocks: readonly string[];
  private readonly grouped = new Map<string, Promise<Map<string, number[]>>>();

  constructor(
    readonly query: Query,
    private readonly run: RunContext,
  ) {
    this.width = FIXED_CELLS + query.nodes.length;
    this.blocks = [...run.blocks.keys()];
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.count === MAX_HITS ? 1 : this.scanned / this.blocks.length;
  }

  /** Goes on through the corpus, a block at a time, until the time is up. */
  async scan(milliseconds = Infinity): Promise<this> {
    const until = performance.now() + milliseconds;
    while (this.progress < 1) {
      const number = this.scanned;
      const sentences = (await readerOf(this.blocks[number]!)).all();
      const all = await this.asSearched(number, sentences, sentences.keys(), this.query.needsTree);
      // Another job may have come this way meanwhile.
      if (number === this.scanned) this.addFrom(this.scanned++, all);
      if (performance.now() > until) break;
    }
    return this;
  }

  private addFrom(block: number, all: readonly Searched[]): void {
    const { query } = this;
    try {
      all.forEach((searched, index) => {
        if (query.needsTree && !searched.tree) this.withoutTree++;
        else query.find(searched, (hit) => this.add(block, index, hit));
      });
    } catch (error) {
      if (!(error instanceof Full)) throw error;
    }
  }

  private add(block: number, index: number, { from, to, nodes }: Hit): void {
    const at = this.count * this.width;
    if (at + this.width > this.cells.length) {
      const larger = new Int32Array(2 * this.cells.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells.set([block, index, from, to, ...nodes], at);
    if (++this.count === MAX_HITS) throw new Full();
  }

  private async asSearched(
    block: number,
    sentences: readonly Sentence[],
    indexes: Iterable<number>,
    withTrees: boolean,
  ): Promise<Searched[]> {
    const { keys, trees } = this.run;
    const verdicts = withTrees ? await verdictsOf(this.blocks[block]!, keys.trees) : [];
    const corrections = await correctionsFor(sentences);
    return Array.from(indexes, (index, i) => {
      const { sentence, tree } = resolve(
        sentences[i]!,
        verdicts[index] ?? {},
        corrections[i],
        trees,
      );
      return new Searched(sentence, withTrees ? tree : undefined);
    });
  }

  /** Gives the hits of these numbers with their sentences, a block's at a time. */
  async visit(
    numbers: Iterable<number>,
    take: (hit: PlacedHit, number: number) => void,
    withTrees = false,
  ): Promise<void> {
    const { cells, width } = this;
    const byBlock = new Map<number, number[]>();
    for (const number of numbers) append(byBlock, cells[number * width]!, number);
    for (const [blockNumber, inBlock] of byBlock) {
      const block = this.blocks[blockNumber]!;
      const [reader, file] = [await readerOf(block), this.run.blocks.get(block)!];
      const indexes = [...new Set(inBlock.map((number) => cells[number * width + 1]!))];
      const sentences = indexes.map((index) => reader.sentence(index));
      const all = await this.asSearched(
        blockNumber,
        sentences,
        indexes,
        withTrees || this.query.needsTree,
      );
      const byIndex = new Map(indexes.map((index, i) => [index, all[i]!]));
      for (const number of inBlock) {
        const [, index = 0, from = 0, to = 0, ...nodes] = cells.subarray(
          number * width,
          (number + 1) * width,
        );
        take(
          { block, index, file, searched: byIndex.get(index)!, hit: { from, to, nodes } },
          number,
        );
      }
    }
  }

  /** By value in dictionary order, and within a group in the corpus's. Only for a finished search. */
  groupedBy(name: string): Promise<Map<string, number[]>> {
    const group = async () => {
      const criterion = readCriterion(name, this.query);
      const groups = new Map<string, number[]>();
      await this.visit(
        this.all(),
        ({ searched, hit, file }, number) =>
          append(groups, criterion.valueOf(searched, hit, file), number),
        criterion.needsTree,
      );
      const { compare } = languageOf(this.run.language);
      return new Map([...groups].sort(([a], [b]) => compare(a, b)));
    };
    return getOrAdd(this.grouped, name, () => group());
  }

  all(): number[] {
    return [...Array(this.count).keys()];
  }

  /** The numbers of those that are chosen, once the whole corpus is searched. */
  async chosen({ group, only }: HitChoice): Promise<number[]> {
    await this.scan();
    return group && only !== undefined
      ? ((await this.groupedBy(group)).get(only) ?? [])
      : this.all();
  }

  /** For hits in the corpus's order. */
  sentencesAmong(numbers: readonly number[]): number {
    const { cells, width } = this;
    const isNew = (number: number, i: number) =>
      i === 0 ||
      [0, 1].some((k) => cells[number * width + k] !== cells[numbers[i - 1]! * width + k]);
    return numbers.filter(isNew).length;
  }
}

const latest = new Recent<Hits>();

/** Those found so far. They stay in the worker between jobs. */
export function hitsOf({ query: text, library, run, version }: Search): Promise<Hits> {
  const blocks = [...run.blocks.keys()];
  return latest.get(JSON.stringify([text, library, run.keys.trees, blocks, version]), async () => {
    const query = readQuery(text, openLibrary(library));
    await checkInCorpus(query, blocks);
    return new Hits(query, run);
  });
}

export async function checkInCorpus(query: Query, blocks: readonly string[]): Promise<void> {
  const own = query.attributes.map(({ text }) => text).filter((name) => !isUniversal(name));
  if (own.length > 0) checkAttributes(query, await labelsHaving(own, blocks));
}
