import { getOrAdd } from '../../common/collections';
import { withField, type Sentence } from '../../corpus/sentence';
import type { Language, LanguageChoice } from '../../languages/language';
import { languageOf } from '../../languages/registry';
import { Matcher } from '../../lexicon/model/matching/match';
import { Model, type Knowledge } from '../../lexicon/model/model';
import type { Weights } from '../../lexicon/model/learning/weights';
import type { EntriesByLemma } from '../learning';

/** All that a thread needs to judge sentences, as plain data. */
export interface Judging {
  readonly knowledge: Knowledge;
  /** The code of that knowledge's language. */
  readonly learnedIn: string;
  readonly entries: EntriesByLemma;
  /** By lemma. */
  readonly senses?: ReadonlyMap<string, Weights | undefined>;
}

interface Judge {
  readonly model: Model;
  readonly matcherOf: (verb: string) => Matcher | undefined;
}

const judges = new WeakMap<Judging, Map<Language, Judge>>();

export async function judgeOf(judging: Judging, choice: LanguageChoice): Promise<Judge> {
  const language = languageOf(choice);
  const made = getOrAdd(judges, judging, () => new Map());
  const valency = await language.loadValency();
  if (!made.has(language)) {
    const { entries, senses } = judging;
    // What was learned in one language says nothing of another.
    const isLearned = judging.learnedIn === language.code;
    const model = new Model(valency, isLearned ? judging.knowledge : undefined);
    const matchers = new Map(
      [...entries].map(([lemma, own]) => [lemma, new Matcher(model, own, senses?.get(lemma))]),
    );
    made.set(language, { model, matcherOf: (verb) => matchers.get(verb) });
  }
  return made.get(language)!;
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
