// The figures of docs/measurements.md. The tagger is trained here without the test part of CAC.
import { byCount, countEach, groupBy } from '../../src/common/collections';
import { lemmaOf } from '../../src/corpus/morphology';
import { fieldValue } from '../../src/corpus/sentence';
import { textOf } from '../../src/corpus/tokens';
import { Conjugator } from '../../src/tagger/conjugator';
import { Splitter } from '../../src/tagger/splitter';
import { czechTrainer, taggerOf } from './czech.js';
import { readSentences, withNumbers } from './treebanks.js';

const HELD_OUT = 'cs_cac-ud-test.conllu';
const UNSEEN = ['cs_fictree-ud-dev.conllu', 'cs_pdtc-faust-part.conllu'];
const SENTENCES_IN_PARAGRAPH = 5;

const uposOf = (word) => word.analyses[0].upos;
const caseOf = (word) => fieldValue(word.analyses[0].feats, 'Case');
const lowerLemma = (word) => lemmaOf(word).toLowerCase();
const percent = (hits) => ((100 * hits.filter(Boolean).length) / hits.length).toFixed(1);

/** Each with the words that it counts, and what it compares. */
const MEASURES = {
  UPOS: [() => true, uposOf],
  lemmas: [() => true, lowerLemma],
  'lemmas of verbs': [(word) => uposOf(word) === 'VERB', lowerLemma],
  'case of nouns': [(word) => uposOf(word) === 'NOUN' && caseOf(word), caseOf],
};

export function measure(folder, treebanks) {
  const training = [...treebanks].flatMap(([name, sentences]) =>
    name === HELD_OUT ? [] : sentences,
  );
  const tagger = taggerOf(czechTrainer(folder, training)(training));
  const [baseline, conjugator] = [commonestAnalyses(training), new Conjugator(tagger)];
  const unseen = UNSEEN.map((name) => [
    name,
    readSentences(`${folder}/data/treebanks/dev/${name}`),
  ]);
  for (const [name, sentences] of [
    [HELD_OUT, treebanks.get(HELD_OUT).map(withNumbers)],
    ...unseen,
  ]) {
    const gold = sentences.flatMap(({ words }) => words);
    const tagged = sentences.flatMap((sentence) => tagger.tag(sentence).words);
    console.log(name);
    for (const [title, [counts, valueOf]] of Object.entries(MEASURES)) {
      const [own, trivial] = [tagged, gold.map(baseline)].map((words) =>
        percent(
          gold.flatMap((word, i) => (counts(word) ? valueOf(word) === valueOf(words[i]) : [])),
        ),
      );
      console.log(`  ${title}: ${own} (${trivial})`);
    }
    const all = sentences.flatMap((sentence) => tagger.tag(sentence, true).words);
    const offered = gold.map((word, i) =>
      all[i].analyses.some((each) => {
        const one = { ...word, analyses: [each] };
        return lowerLemma(one) === lowerLemma(word) && caseOf(one) === caseOf(word);
      }),
    );
    const perWord = all.flatMap(({ analyses }) => analyses).length / all.length;
    console.log(
      `  lemma and case among all analyses: ${percent(offered)}, with ${perWord.toFixed(1)} a word`,
    );
    const verbs = gold.filter((word) => uposOf(word) === 'VERB');
    const listed = verbs.map((word) =>
      conjugator.formsOf(lemmaOf(word)).includes(word.form.toLowerCase()),
    );
    console.log(`  verbs among their lemma's forms: ${percent(listed)}`);
    console.log(
      `  sentences cut otherwise: ${miscut(sentences, byRules(new Splitter(tagger.splitting)))} (${miscut(sentences, byPatterns)})`,
    );
  }
}

/** The baseline: a form gets its commonest analysis, and an unknown one is a noun in the nominative. */
function commonestAnalyses(sentences) {
  const byForm = groupBy(
    sentences.flatMap(({ words }) => words),
    ({ form }) => form.toLowerCase(),
  );
  const commonest = new Map(
    [...byForm].map(([form, words]) => [
      form,
      byCount(countEach(words.map(({ analyses }) => JSON.stringify(analyses))))[0][0],
    ]),
  );
  return ({ form }) => {
    const known = commonest.get(form.toLowerCase());
    return {
      form,
      analyses: known
        ? JSON.parse(known)
        : [{ lemma: form, tag: '', upos: 'NOUN', feats: 'Case=Nom' }],
    };
  };
}

const byRules = (splitter) => (text) =>
  splitter
    .sentencesOf(text)
    .map((sentence) => splitter.wordsOf(sentence).words.map(({ form }) => form));
const byPatterns = (text) =>
  text
    .split(/(?<=[.!?]["“]?) (?=["„]?\p{Lu})/u)
    .map((sentence) => sentence.match(/[\p{L}\d]+|\S/gu));

/** The share of sentences that do not come back from running text. One without a final mark ends its paragraph. */
function miscut(sentences, split) {
  const paragraphs = [[]];
  for (const text of sentences.map(textOf)) {
    const count = paragraphs.at(-1).push(text);
    if (count === SENTENCES_IN_PARAGRAPH || !/[.!?]\P{L}{0,3}$/u.test(text)) paragraphs.push([]);
  }
  const found = paragraphs
    .filter(({ length }) => length > 0)
    .flatMap((texts) => split(texts.join(' ')));
  const keys = new Set(found.map((forms) => forms.join('\t')));
  return percent(sentences.map(({ words }) => !keys.has(words.map(({ form }) => form).join('\t'))));
}
