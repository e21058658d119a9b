// Whether what was read without a fault looks like language. Each check says what is odd and what to try.
import { byCount, countEach } from '../../common/collections';
import { morphologyOf } from '../../corpus/morphology';
import { relationOf } from '../../corpus/relations';
import type { Sentence, Word } from '../../corpus/sentence';
import { isCzechTag } from '../../corpus/tagsets/tagset';
import { hasTree } from '../../corpus/tree';
import { hasLemmaChoice, lacksTags } from '../../tagger/gaps';
import type { Problem } from '../problem';
import type { Batch } from './corpus-format';
import { hasMechanicalHeads } from './tagger-slips';

/** A fault of this kind runs through a file, so its start shows it. */
const SAMPLE_SENTENCES = 150;
/** Fewer words than this may well have no verb, or be all alike. */
const ENOUGH_WORDS = 12;
const MAX_USUAL_LENGTH = 200;

const CHECK_COLUMNS = 'Check the format, and which column is which.';
const PARSE = 'Parse all sentences afresh, in the settings or with --parser.';
const RETAG = 'Check which column is the lemma, or tag the text again with “ramec tag”.';

export const NO_TAGS = 'The words have no tags, and give no frames until they are tagged.';
export const NO_LEMMAS = `The words have no lemmas, so each form of a verb counts as a verb. ${RETAG}`;
export const LEMMA_CHOICES =
  'Some lemmas are a tagger’s choices joined by "|". The first one counts.';

interface Sample {
  readonly sentences: readonly Sentence[];
  readonly words: readonly Word[];
  readonly trees: readonly Sentence[];
}

const first = ({ analyses }: Word) => analyses[0]!;
const quoted = (text: string) => `"${text.slice(0, 60) || '_'}"`;
const wordsOf = (sentences: readonly Sentence[]) => sentences.flatMap(({ words }) => words);
const shareOf = <T>(items: readonly T[], test: (item: T) => boolean) =>
  items.filter(test).length / items.length;

export function doubtsAbout({ sentences: all, problems }: Batch): Problem[] {
  const sentences = all.slice(0, SAMPLE_SENTENCES);
  if (sentences.length === 0) return [];
  const sample = { sentences, words: wordsOf(sentences), trees: sentences.filter(hasTree) };
  // A tag that is unknown, or that the chosen tagset overruled, has been named.
  const hadTags = problems.some(({ outcome }) => outcome === 'unknown tag');
  const causes = sentences.every(lacksTags)
    ? [!hadTags && all.every(lacksTags) && NO_TAGS, oddForms(sample), oddLengths(sample)]
    : [oddForms, oddLemmas, oddFeatures, noVerbs, oddLengths, oddTrees].map((check) =>
        check(sample),
      );
  return causes.flatMap((cause) =>
    cause ? { line: sentences[0]!.line, outcome: 'warning', cause, recurs: true } : [],
  );
}

/** The value that over half of the words have. */
function prevailing(values: readonly string[]): string | undefined {
  const [value, count = 0] = byCount(countEach(values))[0] ?? [];
  return values.length >= ENOUGH_WORDS && 2 * count > values.length ? value : undefined;
}

function oddForms({ words }: Sample): string | undefined {
  if (words.length < ENOUGH_WORDS) return undefined;
  const same = prevailing(words.map(({ form }) => form));
  if (same !== undefined) return `Most of the words are ${quoted(same)}. ${CHECK_COLUMNS}`;
  if (shareOf(words, ({ form }) => /^[a-z]{0,4}[\d.-]+$/.test(form) || isCzechTag(form)) > 0.8)
    return `The words are numbers, ids or tags, such as ${quoted(words[0]!.form)}. ${CHECK_COLUMNS}`;
  return undefined;
}

