// Hand work is tied to what a sentence says, so that it holds in any file that has the sentence.
import { fingerprint } from './fingerprint';
import type { Sentence, Word } from './sentence';

type Words = Pick<Sentence, 'words'>;

/** Spaces do not count, so it does not matter where the words were cut. */
const lettersOf = ({ form }: Word) => (form.includes(' ') ? form.replaceAll(' ', '') : form);

const prints = new WeakMap<readonly Word[], string>();

/** Stored ids are made of it, so it can never change. */
export function printOfSentence({ words }: Words): string {
  let print = prints.get(words);
  if (print === undefined) prints.set(words, (print = fingerprint(words.map(lettersOf).join(''))));
  return print;
}

/** The sentence, and the number of letters before the word. */
export function anchorOf(sentence: Words, word: number): string {
  let letters = 0;
  for (let i = 0; i < word; i++) letters += lettersOf(sentence.words[i]!).length;
  return `${printOfSentence(sentence)}:${letters}`;
}

/** Undefined for what is no anchor, such as the `file#sentence:word` of version 0.2. */
export const printIn = (anchor: string): string | undefined => /^(\w{14}):\d+$/.exec(anchor)?.[1];

export function wordAt(sentence: Words, anchor: string): number {
  return sentence.words.findIndex((_, word) => anchorOf(sentence, word) === anchor);
}
