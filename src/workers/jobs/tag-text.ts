import { getOrAdd } from '../../common/collections';
import { MANUAL, selectLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { writeConllu } from '../../formats/corpus/conll/conllu-writer';
import type { Tagged } from '../../formats/raw/tagged-examples';
import { detectLanguage } from '../../languages/detect';
import { storeTagger } from '../../storage/taggers';
import type { Conjugator } from '../../tagger/conjugator';
import { BARE_SPLITTING, Splitter } from '../../tagger/splitter';
import type { Tagger } from '../../tagger/tagger';
import { readerOf } from '../block-cache';
import { knownTreesIn } from '../known-trees';
import { taggerSourceOf } from '../tagger-source';

const MAX_TRAINING_WORDS = 500_000;

const conjugators = new WeakMap<Tagger, Conjugator>();

/** Undefined if the language has no tagger. */
export async function verbForms(verb: string, code: string): Promise<string[] | undefined> {
  const { Conjugator } = await import('../../tagger/conjugator');
  const tagger = await taggerSourceOf({ language: { code } }).load();
  if (!tagger) return undefined;
  return getOrAdd(conjugators, tagger, () => new Conjugator(tagger)).formsOf(verb);
}

function untagged(texts: readonly string[], splitter: Splitter): Sentence[] {
  return texts.map((text) => ({ id: '', line: 1, comments: [], ...splitter.wordsOf(text) }));
}

export function languageOfTexts(texts: readonly string[]): Promise<string> {
  const sentences = untagged(texts, new Splitter(BARE_SPLITTING));
  return detectLanguage({ name: '', head: '', sentences });
}

/** Each text is one sentence. Undefined if the language has no tagger. */
export async function tagTexts(
  texts: readonly string[],
  code: string,
): Promise<Tagged[] | undefined> {
  const tagger = await taggerSourceOf({ language: { code } }).load();
  return (
    tagger &&
    untagged(texts, new Splitter(tagger.splitting)).map((sentence) => ({
      lines: writeConllu(tagger.tag(sentence)).trimEnd(),
    }))
  );
}

interface TrainedTagger {
  readonly name: string;
  readonly sentences: number;
  /** Those that were left out to fit the memory. */
  readonly beyondLimit: number;
}

/** On the blocks' tagged sentences, with the tags that reviewers have corrected. */
export async function trainTaggerOn(
  blocks: readonly string[],
  language: string,
  onProgress?: (share: number) => void,
): Promise<TrainedTagger> {
  const [{ trainTagger }, { writeTagger }] = await Promise.all([
    import('../../tagger/train'),
    import('../../tagger/model'),
  ]);
  const sentences: Sentence[] = [];
  let [words, beyondLimit] = [0, 0];
  for (const block of blocks) {
    const known = new Map(
      (await knownTreesIn(block, MANUAL)).map(({ index, sentence }) => [index, sentence]),
    );
    (await readerOf(block)).all().forEach((imported, index) => {
      if ((words += imported.words.length) > MAX_TRAINING_WORDS) beyondLimit++;
      else sentences.push(known.get(index) ?? selectLayer(imported, MANUAL));
    });
  }
  const model = trainTagger(sentences, { language, onProgress });
  const name = await storeTagger(language, writeTagger(model));
  return { name, sentences: model.sentences, beyondLimit };
}

/** One that was downloaded from another project, or made on the command line. Returns its language. */
export async function addTagger(file: Blob): Promise<string> {
  const [{ readTagger }, text] = await Promise.all([import('../../tagger/model'), file.text()]);
  const { language } = readTagger(text);
  await storeTagger(language, text);
  return language;
}
