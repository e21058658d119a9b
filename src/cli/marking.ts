import { withField, type Sentence } from '../corpus/sentence';
import { CZECH_VALENCY } from '../languages/cs/valency';
import { Matcher } from '../lexicon/model/match';
import { Model, type Knowledge } from '../lexicon/model/model';
import type { Weights } from '../lexicon/model/weights';
import type { EntriesByLemma } from './learning';

/** All that a thread needs to judge sentences, as plain data. */
export interface Judging {
  readonly knowledge: Knowledge;
  readonly entries: EntriesByLemma;
  /** By lemma. */
  readonly senses?: ReadonlyMap<string, Weights | undefined>;
}

interface Judge {
  readonly model: Model;
  readonly matcherOf: (verb: string) => Matcher | undefined;
}

const judges = new WeakMap<Judging, Judge>();

export function judgeOf(judging: Judging): Judge {
  let judge = judges.get(judging);
  if (!judge) {
    const { knowledge, entries, senses } = judging;
    const model = new Model(CZECH_VALENCY, knowledge);
    const matchers = new Map(
      [...entries].map(([lemma, own]) => [lemma, new Matcher(model, own, senses?.get(lemma))]),
    );
    judges.set(judging, (judge = { model, matcherOf: (verb) => matchers.get(verb) }));
  }
  return judge;
}

/** The sentence with these values of a key in MISC, by word. Those that came with the file go. */
export function marked(
  sentence: Sentence,
  key: string,
  values: ReadonlyMap<number, string>,
): Sentence {
  const words = sentence.words.map((word, i) =>
    values.has(i) || word.misc.includes(key)
      ? { ...word, misc: withField(word.misc, key, values.get(i)) }
      : word,
  );
  const extraLines = sentence.extraLines.map(({ position, text }) => ({
    position,
    text: text.replace(/[^\t]*$/, (misc) => withField(misc, key, undefined) || '_'),
  }));
  return { ...sentence, words, extraLines };
}
