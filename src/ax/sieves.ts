import { getOrAdd } from '../common/collections';
import { analysisFeatures, wordFeatures } from '../corpus/morphology';
import type { Word } from '../corpus/sentence';
import { WordMemo } from '../corpus/word-memo';
import { BoundedMemo } from '../common/bounded-memo';
import { merge } from '../unification/merge';
import { states } from '../unification/paths';
import { optionsOf, rankedMatrix, string, type Structure } from '../unification/structure';
import { unifiable } from '../unification/unify';

/** The number of a question that a pattern asks of a word: whether it unifies with any of some structures. */
export type Sieve = number;

/** One word of a reading: a word of the sentence, or what a rule put in the place of some. */
export interface Item {
  readonly structure: Structure;
  /** All the words of one kind share them. */
  readonly answers: Answers;
  /** Each sieve's question, for those that are still to be asked. */
  readonly questions: readonly Question[];
}

type Question = (word: Structure) => boolean;

/** Two bits for each sieve: whether a word may pass it, and whether that is still to be asked. */
export type Answers = Int32Array;

const MAY_PASS = 1;
const UNASKED = 2;
/** Sixteen sieves go in a cell. A shift wraps at 32, so `2 * id` is the place within it. */
const CELL_SHIFT = 4;
const MAX_KINDS = 20_000;
/** No word has this text, and no grammar can write it. */
const UNNAMED = string('\0\n');

function answerTo(id: Sieve, answers: Answers): number {
  return (answers[id >> CELL_SHIFT]! >> (2 * id)) & (MAY_PASS | UNASKED);
}

export function passes(sieve: Sieve, item: Item): boolean {
  const answer = answerTo(sieve, item.answers);
  return answer & UNASKED ? ask(sieve, item) : answer === MAY_PASS;
}

function ask(sieve: Sieve, { structure, answers, questions }: Item): boolean {
  return note(sieve, answers, questions[sieve]!(structure));
}

function note(id: Sieve, answers: Answers, fits: boolean): boolean {
  answers[id >> CELL_SHIFT]! &= ~((fits ? UNASKED : UNASKED | MAY_PASS) << (2 * id));
  return fits;
}

/**
 * All the sieves of one program. They cannot tell apart two words that differ only in strings that
 * they list alike, or not at all. So a corpus has few kinds of word, and each is put through a sieve once.
 */
export class Sieves {
  private readonly questions: Question[] = [];
  private readonly byStructures = new Map<string, Sieve>();
  /** For each string that a sieve names, the ids of the lists of strings that have it. */
  private readonly listings = new Map<Structure, Set<number>>();
  private representatives: ReadonlyMap<Structure, Structure> | undefined;
  private readonly kinds = new BoundedMemo<Structure, Answers>(MAX_KINDS);
  private readonly words = new WordMemo((form, analysis) =>
    this.itemOf(analysisFeatures(form, analysis)),
  );
  private readonly noAnswers = () => new Int32Array(this.cells).fill(~0);

  get cells(): number {
    return (this.byStructures.size >> CELL_SHIFT) + 1;
  }

  /** While compiling, before there is any item. */
  sieveOf(structures: readonly Structure[], isStated = false): Sieve {
    const key = [isStated, ...structures.map(({ id }) => id)].join();
    let sieve = this.byStructures.get(key);
    if (sieve === undefined) {
      const fits = isStated ? states : unifiable;
      sieve = this.questions.push((word) => structures.some((each) => fits(word, each))) - 1;
      this.byStructures.set(key, sieve);
      for (const structure of structures) this.noteStrings(structure);
    }
    return sieve;
  }

  itemOf(structure: Structure): Item {
    const answers = this.kinds.get(this.kindOf(structure), this.noAnswers);
    return { structure, answers, questions: this.questions };
  }

  itemOfWord(word: Word): Item {
    const { form, analyses } = word;
    return analyses.length === 1
      ? this.words.get(form, analyses[0]!)
      : this.itemOf(wordFeatures(word));
  }

  private noteStrings(structure: Structure): void {
    for (const option of optionsOf(structure)) {
      if (option.kind === 'matrix') for (const value of option.values) this.noteStrings(value);
      if (option.kind !== 'string') continue;
      this.listings.set(option, (this.listings.get(option) ?? new Set()).add(structure.id));
    }
  }

  /** One string stands for all that are in the same lists. */
  private chooseRepresentatives(): Map<Structure, Structure> {
    const byLists = new Map<string, Structure>();
    const representatives = new Map<Structure, Structure>();
    for (const [text, lists] of this.listings) {
      const key = [...lists].sort().join();
      representatives.set(
        text,
        getOrAdd(byLists, key, () => text),
      );
    }
    return representatives;
  }

  private readonly kindOf = (structure: Structure): Structure => {
    if (!structure.openClass) return structure;
    switch (structure.kind) {
      case 'matrix':
        return rankedMatrix(structure.attributes, structure.values.map(this.kindOf));
      case 'variants':
        return merge(structure.options.map(this.kindOf));
      default:
        return (this.representatives ??= this.chooseRepresentatives()).get(structure) ?? UNNAMED;
    }
  };
}
