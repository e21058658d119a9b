import { increase } from '../common/collections';
import { plainLemma, uposOf } from '../corpus/morphology';
import type { Sentence } from '../corpus/sentence';
import { Analyser, type Candidate, type Seen } from './analyser';
import { likeliest } from './clauses';
import { cellsOf, Dictionary, type StoredDictionary } from './dictionary';
import { learnEndings, shapeOf, type Specimen } from './guesser';
import { hashOf, mix } from './hash';
import { learnSplitting } from './learn-splitting';
import { Learner, type Lesson } from './learner';
import type { TaggerModel } from './model';
import { Tag, TagList, tagName } from './tag';
import { TaggerError } from './tagger-error';

export interface TrainingOptions {
  /** Its code. */
  readonly language: string;
  readonly credit?: string | undefined;
  /** A dictionary of forms, with the tags that it numbers. */
  readonly given?: { readonly dictionary: StoredDictionary; readonly tags: readonly string[] };
  /** From 0 to 1. */
  readonly onProgress?: ((share: number) => void) | undefined;
}

interface TaggedWord {
  readonly form: string;
  readonly lemma: string;
  readonly tag: number;
}

const ROUNDS = 6;
const FOLDS = 4;
/** Words that are no commoner than this are the best likeness of unknown ones. */
const RARE = 3;
const MAX_STEMS = 400;
const NO_DICTIONARY: StoredDictionary = { paradigms: [], prefixes: [] };

/** Whether a tagger can learn from it. */
function isFullyTagged({ words }: Sentence): boolean {
  return words.every(({ analyses }) => analyses[0]!.tag || analyses[0]!.upos);
}

export function trainTagger(treebank: readonly Sentence[], options: TrainingOptions): TaggerModel {
  const { language, credit = '', given, onProgress } = options;
  const tagList = new TagList(given?.tags);
  const sentences = treebank.filter(isFullyTagged).map(({ words }) =>
    words.map(({ form, analyses: [analysis] }): TaggedWord => {
      const lemma = plainLemma(form, analysis!);
      const tag = tagList.numberOf(tagName({ ...analysis!, upos: uposOf(form, analysis!) }));
      return { form, lemma, tag };
    }),
  );
  if (sentences.length === 0)
    throw new TaggerError('There is no sentence with tags to learn from.');

  const stored = given?.dictionary ?? NO_DICTIONARY;
  const seen = countWords(sentences);
  const endings = learnEndings(specimensOf(seen, stored));
  const tags = tagList.names.map((name) => new Tag(name));
  const dictionary = new Dictionary(stored);

  // Each stretch is analysed by what the others know, so that it has unknown words as new text has.
  const foldOf = (i: number) => Math.floor((i * FOLDS) / sentences.length);
  const lessons = Array.from({ length: FOLDS }).flatMap((_, fold) => {
    const others = countWords(sentences.filter((_, i) => foldOf(i) !== fold));
    const analyser = new Analyser({ tags, dictionary, endings, seen: others });
    return sentences
      .filter((_, i) => foldOf(i) === fold)
      .map((words) => lessonOf(words, analyser, tags));
  });

  const words = sentences.reduce((sum, { length }) => sum + length, 0);
  const learner = new Learner(Math.min(22, Math.ceil(Math.log2(words)) + 6));
  for (let round = 0; round < ROUNDS; round++) {
    const order = lessons.map((lesson, i) => ({ lesson, rank: hashOf(`${round} ${i}`) }));
    order
      .sort((a, b) => a.rank - b.rank)
      .forEach(({ lesson, rank }, i) => {
        const share = (round + i / order.length) / ROUNDS;
        learner.learn(partlyHidden(lesson, rank), 1 - share);
        if (i % 200 === 0) onProgress?.(share);
      });
  }
  const vocabulary = {
    tags: tagList.names,
    dictionary: stored,
    seen,
    endings,
    splitting: learnSplitting(treebank),
  };
  return {
    language,
    credit,
    sentences: sentences.length,
    words,
    vocabulary,
    weights: learner.weights(),
  };
}

