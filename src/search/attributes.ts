import { editDistance } from '../ax/compile/diagnostic';
import { featuresIn, type FeaturesOf } from '../corpus/features';
import type { Labels } from '../corpus/labels';
import { plainLemma, uposOf } from '../corpus/morphology';
import { fieldValue, type Analysis, type Sentence, type Word } from '../corpus/sentence';
import { UNIVERSAL_FEATURES } from '../corpus/tagsets/universal-features';
import { tokensOf } from '../corpus/tokens';
import { disambiguate, type Tree } from '../corpus/tree';

/** A sentence as a query sees it. With a tree, its words have the analyses that the tree chose. */
export class Searched {
  readonly sentence: Sentence;
  readonly words: readonly Word[];
  private features: FeaturesOf | undefined;

  constructor(
    sentence: Sentence,
    readonly tree?: Tree,
  ) {
    this.sentence = tree ? disambiguate(sentence, tree) : sentence;
    this.words = this.sentence.words;
  }

  featsOf(word: number, analysis: Analysis): string {
    return (this.features ??= featuresIn(this.sentence))(this.words[word]!.form, analysis);
  }
}

/** Empty where the word has no such value. */
export type Attribute = (searched: Searched, word: number, analysis: Analysis) => string;

/** Of a word under one of its analyses. */
export type Condition = (searched: Searched, word: number, analysis: Analysis) => boolean;

const form: Attribute = ({ words }, word) => words[word]!.form;
const lemma: Attribute = ({ words }, word, analysis) => plainLemma(words[word]!.form, analysis);
const tag: Attribute = (_, __, analysis) => analysis.tag;

const COLUMNS = new Map(
  Object.entries<Attribute>({
    word: form,
    form,
    lc: (...place) => form(...place).toLowerCase(),
    lemma,
    lemma_lc: (...place) => lemma(...place).toLowerCase(),
    tag,
    xpos: tag,
    upos: ({ words }, word, analysis) => uposOf(words[word]!.form, analysis),
    feats: (searched, word, analysis) => searched.featsOf(word, analysis),
    deprel: ({ tree }, word) => tree?.relations[word] ?? '',
    textform: ({ sentence }, word) =>
      tokensOf(sentence).find(({ firstWord }) => firstWord === word)?.text ?? '_',
  }),
);

/** Those that only a sentence with a tree has. */
export const isOfTree = (name: string) => name === 'deprel';

/** Grew writes `Number[psor]` as `Number__psor`. */
const asInFile = (name: string) => name.replace(/(?<=[^_])__(\w+)$/, '[$1]');
const asInQuery = (name: string) => name.replace(/\[(\w+)\]$/, '__$1');

/** A column, or else a name in FEATS or in MISC. */
export function attributeNamed(name: string): Attribute {
  const key = asInFile(name);
  return (
    COLUMNS.get(name) ??
    ((searched, word, analysis) =>
      fieldValue(searched.featsOf(word, analysis), key) ??
      fieldValue(searched.words[word]!.misc, key) ??
      '')
  );
}

/** An ambiguous word passes if one of its analyses does. */
export function passes(condition: Condition, searched: Searched, word: number): boolean {
  for (const analysis of searched.words[word]!.analyses) {
    if (condition(searched, word, analysis)) return true;
  }
  return false;
}

/** One for each analysis, without repeats. */
export function valuesOf(attribute: Attribute, searched: Searched, word: number): string[] {
  const { analyses } = searched.words[word]!;
  return [...new Set(analyses.map((analysis) => attribute(searched, word, analysis)))];
}

/** The columns, and what this corpus has in FEATS and in MISC. */
export function attributesIn({ features, misc }: Labels): string[] {
  const own = [...features.keys()].sort().concat(misc.toSorted()).map(asInQuery);
  return [...new Set([...COLUMNS.keys(), ...own])];
}

export function valuesIn(labels: Labels, name: string): readonly string[] {
  if (name === 'upos') return labels.upos;
  if (name === 'deprel') return labels.relations;
  if (name === 'tag' || name === 'xpos') return [...labels.tags.keys()];
  return labels.features.get(asInFile(name)) ?? [];
}

/** Whether it may be asked of any corpus, even of one where no word has it. */
export const isUniversal = (name: string) => COLUMNS.has(name) || UNIVERSAL_FEATURES.has(name);

/** Whether some corpus might have it in FEATS or MISC, where a name starts with a capital. */
export const mayBeOwn = (name: string) => !isUniversal(name) && /^\p{Lu}/u.test(name);

/** What other corpus tools call the same things. */
const SYNONYMS = new Map(
  Object.entries({ pos: 'upos', cat: 'upos', afun: 'deprel', rel: 'deprel', token: 'word' }),
);

export function nearestAmong(name: string, known: readonly string[]): string {
  const distanceTo = (other: string) => editDistance(name.toLowerCase(), other.toLowerCase());
  return known.reduce((best, each) => (distanceTo(each) < distanceTo(best) ? each : best));
}

/** Undefined if the attribute is known. */
export function faultOfAttribute(name: string, labels: Labels): string | undefined {
  const known = [...attributesIn(labels), ...UNIVERSAL_FEATURES.keys()];
  if (known.includes(asInQuery(name))) return undefined;
  const nearest = SYNONYMS.get(name) ?? nearestAmong(name, known);
  return `No word has the attribute "${name}". Did you mean "${nearest}"?`;
}
