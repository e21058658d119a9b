import { byCount, countEach, groupBy } from '../common/collections';
import type { Sentence } from '../corpus/sentence';
import { tokensOf, type Token } from '../corpus/tokens';
import type { Splitting } from '../languages/tagging';

const MAX_OPENERS = 150;
/** With this many different hosts, a word will be found on others too. */
const MIN_HOSTS = 10;

/** Follows the treebank's habits, as far as the rules of splitting can. */
export function learnSplitting(treebank: readonly Sentence[]): Splitting {
  const sentences = treebank.map(tokensOf);
  const inner = sentences.flatMap((tokens) => tokens.slice(1, -1).map(({ text }) => text));
  const innerCounts = countEach(inner);
  const starts = countEach(sentences.map((tokens) => tokens[0]!.text));
  const openers = byCount(starts)
    .filter(([word, count]) => /^\p{Lu}/u.test(word) && count > (innerCounts.get(word) ?? 0))
    .slice(0, MAX_OPENERS)
    .map(([word]) => word.toLowerCase());

  // The marks that stand between two letters or digits, within a token and as tokens.
  const joined = sentences
    .flat()
    .map(({ text }) => text)
    .join('\n');
  const parted = sentences.map((tokens) => tokens.map(spaced).join('')).join('\n');
  const mostlyInside = (pattern: RegExp) => {
    const [within, all] = [joined, parted].map((text) => countEach(text.match(pattern) ?? []));
    return [...within!]
      .flatMap(([mark, count]) => (2 * count > all!.get(mark)! ? mark : []))
      .join('');
  };

  const withOwnDot = sentences
    .flatMap((tokens) => tokens.slice(0, -1))
    .flatMap(({ text }) => /^([\p{L}.]+)\.$/u.exec(text)?.[1] ?? []);
  const beforeDot = sentences.flatMap((tokens) =>
    tokens
      .slice(0, -3)
      .flatMap(({ text, spaceAfter }, i) =>
        !spaceAfter && tokens[i + 1]!.text === '.' && /^\p{L}+$/u.test(text) ? text : [],
      ),
  );
  const lowerCounts = countEach(inner.map((word) => word.toLowerCase()));
  const dotted = countEach([...withOwnDot, ...beforeDot].map((word) => word.toLowerCase()));
  return {
    leadingAbbreviations: [...dotted].flatMap(([word, count]) =>
      2 * count > (lowerCounts.get(word) ?? 0) ? word : [],
    ),
    closingAbbreviations: [],
    openers,
    partsDots: beforeDot.length >= withOwnDot.length,
    insideWords: mostlyInside(/(?<=\p{L})\p{P}(?=\p{L})/gu),
    insideNumbers: mostlyInside(/(?<=\d)(?:\p{P}(?=\d)| (?=\d{3}))/gu),
    ...multiwordsOf(treebank),
  };
}

const spaced = ({ text, spaceAfter }: Token) => (spaceAfter ? `${text} ` : text);

function multiwordsOf(treebank: readonly Sentence[]): Pick<Splitting, 'multiwords' | 'clitics'> {
  const all = treebank.flatMap((sentence) =>
    tokensOf(sentence).map(({ text, firstWord, lastWord }) =>
      [text, ...sentence.words.slice(firstWord, lastWord + 1).map(({ form }) => form)]
        .join('\t')
        .toLowerCase(),
    ),
  );
  const readings = byCount(countEach(all)).map(([reading]) => reading.split('\t'));
  const commonest = [...groupBy(readings, ([token]) => token).values()].map(([first]) => first!);
  const multiwords = commonest.filter(({ length }) => length > 2);
  // Only an apostrophe or a hyphen tells a clitic from the last letters of a word.
  const ends = multiwords.flatMap(([token, host, end]) =>
    token === host! + end! && /\p{P}/u.test(end!) ? end! : [],
  );
  const clitics = [...countEach(ends)].flatMap(([end, hosts]) => (hosts >= MIN_HOSTS ? end : []));
  return { multiwords, clitics };
}