const HIDDEN = 0.4;
/** Hides which words some of the nouns and adjectives are. A model that could always tell would learn little grammar. */
function partlyHidden({ forms, right }: Lesson, seed: number): Lesson {
  const hidden = forms.map((form, place) => {
    const isOpen = /^(NOUN|PROPN|ADJ)$/.test(likeliest(form).tag.upos);
    if (!isOpen || (mix(seed, place) & 255) >= 256 * HIDDEN) return form;
    const candidates = form.candidates.map((each) => ({
      ...each,
      lemmaHash: 0,
      share: each.source && 2,
    }));
    return { ...form, identity: 0, candidates };
  });
  return { forms: hidden, right };
}

/** A capital that the lemma lacks belongs to the sentence, not to the word. */
function countWords(sentences: readonly TaggedWord[][]): Seen[] {
  const counts = new Map<string, number>();
  for (const { form, lemma, tag } of sentences.flat()) {
    const spelling = lemma === lemma.toLowerCase() ? form.toLowerCase() : form;
    increase(counts, `${spelling}\t${lemma}\t${tag}`);
  }
  return [...counts.keys()].sort().map((key) => {
    const [form = '', lemma = '', tag] = key.split('\t');
    return [form, lemma, Number(tag), counts.get(key)!];
  });
}

/** Rare words, and the dictionary's forms, which are weighted so that each tag is as common as in text. */
function specimensOf(seen: readonly Seen[], { paradigms }: StoredDictionary): Specimen[] {
  const formCounts = new Map<string, number>();
  for (const [form, , , count] of seen) increase(formCounts, form, count);
  const median = [...formCounts.values()].sort((a, b) => a - b)[formCounts.size >> 1]!;
  const rare = seen
    .filter(([form]) => formCounts.get(form)! <= Math.max(RARE, median) || shapeOf(form) !== 'a')
    .map(([form, lemma, tag]) => ({ form, lemma, tag, weight: 1 }));
  const inText = new Map<number, number>();
  for (const { form, tag } of rare) if (shapeOf(form) === 'a') increase(inText, tag);

  const inDictionary = new Map<number, number>();
  const listed = paradigms.flatMap((paradigm) => {
    if (paradigm.isPartial) return [];
    const all = paradigm.stems.split(' ');
    const weight = Math.ceil(all.length / MAX_STEMS);
    const stems = all.filter((_, i) => i % weight === 0);
    return cellsOf(paradigm).flatMap(({ ending, lemmaEnding, tag }) => {
      if (!inText.has(tag)) return [];
      increase(inDictionary, tag, all.length);
      return stems.map((stem) => ({ form: stem + ending, lemma: stem + lemmaEnding, tag, weight }));
    });
  });
  for (const each of listed)
    each.weight *= (2 * inText.get(each.tag)!) / inDictionary.get(each.tag)!;
  return rare.concat(listed);
}

function lessonOf(words: readonly TaggedWord[], analyser: Analyser, tags: readonly Tag[]): Lesson {
  const forms = words.map(({ form }) => analyser.analyse(form));
  const right = words.map(({ lemma, tag: number }, place) => {
    const [tag, offered] = [tags[number]!, forms[place]!.candidates];
    const nearest = [
      (each: Candidate) => each.tag === tag && each.lemma === lemma,
      (each: Candidate) => each.tag.inflection === tag.inflection && each.lemma === lemma,
      (each: Candidate) => each.tag.inflection === tag.inflection,
    ]
      .map((test) => offered.findIndex(test))
      .find((index) => index >= 0);
    if (nearest !== undefined) return nearest;
    // Its source is one that no other candidate has, so that alone learns to account for it.
    const added = {
      lemma,
      tag,
      isLongShot: true,
      lemmaHash: 0,
      source: 0,
      share: 1,
      lemmaShare: 1,
    };
    forms[place] = { ...forms[place]!, candidates: [...offered, added] };
    return offered.length;
  });
  return { forms, right };
}
