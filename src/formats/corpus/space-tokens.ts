import type { Sentence, Word } from '../../corpus/sentence';

const isSpace = ({ form }: Word) => form === ' ';

/** spaCy makes a token of each line break and double space. What hangs on one goes to its head. */
export function withoutSpaceTokens(sentence: Sentence): Sentence {
  const { words, extraLines } = sentence;
  if (!words.some(isSpace)) return sentence;
  const keptUpTo = [0];
  for (const word of words) keptUpTo.push(keptUpTo.at(-1)! + (isSpace(word) ? 0 : 1));
  const renumbered = (head: number): number => {
    for (let steps = 0; head > 0 && isSpace(words[head - 1]!) && steps < words.length; steps++)
      head = words[head - 1]!.head;
    return head > 0 ? keptUpTo[head]! : head;
  };
  return {
    ...sentence,
    words: words
      .filter((word) => !isSpace(word))
      .map((word) => ({ ...word, head: renumbered(word.head), deps: '' })),
    extraLines: extraLines.flatMap(({ position, text }) => {
      const [, last, rest] = /^\d+-(\d+)(.*)/.exec(text) ?? [];
      const [before, end] = [keptUpTo[position]!, keptUpTo[Number(last)] ?? 0];
      return end > before + 1 ? { position: before, text: `${before + 1}-${end}${rest!}` } : [];
    }),
  };
}