function oddLemmas({ words }: Sample): string | undefined {
  const verbs = words.filter((word) => morphologyOf(first(word)).cat === 'verb');
  if (verbs.length > 0 && verbs.every((word) => !first(word).lemma)) return NO_LEMMAS;
  const same = prevailing(words.map((word) => first(word).lemma));
  if (same !== undefined && shareOf(words, ({ form }) => form === same) < 0.5)
    return `Most of the lemmas are ${quoted(same)}, which is a placeholder. ${RETAG}`;
  if (shareOf(words, (word) => isCzechTag(first(word).lemma)) > 0.5)
    return `The lemmas are tags. ${CHECK_COLUMNS}`;
  // Some languages do not inflect, and some name a verb by a finite form.
  const inflected = verbs.filter((word) =>
    /^V[Bp]/.test(first(word).tag)
      ? isCzechTag(first(word).tag)
      : first(word).feats.includes('Tense=Past'),
  );
  const isItsForm = (word: Word) => first(word).lemma.toLowerCase() === word.form.toLowerCase();
  if (inflected.length >= 2 && shareOf(inflected, isItsForm) > 0.9)
    return `The lemmas are only forms, so ${quoted(inflected[0]!.form)} counts as a verb of its own. ${RETAG}`;
  return verbs.some(hasLemmaChoice) ? LEMMA_CHOICES : undefined;
}

const FEATURES = /^([\w[\]]+=[\w,]+(\||$))*$/;

/** The slots of a frame are spelled from cases and from the lemmas of prepositions. */
function oddFeatures({ words }: Sample): string | undefined {
  const isOdd = (word: Word) =>
    first(word).upos !== '' && !isCzechTag(first(word).tag) && !FEATURES.test(first(word).feats);
  if (shareOf(words, isOdd) > 0.1)
    return `Features such as ${quoted(first(words.find(isOdd)!).feats)} are not written Name=Value|Name=Value, so the slots of frames will be wrong. ${CHECK_COLUMNS}`;
  const prepositions = words.filter((word) => morphologyOf(first(word)).cat === 'prep');
  const isUnspelled = (word: Word) => /^[^\p{L}]+$|[=#|]/u.test(first(word).lemma);
  if (prepositions.length >= 2 && shareOf(prepositions, isUnspelled) > 0.5)
    return `Prepositions have lemmas such as ${quoted(first(prepositions.find(isUnspelled)!).lemma)}, so the slots of frames will be wrong. ${RETAG}`;
  return undefined;
}

function noVerbs({ words }: Sample): string | undefined {
  const isVerb = ({ analyses }: Word) =>
    analyses.some((each) => each.upos === 'VERB' || morphologyOf(each).cat === 'verb');
  if (words.length < ENOUGH_WORDS || words.some(isVerb)) return undefined;
  return 'No word is a verb, so there will be no frames. Check the tagset, and which column is the tag.';
}

function oddLengths({ sentences, words }: Sample): string | undefined {
  const advice = 'Mark sentences with <s>, blank lines or a column of sentence ids.';
  if (sentences.length >= ENOUGH_WORDS && words.length < 1.2 * sentences.length)
    return `Nearly every word is a sentence of its own. ${advice}`;
  const innerEnds = sentences.flatMap((sentence) =>
    sentence.words.filter(
      ({ form }, i, all) => /^[.!?]$/.test(all[i - 1]?.form ?? '') && /^\p{Lu}\p{Ll}/u.test(form),
    ),
  );
  if (
    words.length > MAX_USUAL_LENGTH * sentences.length ||
    innerEnds.length >= 2 * sentences.length
  )
    return `The sentences seem to run together. ${advice}`;
  return undefined;
}

/** A treebank may have a few relations of its own. Another scheme has far more. */
const TOLERATED_RELATIONS = 0.1;

function oddTrees({ trees }: Sample): string | undefined {
  const words = wordsOf(trees);
  const foreign = words.map(({ relation }) => relation).filter((name) => !relationOf(name).isKnown);
  if (foreign.length > TOLERATED_RELATIONS * words.length) {
    const [commonest] = byCount(countEach(foreign))[0]!;
    return `Relations such as ${quoted(commonest)} are neither UD's nor Prague's, so frames from these trees will be wrong. ${PARSE}`;
  }
  const long = trees.filter((tree) => tree.words.length >= 5);
  if (long.length >= 2 && shareOf(long, hasMechanicalHeads) > 0.9)
    return `The trees are mere chains or lists of words, so frames from them will be wrong. ${PARSE}`;
  return undefined;
}
