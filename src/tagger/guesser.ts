import { byCount, groupBy, increase } from '../common/collections';
import { sharedStart } from './dictionary';

/** A form that stands for the unknown words which end like it. */
export interface Specimen {
  readonly form: string;
  readonly lemma: string;
  readonly tag: number;
  readonly weight: number;
}

export interface Guess {
  readonly lemma: string;
  readonly tag: number;
  /** The chance is about 2 to the minus this. */
  readonly doubt: number;
}

/** By a word's shape and last letters: `letters cut,letters added,tag,doubt`, with tabs between. */
export type Endings = Readonly<Record<string, string>>;

const MAX_LENGTH = 6;
/** An ending that fewer forms have says more about those forms than about the next one. */
const MIN_FORMS = 5;
/** How many forms' worth of trust the ending that is a letter shorter gets. */
const SMOOTHING = 6;
const MAX_GROWTH = 3;
const MAX_DOUBT = 9;
const MAX_GUESSES = 32;

/** Words of different shapes are guessed apart: an abbreviation is not like a name. */
export function shapeOf(form: string): string {
  if (!/\p{L}/u.test(form)) return /\p{N}/u.test(form) ? '9' : '.';
  if (/^\p{Lu}[^\p{Ll}]*$/u.test(form)) return 'X';
  return /^\p{Lu}/u.test(form) ? 'A' : 'a';
}

interface Lesson {
  readonly form: string;
  /** How many of the form's letters its lemma lacks. */
  readonly cut: number;
  readonly rule: string;
  readonly weight: number;
}

export function learnEndings(specimens: readonly Specimen[]): Endings {
  const endings: Record<string, string> = {};

  function learn(key: string, lessons: Lesson[], shorter?: Map<string, number>): void {
    const length = key.length - 1;
    const forms = new Set(lessons.map(({ form }) => form)).size;
    if (shorter && forms < MIN_FORMS) return;
    // A rule may cut only letters that the word is known to have.
    const fitting = lessons.filter(({ cut }) => cut <= length);
    const total = fitting.reduce((sum, { weight }) => sum + weight, 0);
    const own = shorter ? forms / (forms + SMOOTHING) : 1;
    const chances = new Map<string, number>();
    for (const { rule, weight } of fitting) increase(chances, rule, (own * weight) / total);
    for (const [rule, chance] of shorter ?? []) increase(chances, rule, (1 - own) * chance);
    const likely = byCount(chances)
      .filter(([, chance]) => chance > 2 ** -MAX_DOUBT)
      .slice(0, MAX_GUESSES);
    const guesses = likely.map(([rule, chance]) => `${rule},${Math.floor(-Math.log2(chance))}`);
    if (guesses.length > 0) endings[key] = guesses.join('\t');
    if (length === MAX_LENGTH) return;
    const longer = lessons.filter(({ form }) => form.length > length + 1);
    for (const [letter, group] of groupBy(longer, ({ form }) => form.at(-length - 1)!)) {
      learn(key.charAt(0) + letter + key.slice(1), group, new Map(likely));
    }
  }

  const lessons = specimens.flatMap(({ form, lemma, tag, weight }) => {
    const kept = sharedStart(form, lemma);
    const [cut, added] = [form.length - kept, lemma.slice(kept)];
    // An abbreviation's lemma says nothing of other words that end like it.
    if (kept === 0 || added.length > cut + MAX_GROWTH || added.includes(',')) return [];
    return { form, cut, rule: `${cut},${added},${tag}`, weight };
  });
  for (const [shape, group] of groupBy(lessons, ({ form }) => shapeOf(form))) learn(shape, group);
  return endings;
}

/** By the longest ending that is known for words of the form's shape. */
export function guess(endings: Endings, form: string): Guess[] {
  const shape = shapeOf(form);
  for (let length = Math.min(MAX_LENGTH, form.length - 1); length >= 0; length--) {
    const guesses = endings[shape + form.slice(form.length - length)];
    if (!guesses) continue;
    return guesses.split('\t').map((each) => {
      const [cut, added = '', tag, doubt] = each.split(',');
      const lemma = form.slice(0, form.length - Number(cut)) + added;
      return { lemma, tag: Number(tag), doubt: Number(doubt) };
    });
  }
  return [];
}
