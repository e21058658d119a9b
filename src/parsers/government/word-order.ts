import { ROOT } from '../../corpus/tree';
import type { Syntax } from '../../frames/syntax';
import type { GovernmentTable } from '../../lexicon/government/government-table';
import type { Head, Phrase } from './phrase';

/** In words, from the phrase's nearer edge: a neighbour is at 1. */
export function distanceOf({ words }: Phrase, word: number): number {
  return Math.max(1, words[0]! - word, word - words.at(-1)!);
}

/** Why word order forbids this word to take the phrase over; undefined if it may. */
export function obstacleTo(
  syntax: Syntax,
  phrase: Phrase,
  { word, partOfSpeech }: Head,
  { limits, barriers }: GovernmentTable,
): string | undefined {
  const side = phrase.word < word ? 'before' : 'after';
  const limit = limits.get(`${partOfSpeech ?? ''} ${side}`) ?? 0;
  if (distanceOf(phrase, word) > limit) return `the limit ${side} it is ${limit} words`;
  const clause = clauseOf(syntax, word);
  if (clause !== clauseOf(syntax, syntax.parents[phrase.word]!)) return 'it is in another clause';

  const [from, to] = side === 'before' ? [phrase.words.at(-1)!, word] : [word, phrase.words[0]!];
  const isOutside = (other: number) =>
    other < Math.min(word, phrase.word) || other > Math.max(word, phrase.word);
  // The members of a verb and of its infinitive mingle freely: *na vlak musel čekat*.
  const isFree = (head: number) =>
    partOfSpeech === 'verb' && (head === ROOT || syntax.morphology(head).cat === 'verb');
  for (let between = from + 1; between < to; between++) {
    const { form } = syntax.words[between]!;
    if (barriers.has(form.toLowerCase())) return `“${form}” stands between them`;
    if (syntax.relation(between) === 'punct') continue;
    const parent = syntax.parents[between]!;
    const crosses =
      (isOutside(parent) && !isFree(parent)) ||
      (!isFree(between) && syntax.children[between]!.some(isOutside));
    if (crosses) return `the arc would cross that of “${form}”`;
  }
  return undefined;
}

/** The predicate above the word. An infinitive is of one clause with the verb that takes it. */
function clauseOf(syntax: Syntax, word: number): number {
  const isPredicate = (each: number) =>
    syntax.relation(each) !== 'xcomp' &&
    (syntax.morphology(each).cat === 'verb' || syntax.childrenBy(each, 'cop').length > 0);
  while (syntax.parents[word] !== ROOT && !isPredicate(word)) word = syntax.parents[word]!;
  return word;
}
