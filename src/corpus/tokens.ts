import { fieldValue, type Sentence } from './sentence';

/** What the reader sees: one word, or several written as one (*aby* is *aby* + *by*). */
export interface Token {
  readonly text: string;
  readonly firstWord: number;
  readonly lastWord: number;
  readonly spaceAfter: boolean;
}

export function tokensOf({ words, extraLines }: Sentence): Token[] {
  const multiwords = new Map<number, string[]>();
  for (const { position, text } of extraLines) {
    if (/^\d+-/.test(text)) multiwords.set(position, text.split('\t'));
  }
  const tokens: Token[] = [];
  for (let firstWord = 0; firstWord < words.length;) {
    const columns = multiwords.get(firstWord);
    const lastWord = columns ? Number(columns[0]!.split('-')[1]) - 1 : firstWord;
    const misc = columns?.[9] ?? words[firstWord]!.misc;
    const text = columns?.[1] ?? words[firstWord]!.form;
    tokens.push({ text, firstWord, lastWord, spaceAfter: fieldValue(misc, 'SpaceAfter') !== 'No' });
    firstWord = lastWord + 1;
  }
  return tokens;
}

export function textOf(sentence: Sentence): string {
  return tokensOf(sentence)
    .map(({ text, spaceAfter }) => (spaceAfter ? `${text} ` : text))
    .join('')
    .trimEnd();
}
