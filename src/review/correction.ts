import { printOfSentence } from '../corpus/anchor';
import { fingerprint } from '../corpus/fingerprint';
import type { Analysis, Sentence } from '../corpus/sentence';
import { textOf } from '../corpus/tokens';
import { disambiguate, findCycle, importedTree, ROOT, type Tree } from '../corpus/tree';
import type { ReviewComment } from '../lexicon/entries/entry';

export const VERDICTS = ['accepted', 'corrected', 'rejected'] as const;
export const FROM_REVIEW = 'review';

/**
 * A person's word on one sentence. It is a layer of its own, and holds the whole tree that was
 * reviewed, so neither the file nor a later parse can change what it says.
 */
export interface Correction {
  /** See `correctionIdOf`. */
  readonly id: string;
  readonly sentence: string;
  readonly text: string;
  /** Empty while there are only comments. */
  readonly verdict: (typeof VERDICTS)[number] | '';
  /** Empty if no tree was accepted or corrected. */
  readonly words: readonly CorrectedWord[];
  readonly comments: readonly ReviewComment[];
  readonly author: string;
  /** The `versionOf` of what it was before, oldest first: how a merge knows which is the later. */
  readonly ancestry: readonly string[];
}

export interface CorrectedWord {
  /** As in CoNLL-U, like `head`. */
  readonly id: string;
  readonly head: number;
  readonly relation: string;
  /** Where one of several was chosen, or the tag was changed. */
  readonly analysis?: Analysis;
}

const MAX_ANCESTORS = 200;

/** By the sentence's words and where they are cut, so it is found again in any file that has them. */
export function correctionIdOf(sentence: Sentence): string {
  const cuts = fingerprint(sentence.words.map(({ form }) => form.length).join());
  return `w-${printOfSentence(sentence)}-${cuts.slice(-4)}`;
}

/** Undefined for an id of version 0.2. */
export const printOfCorrected = (id: string): string | undefined => /^w-(\w+)-/.exec(id)?.[1];

/** Version 0.2 also took the sentence's own id, which in some files is only a line number. */
export function olderCorrectionIdOf({ id, words }: Sentence): string {
  return `s-${fingerprint([id, ...words.map(({ form }) => form)].join('\t'))}`;
}

export function blankCorrection(sentence: Sentence): Correction {
  const blank = { verdict: '', words: [], comments: [], author: '', ancestry: [] } as const;
  return { id: correctionIdOf(sentence), sentence: sentence.id, text: textOf(sentence), ...blank };
}

/** Of what it says about the tree: comments and names do not count. */
export function versionOf({ verdict, words }: Correction): string {
  const rows = words.map(({ head, relation, analysis: a }) => [
    head,
    relation,
    a && [a.lemma, a.tag, a.upos, a.feats],
  ]);
  return fingerprint(JSON.stringify([verdict, rows]));
}

export function withAncestry(correction: Correction, more: readonly string[]): Correction {
  return {
    ...correction,
    ancestry: [...new Set([...correction.ancestry, ...more])].slice(-MAX_ANCESTORS),
  };
}

export function revised(
  before: Correction,
  fields: Pick<Correction, 'verdict' | 'words' | 'author'>,
): Correction {
  const after = { ...before, ...fields };
  return versionOf(after) === versionOf(before) ? before : withAncestry(after, [versionOf(before)]);
}

/** A dependency tree in the form that a correction holds. */
export function wordsOf(sentence: Sentence, tree: Tree): CorrectedWord[] {
  return disambiguate(sentence, tree).words.map(({ analyses }, i) => {
    const isChosen = analyses.length < sentence.words[i]!.analyses.length;
    const word = { id: String(i + 1), head: tree.parents[i]! + 1, relation: tree.relations[i]! };
    return isChosen ? { ...word, analysis: analyses[0]! } : word;
  });
}

/** Not so if there is only a comment or a rejection, or if a merged file was damaged. */
export function coversAll({ words }: Sentence, corrected: readonly CorrectedWord[]): boolean {
  return corrected.length === words.length;
}

export function underWords(sentence: Sentence, corrected: readonly CorrectedWord[]) {
  const words = sentence.words.map((word, i) => {
    const { analysis } = corrected[i]!;
    return analysis ? { ...word, analyses: [analysis] } : word;
  });
  // Accepted unchanged, it is still the file's tree, and the file's enhanced graph still holds.
  const isAsImported = sentence.words.every(
    ({ head, relation }, i) => head === corrected[i]!.head && relation === corrected[i]!.relation,
  );
  const tree: Tree = (isAsImported ? importedTree(sentence) : undefined) ?? {
    source: FROM_REVIEW,
    parents: corrected.map(({ head }) => head - 1),
    relations: corrected.map(({ relation }) => relation),
    phrases: [],
  };
  return { sentence: { ...sentence, words }, tree };
}

/** Its message says, in the reviewer's terms, why the tree cannot be changed so. */
export class Refusal extends Error {}

/** Hangs a word on a new head. A new root takes a single old one under itself. */
export function withHead(
  sentence: Sentence,
  words: readonly CorrectedWord[],
  word: number,
  head: number,
): CorrectedWord[] {
  const name = (index: number) => `“${sentence.words[index]!.form}”`;
  if (!Number.isInteger(head) || head < ROOT || head >= words.length) {
    throw new Refusal(`A head is a number from 0, the root, to ${words.length}.`);
  }
  if (head === word) throw new Refusal(`${name(word)} cannot depend on itself.`);
  const becomesRoot =
    head === ROOT && words[word]!.head !== 0 && words.some(({ relation }) => relation === 'root');
  const changed = words.map((each, i) => {
    const relation = becomesRoot
      ? 'root'
      : each.relation === 'root' && head !== ROOT
        ? 'dep'
        : each.relation;
    if (i === word) return { ...each, head: head + 1, relation };
    return becomesRoot && each.head === 0 ? { ...each, head: word + 1, relation: 'dep' } : each;
  });
  if (findCycle(changed.map((each) => each.head - 1)) === undefined) return changed;
  throw new Refusal(
    `${name(head)} depends on ${name(word)}, so this would make a cycle. Move ${name(head)} first.`,
  );
}
