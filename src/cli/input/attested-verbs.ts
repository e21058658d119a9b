import type { CorpusInput } from '../../formats/corpus/inputs';
import {
  unpackAttestations,
  type Place,
  type PlacedAttestation,
} from '../../pipeline/attestations';
import { verbRowsOf, type VerbRow } from '../../pipeline/verb-shares';
import { task, type QuotedShares } from '../tasks/quote-verbs';
import { sharesOfTable } from './table-input';
import { observeCorpus, type TreeOptions } from './tree-input';

/** Of corpora and of frame tables. */
export async function sharesIn(
  files: readonly string[],
  options: TreeOptions,
): Promise<QuotedShares[]> {
  const all: QuotedShares[] = [];
  const takeTable = async (table: CorpusInput) => {
    for await (const shares of sharesOfTable(table, options.language)) all.push(shares);
  };
  await observeCorpus(
    files,
    { ...options, takeTable },
    [task, undefined],
    (shares) => void all.push(shares),
  );
  return all.filter(({ verbs }) => verbs.length > 0);
}

/** A corpus by verb. As in the page's database, only the verb that is asked for is unpacked. */
export class AttestedVerbs {
  /** The most frequent first. */
  readonly rows: ReadonlyMap<string, VerbRow>;
  /** By block. */
  readonly files: ReadonlyMap<string, string>;
  private readonly texts: ReadonlyMap<string, readonly string[]>;

  constructor(shares: readonly QuotedShares[]) {
    this.rows = new Map(verbRowsOf(shares).map((row) => [row.verb, row]));
    this.files = new Map(shares.map(({ block, file }) => [block, file]));
    this.texts = new Map(shares.map(({ block, texts }) => [block, texts]));
  }

  of(verb: string): PlacedAttestation[] {
    const row = this.rows.get(verb);
    return row ? unpackAttestations(row, this.files) : [];
  }

  /** Verb after verb. */
  all(verbs: Iterable<string> = this.rows.keys()): PlacedAttestation[] {
    return [...verbs].flatMap((verb) => this.of(verb));
  }

  textAt({ block, index }: Place): string {
    return this.texts.get(block)![index]!;
  }
}
