import { Recent } from '../common/recent';
import type { Sentence } from '../corpus/sentence';
import { withOtherAnalyses } from '../formats/corpus/conll/conllu-analyses';
import type { ImportOptions } from '../formats/corpus/corpus-file';
import type { Batch, ReadOptions } from '../formats/corpus/corpus-format';
import { LEMMA_CHOICES, NO_LEMMAS, NO_TAGS } from '../formats/corpus/doubts';
import { readPart, type Part } from '../formats/corpus/read-input';
import type { Problem } from '../formats/problem';
import type { Language } from '../languages/language';
import { lacksLemmas, lacksTags } from '../tagger/gaps';
import type { Tagger } from '../tagger/tagger';

/** Where a thread's tagger comes from. Nothing is loaded until some sentence needs it. */
export interface TaggerSource {
  /** Undefined if the text's language has none. */
  readonly load: () => Promise<Tagger | undefined>;
  /** What to throw where nothing can be done without one. */
  readonly lack: () => Error;
}

export interface TaggingOptions extends ReadOptions, ImportOptions {
  /** Replace the lemmas and tags that are there. */
  readonly retag?: boolean;
}

const opened = new Recent<Tagger>(4);

/** The tagger that `name` stands for on this thread. `read` gives its text, and is called once. */
export function openTagger(
  name: string,
  read: () => Promise<string>,
  language?: Language,
): Promise<Tagger> {
  return opened.get(name, async () => {
    const [{ Tagger }, { readTagger }, text] = await Promise.all([
      import('../tagger/tagger'),
      import('../tagger/model'),
      read(),
    ]);
    return new Tagger(readTagger(text), language?.tagging);
  });
}

export async function builtInTagger(language: Language): Promise<Tagger | undefined> {
  const { code, tagging } = language;
  return tagging && openTagger(`built-in ${code}`, tagging.loadModel, language);
}

/** Reads the part, and gives lemmas and tags to the sentences that have none. */
export async function readTagged(
  part: Part,
  options: TaggingOptions,
  source: TaggerSource,
): Promise<Batch> {
  const { allAnalyses, retag } = options;
  if (retag || part.format === 'text') {
    const tagger = await source.load();
    if (!tagger) throw source.lack();
    const { sentences, problems } = readPart(part, { ...options, splitting: tagger.splitting });
    return {
      sentences: sentences.map((each) => listingOthers(tagger.tag(each, allAnalyses))),
      problems: problems.filter(({ outcome }) => outcome === 'skipped' || outcome === 'repaired'),
      wasTagged: true,
    };
  }
  const batch = readPart(part, options);
  const hasGap = (sentence: Sentence) => lacksLemmas(sentence) || lacksTags(sentence);
  const tagger = batch.sentences.some(hasGap) && (await source.load());
  if (!tagger) return batch;
  const problems = [
    ...batch.problems.filter(({ cause }) => ![NO_TAGS, NO_LEMMAS, LEMMA_CHOICES].includes(cause)),
    ...notesOnGaps(batch.sentences),
  ];
  return {
    sentences: batch.sentences.map((each) =>
      hasGap(each) ? listingOthers(tagger.complete(each, allAnalyses)) : each,
    ),
    problems: problems.sort((a, b) => a.line - b.line),
    wasTagged: 2 * batch.sentences.filter(hasGap).length > batch.sentences.length,
  };
}

function notesOnGaps(sentences: readonly Sentence[]): Problem[] {
  return Object.entries({ lemmas: lacksLemmas, tags: lacksTags }).flatMap(([what, lacks]) => {
    const line = sentences.find(lacks)?.line;
    const cause = `The tagger gave ${what} to the sentences that had none.`;
    return line === undefined ? [] : { line, outcome: 'repaired', cause, recurs: true };
  });
}

/** CoNLL-U is written as it stands, so MISC must agree with the new analyses. */
function listingOthers(sentence: Sentence): Sentence {
  const words = sentence.words.map((word) => ({
    ...word,
    misc: withOtherAnalyses(word.misc, word.analyses.slice(1)),
  }));
  return { ...sentence, words };
}
