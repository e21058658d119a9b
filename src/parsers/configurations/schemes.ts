import { combine, type Phrase } from '../tables/phrase';
import { admits, type Row } from '../tables/row';

/**
 * From each word under each of its classes to the phrases that are left. `made` is told of each
 * configuration as it is found.
 */
type Scheme = (
  rows: readonly Row[],
  words: readonly (readonly Phrase[])[],
  made: (phrase: Phrase) => void,
) => Phrase[];

/** A bound on the passes through the table, which only a sentence of hundreds of words meets. */
const MAX_PASSES = 50;

/** The configuration at this place, under the first classes of its words that make it. */
function match(row: Row, text: readonly (readonly Phrase[])[], at: number): Phrase | undefined {
  const phrases: Phrase[] = [];
  for (const [i, member] of row.members.entries()) {
    const phrase = text[at + i]?.find((each) => admits(member, each.symbol));
    if (!phrase) return undefined;
    phrases.push(phrase);
  }
  return combine(row, phrases);
}

const firsts = (text: readonly (readonly Phrase[])[]) => text.map(([first]) => first!);

/** Novák 1962, §3.511: each row in its turn replaces all its occurrences. */
const systemToText: Scheme = (rows, words, made) => {
  const text = [...words];
  for (let pass = 0, before = Infinity; text.length < before && pass < MAX_PASSES; pass++) {
    before = text.length;
    for (const row of rows) {
      for (let at = 0; at + row.members.length <= text.length; at++) {
        const phrase = match(row, text, at);
        if (!phrase) continue;
        text.splice(at, row.members.length, [phrase]);
        made(phrase);
      }
    }
  }
  return firsts(text);
};

/** §3.521: from the end of the sentence, the first configuration that the last words can form. */
const functionCodes: Scheme = (rows, words, made) => {
  const text = [...words];
  const longest = rows.reduce((most, { members }) => Math.max(most, members.length), 0);
  for (let end = text.length; end > 1; end--) {
    for (const row of rows) {
      const at = end - row.members.length;
      const phrase = at >= 0 && match(row, text, at);
      if (!phrase) continue;
      text.splice(at, row.members.length, [phrase]);
      made(phrase);
      // Start again with the last words that can include the new phrase.
      end = Math.min(text.length, at + longest) + 1;
      break;
    }
  }
  return firsts(text);
};

/** 0 if a symbol cannot be in the configuration, 1 as a dependent, 2 as its head, 3 as either. */
export function functionCode({ members, head }: Row, symbol: string): number {
  return members.reduce(
    (code, m, i) => (admits(m, symbol) ? code | (i === head ? 2 : 1) : code),
    0,
  );
}

/** Each dependent with the head: what a configuration says about two words (§3.2). */
function pairsOf(row: Row): Row[] {
  const { members, head } = row;
  if (members.length === 2) return [row];
  return members.flatMap((member, i) => {
    if (i === head) return [];
    const pair = i < head ? [member, members[head]!] : [members[head]!, member];
    return { ...row, members: pair, head: Number(i < head), result: undefined };
  });
}

/**
 * §3.512, after Harper and Hays: from the left, two words are looked up if all between them derive
 * from one or the other. So a word can gain dependents after it has found its head.
 */
const textToSystem: Scheme = (rows, words, made) => {
  const pairs = rows.flatMap(pairsOf);
  const lookUp = (left: readonly Phrase[], right: readonly Phrase[], head: number) => {
    for (const row of pairs) {
      const phrase = row.head === head && match(row, [left, right], 0);
      if (phrase) return phrase;
    }
    return undefined;
  };
  // The words that a later word can still reach. One with a `link` depends on the one before it.
  const open: { readings: readonly Phrase[]; link?: Phrase }[] = [];
  const close = (length: number) => {
    while (open.length > length) {
      const { readings, link } = open.pop()!;
      const head = open.at(-1)!;
      head.readings = [{ ...link!, parts: [link!.parts[0]!, readings[0]!] }];
    }
  };
  const lastRoot = () => open.findLastIndex(({ link }) => !link);

  // A word as it is with the dependent that is still open.
  const current = (at: number) => {
    const link = open[at + 1]?.link;
    return link ? [link] : open[at]!.readings;
  };

  for (let readings of words) {
    while (open.length > 0 && lookUp(current(lastRoot()), readings, 1)) {
      close(lastRoot() + 1);
      readings = [lookUp(open.pop()!.readings, readings, 1)!];
      made(readings[0]!);
    }
    let link: Phrase | undefined;
    for (let at = open.length - 1, root = lastRoot(); at >= Math.max(root, 0) && !link; at--) {
      if (!lookUp(current(at), readings, 0)) continue;
      close(at + 1);
      link = lookUp(open[at]!.readings, readings, 0);
    }
    if (link) made(link);
    open.push({ readings: link ? [link.parts[1]!] : readings, link });
  }
  const tops: Phrase[] = [];
  while (open.length > 0) {
    close(lastRoot() + 1);
    tops.push(open.pop()!.readings[0]!);
  }
  return tops.reverse();
};

export const SCHEMES: ReadonlyMap<string, Scheme> = new Map([
  ['system-to-text', systemToText],
  ['text-to-system', textToSystem],
  ['function-codes', functionCodes],
]);
