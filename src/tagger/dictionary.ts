import { append, getOrAdd, groupBy } from '../common/collections';
import type { Lexeme } from '../languages/tagging';
import type { TagList } from './tag';

/** Lexemes that inflect alike. Its strings are unpacked only when a word needs them. */
export interface StoredParadigm {
  /** What a stem takes to make its headword. */
  readonly headEnding: string;
  /** `ending,lemma's ending,tag`, with spaces between. */
  readonly cells: string;
  readonly stems: string;
  readonly isPartial: boolean;
}

/** A prefix of inflection, such as one that negates. It changes the tag, and leaves the lemma. */
export interface Prefix {
  readonly letters: string;
  /** Each tag that can take it, and the tag that comes of that. */
  readonly changes: readonly (readonly [number, number])[];
}

export interface StoredDictionary {
  readonly paradigms: readonly StoredParadigm[];
  readonly prefixes: readonly Prefix[];
}

export interface Cell {
  readonly ending: string;
  readonly lemmaEnding: string;
  readonly tag: number;
}

interface TaggedForm {
  readonly form: string;
  readonly tag: number;
}

export interface Found {
  readonly lemma: string;
  readonly tag: number;
  readonly isPartial: boolean;
}

export function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Their forms may have neither spaces nor commas. */
export function paradigmsOf(lexemes: Iterable<Lexeme>, tags: TagList): StoredParadigm[] {
  const stemsByPattern = new Map<string, string[]>();
  for (const { headword, forms, isPartial } of lexemes) {
    const length = forms.reduce(
      (least, { form, lemma }) =>
        Math.min(least, sharedStart(headword, form), sharedStart(headword, lemma)),
      headword.length,
    );
    const cells = forms.map(
      ({ form, lemma, tag }) =>
        `${form.slice(length)},${lemma.slice(length)},${tags.numberOf(tag)}`,
    );
    const pattern = [headword.slice(length), [...new Set(cells)].sort().join(' '), isPartial];
    append(stemsByPattern, pattern.join('\t'), headword.slice(0, length));
  }
  // In this order, like paradigms are neighbours, and the model packs to a fraction.
  return [...stemsByPattern.keys()].sort().map((pattern) => {
    const [headEnding = '', cells = '', isPartial] = pattern.split('\t');
    const stems = stemsByPattern.get(pattern)!.sort().join(' ');
    return { headEnding, cells, stems, isPartial: isPartial === 'true' };
  });
}

export function cellsOf({ cells }: StoredParadigm): Cell[] {
  return cells.split(' ').map((cell) => {
    const [ending = '', lemmaEnding = '', tag] = cell.split(',');
    return { ending, lemmaEnding, tag: Number(tag) };
  });
}

const MAX_ENDING = 24;

/** Finds a form's analyses by trying each cut into a stem and an ending. */
export class Dictionary {
  private readonly byStem = new Map<string, StoredParadigm[]>();
  private readonly unpacked = new Map<StoredParadigm, Map<string, Cell[]>>();
  private readonly prefixes;

  constructor({ paradigms, prefixes }: StoredDictionary) {
    for (const paradigm of paradigms) {
      for (const stem of paradigm.stems.split(' ')) append(this.byStem, stem, paradigm);
    }
    this.prefixes = prefixes.map(({ letters, changes }) => ({ letters, tags: new Map(changes) }));
  }

  analyse(form: string): Found[] {
    return [...this.unprefixed(form), ...this.prefixed(form, (rest) => this.unprefixed(rest))];
  }

  /** What the form is if it starts with a prefix, and `analyse` knows the rest. */
  prefixed<T extends { readonly tag: number }>(form: string, analyse: (rest: string) => T[]): T[] {
    return this.prefixes
      .filter(({ letters }) => form.startsWith(letters))
      .flatMap(({ letters, tags }) =>
        analyse(form.slice(letters.length))
          .filter(({ tag }) => tags.has(tag))
          .map((found) => ({ ...found, tag: tags.get(found.tag)! })),
      );
  }

  /** What the prefixes make of one lexeme's forms, except where it has a form of its own for that. */
  withPrefixes(forms: readonly TaggedForm[]): TaggedForm[] {
    const own = new Set(forms.map(({ tag }) => tag));
    return this.prefixes.flatMap(({ letters, tags }) =>
      forms.flatMap(({ form, tag: plain }) => {
        const tag = tags.get(plain);
        return tag === undefined || own.has(tag) ? [] : { form: letters + form, tag };
      }),
    );
  }

  private unprefixed(form: string): Found[] {
    const found: Found[] = [];
    for (let cut = Math.max(0, form.length - MAX_ENDING); cut <= form.length; cut++) {
      const [stem, ending] = [form.slice(0, cut), form.slice(cut)];
      for (const paradigm of this.byStem.get(stem) ?? []) {
        for (const { lemmaEnding, tag } of this.cellsByEnding(paradigm).get(ending) ?? []) {
          found.push({ lemma: stem + lemmaEnding, tag, isPartial: paradigm.isPartial });
        }
      }
    }
    return found;
  }

  private cellsByEnding(paradigm: StoredParadigm): Map<string, Cell[]> {
    return getOrAdd(this.unpacked, paradigm, () =>
      groupBy(cellsOf(paradigm), ({ ending }) => ending),
    );
  }
}
