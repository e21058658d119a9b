import { ROOT } from '../../corpus/tree';

/**
 * How high the arc to each of these words runs over the sentence, counting from 1: one level
 * beyond the shorter arcs that it spans or crosses, and a root's beyond all that pass it.
 */
export function arcLevels(
  parents: readonly number[],
  words: readonly number[],
): Map<number, number> {
  const reach = (word: number) =>
    parents[word] === ROOT ? parents.length : Math.abs(parents[word]! - word);
  const afterWord = parents.map(() => 0);
  const levels = new Map<number, number>();
  for (const word of words.toSorted((a, b) => reach(a) - reach(b))) {
    const head = parents[word]!;
    const [left, right] =
      head === ROOT ? [word - 1, word + 1] : [Math.min(head, word), Math.max(head, word)];
    const level = Math.max(0, ...afterWord.slice(Math.max(0, left), right)) + 1;
    if (head !== ROOT) afterWord.fill(level, left, right);
    levels.set(word, level);
  }
  return levels;
}
