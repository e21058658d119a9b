import { tokensOf } from '../corpus/tokens';
import type { Searched } from './attributes';
import { wordsOfHit, type Hit, type Query } from './query';

export interface Line {
  readonly left: string;
  /** From the hit's first word to its last. A tree pattern leaves those between its nodes unmarked. */
  readonly match: readonly { readonly text: string; readonly isMarked: boolean }[];
  readonly right: string;
}

/** The sentence as it is written, cut before and after the hit. */
export function keywordInContext(query: Query, { sentence }: Searched, hit: Hit): Line {
  const marked = wordsOfHit(query, hit);
  const match: { text: string; isMarked: boolean }[] = [];
  let [left, right] = ['', ''];
  for (const { text, firstWord, lastWord, spaceAfter } of tokensOf(sentence)) {
    const spaced = spaceAfter ? `${text} ` : text;
    const isMarked = marked.some((word) => firstWord <= word && word <= lastWord);
    if (lastWord < hit.from) left += spaced;
    else if (firstWord >= hit.to) right += spaced;
    else if (match.at(-1)?.isMarked === isMarked) match.at(-1)!.text += spaced;
    else match.push({ text: spaced, isMarked });
  }
  const last = match.at(-1)!;
  if (last.text.endsWith(' ')) [last.text, right] = [last.text.trimEnd(), ` ${right}`];
  return { left: left.trimEnd(), match, right: right.trimEnd() };
}

/** The header of a table of hits. */
export const columnsOf = ({ nodes }: Query) => ['file', 'id', 'left', 'match', 'right', ...nodes];

export function rowOf(query: Query, searched: Searched, hit: Hit, file: string): string[] {
  const { left, match, right } = keywordInContext(query, searched, hit);
  const forms = hit.nodes.map((word) => searched.words[word]?.form ?? '');
  const matched = match.map(({ text }) => text).join('');
  return [file, searched.sentence.id, left, matched, right.trim(), ...forms];
}
