// Which word takes which preposition: counted in a parsed corpus, and then a part of a head's score.
import { groupBy, increase } from '../../common/collections';
import type { Sentence } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { UNIVERSAL_PARSING } from '../../languages/parsing';
import { Lexemes, type Lexeme } from './lexeme';
import { highest } from './scoring';

/** By lemma and then by form, such as `na+4`: what is added to the head's score. */
export type Preferences = ReadonlyMap<string, ReadonlyMap<string, number>>;

type ByHead = readonly (readonly number[])[];

/** For each word that has a preposition, the two as a form. */
function formsOf(words: readonly Lexeme[], parentOf: (word: number) => number) {
  const forms = new Map<number, string>();
  words.forEach(({ service, lemma }, word) => {
    const noun = service === 'preposition' ? parentOf(word) : ROOT;
    if (noun === ROOT || forms.has(noun)) return;
    const { caseNumber } = words[noun]!;
    forms.set(noun, caseNumber > 0 ? `${lemma}+${caseNumber}` : lemma);
  });
  return forms;
}

/** For each word, how much each of its heads prefers it. A preposition goes with its best head. */
export function preferencesIn(
  words: readonly Lexeme[],
  heads: ByHead,
  scores: ByHead,
  preferences: Preferences,
): number[][] {
  const bestHead = (word: number) => heads[word]![scores[word]!.indexOf(highest(scores[word]!))]!;
  const forms = formsOf(words, bestHead);
  return heads.map((ofWord, word) => {
    const form = forms.get(word);
    return ofWord.map((head) =>
      form && head !== ROOT ? (preferences.get(words[head]!.lemma)?.get(form) ?? 0) : 0,
    );
  });
}

/** Of words, as `verb čekat`, and of their phrases, as `verb čekat na+4`. Parts of a corpus add up. */
export type PhraseCounts = Map<string, number>;

const GOVERNING = /^(verb|noun|adj)$/;
const SPELLABLE = /^[\p{L}\p{M}-]+(\+\d)?$/u;
const lexemes = new Lexemes(UNIVERSAL_PARSING);

/** A phrase counts as much as the parser is sure of it. */
export function countPhrases({ words }: Sentence, tree: Tree, counts: PhraseCounts): void {
  const { parents, relations, choices, confidences } = tree;
  const read = words.map(({ form, analyses }, i) =>
    lexemes.get(form, analyses[choices?.[i] ?? 0]!),
  );
  const keys = read.map(({ lemma, wordClass: { cat } }) =>
    GOVERNING.test(cat) && SPELLABLE.test(lemma) ? `${cat} ${lemma}` : undefined,
  );
  for (const key of keys) if (key) increase(counts, key);
  for (const [word, form] of formsOf(read, (preposition) => parents[preposition]!)) {
    const key = keys[parents[word]!];
    if (key && SPELLABLE.test(form) && /^(obl|nmod)/.test(relations[word]!)) {
      increase(counts, `${key} ${form}`, confidences?.[word] ?? 1);
    }
  }
}

/** How far the corpus is believed, against the weights. */
const STRENGTH = 2;
const LEAST_WEIGHT = 0.6;

/** Each word's forms that are clearly commoner or rarer with it than with its part of speech. */
export function preferencesFrom(counts: PhraseCounts): Preferences {
  const rows = [...counts].map(([key, count]) => {
    const [cat, lemma, form] = key.split(' ') as [string, string, string?];
    return { key, cat, lemma, form, count };
  });
  const preferences = new Map<string, Map<string, number>>();
  for (const ofCat of groupBy(rows, ({ cat }) => cat).values()) {
    const [words, totals] = [ofCat.filter(({ form }) => !form), new Map<string, number>()];
    let wordCount = 0;
    for (const { form, count } of ofCat) {
      if (form) increase(totals, form, count);
      else wordCount += count;
    }
    for (const { key, lemma, count } of words) {
      const weights = preferences.get(lemma) ?? new Map<string, number>();
      for (const [form, total] of totals) {
        const weight = weightOf(counts.get(`${key} ${form}`) ?? 0, (count * total) / wordCount);
        if (Math.abs(weight) >= LEAST_WEIGHT) weights.set(form, weight);
      }
      if (weights.size > 0) preferences.set(lemma, weights);
    }
  }
  return preferences;
}

/** One of those seen is the very phrase that will be judged, and must not confirm itself. */
function weightOf(seen: number, expected: number): number {
  const others = Math.max(0, seen - 1);
  return STRENGTH * Math.log((others + 1) / (expected + 1));
}
