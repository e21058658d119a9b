import { didYouMean } from '../../ax/compile/diagnostic';
import { append } from '../../common/collections';
import { isProper, morphologyOfForm, plainLemma } from '../../corpus/morphology';
import type { Sentence } from '../../corpus/sentence';
import { readValues, type Candidate, type Lists } from './conditions';
import type { Phrase } from './phrase';
import { fail, type TableReader } from './reader';
import { readRow, readSymbol, type Member, type Row } from './row';

/** The sections that every table has. */
export const WORD_HEADINGS = ['lists', 'words'];

const MAX_LIST_LENGTH = 20_000;

/** Lines of `NAME = VALUE…`. A name that comes again adds to its list. */
export function readLists(reader: TableReader): Lists {
  const lists = new Map<string, readonly string[]>();
  reader.read('lists', ([first, sign, ...values]) => {
    if (sign?.text !== '=') fail(sign ?? first!, 'Expected a list, such as: modal = moci muset');
    const name = readSymbol(first!);
    const added = values.flatMap((value) => readValues(value, lists));
    const list = [...new Set([...(lists.get(name) ?? []), ...added])];
    if (list.length > MAX_LIST_LENGTH)
      fail(first!, `A list has at most ${MAX_LIST_LENGTH} values.`);
    lists.set(name, list);
  });
  return lists;
}

/** Lines of `[CONDITION…] -> SYMBOL`. */
export function readWordClasses(reader: TableReader, lists: Lists): Row[] {
  return reader.read('words', (line) => {
    const row = readRow(line, lists);
    if (row.members.length > 1 || !row.result || !line[0]!.text.startsWith('[')) {
      fail(line[0]!, 'Expected a class of words, such as: [cat=noun case=nom] -> N1');
    }
    if (row.members[0]!.ofPhrase.length > 0) fail(line[0]!, 'A word has no dependents to test.');
    return row;
  });
}

/** A misspelt symbol would never match. Without classes, any word may be a symbol. */
export function warnOfStraySymbols(
  reader: TableReader,
  classes: readonly Row[],
  rows: readonly Row[],
  members: readonly Pick<Member, 'token' | 'symbols'>[],
): void {
  if (classes.length === 0 || reader.hasErrors) return;
  const made = new Set([...classes, ...rows].flatMap(({ result }) => result ?? []));
  for (const { token, symbols } of members) {
    const stray = [...symbols].find((symbol) => !made.has(symbol));
    if (stray === undefined) continue;
    reader.report(
      token,
      `No line makes the symbol "${stray}".${didYouMean(stray, made)}`,
      'warning',
    );
  }
}

/**
 * For each word, a phrase for each symbol that it can have, in the order of the classes. An
 * analysis gets the first class that it fits; in none, its symbol is the word's form.
 */
export function classify({ words }: Sentence, classes: readonly Row[]): Phrase[][] {
  return words.map(({ form, analyses }, word) => {
    const ranked = analyses.map((analysis, index) => {
      const { features, cat } = morphologyOfForm(form, analysis);
      const lemma = plainLemma(form, analysis);
      const proper = isProper(cat, lemma) ? 'yes' : 'no';
      const candidate = { index, features, cat, lemma, form: form.toLowerCase(), proper };
      const found = classes.findIndex(({ members }) =>
        members[0]!.ofWord.every(({ holds }) => holds(candidate)),
      );
      return { candidate, rank: found < 0 ? classes.length : found };
    });
    const bySymbol = new Map<string, Candidate[]>();
    for (const { candidate, rank } of ranked.sort((a, b) => a.rank - b.rank)) {
      append(bySymbol, classes[rank]?.result ?? form, candidate);
    }
    return [...bySymbol].map(([symbol, candidates]) => {
      return { symbol, word, candidates, has: [], with: [], parts: [] };
    });
  });
}
