// The Czech treebanks, brought to one set of conventions.
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { append, byCount, countEach } from '../../src/common/collections';
import { fieldValue } from '../../src/corpus/sentence';
import { isPragueTag, pragueUpos, stripLemma } from '../../src/corpus/tagsets/prague';
import { pragueAsFeats } from '../../src/corpus/tagsets/prague-features';
import { conllu } from '../../src/formats/corpus/conll/conllu-reader';
import { standardLemma, standardTag } from '../../src/languages/cs/tagging/tags';

export function readSentences(file) {
  const bytes = file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file);
  return conllu.read(bytes, 1, {}).sentences;
}

/** By the name of the file. */
export function readTreebanks(folder) {
  return new Map(
    ['train', 'silver'].flatMap((part) =>
      readdirSync(`${folder}/data/treebanks/${part}`).map((name) => [
        name,
        readSentences(`${folder}/data/treebanks/${part}/${name}`),
      ]),
    ),
  );
}

/** CAC has # in place of each number. */
export function withNumbers(sentence) {
  const number = (word) => ({
    ...word,
    form: '25',
    analyses: [{ ...word.analyses[0], lemma: '25' }],
  });
  return {
    ...sentence,
    words: sentence.words.map((word) => (word.form === '#' ? number(word) : word)),
  };
}

/** Each sentence once, without those in which the laws' quoted terms are left untagged. */
export function usable(sentences) {
  const byText = new Map(
    sentences.map((each) => [
      each.words
        .map(({ form }) => form)
        .join(' ')
        .replace(/\d+/g, '9'),
      each,
    ]),
  );
  return [...byText.values()]
    .map(withNumbers)
    .filter(({ words }) =>
      words.every(
        ({ form, analyses: [{ tag }] }) =>
          isPragueTag(tag) && !tag.startsWith('X@') && !form.includes('_'),
      ),
    );
}

export function inflectedOf({ form, misc, analyses: [analysis] }) {
  const tag = standardTag(analysis.tag);
  const lemma = analysis.lemma.startsWith('&') ? form : stripLemma(analysis.lemma, form);
  const verb = tag.startsWith('Vs') ? fieldValue(misc, 'LDeriv') : undefined;
  return { form, lemma: standardLemma(verb ?? lemma, analysis.tag), tag };
}

const commonest = (values) => byCount(countEach(values))[0][0];
const ASPECTS = { I: 'Imp', P: 'Perf' };

/** A function from a lemma and a Prague tag to all three columns, as most of the treebanks' words have them. */
export function columnsFrom(sentences, verseRows) {
  const [classes, aspects] = [new Map(), new Map()];
  for (const word of sentences.flatMap(({ words }) => words)) {
    const { lemma, tag } = inflectedOf(word);
    const { upos, feats } = word.analyses[0];
    const pronType = fieldValue(feats, 'PronType');
    append(
      classes,
      `${lemma} ${tag.slice(0, 2)}`,
      pronType ? `${upos} PronType=${pronType}` : upos,
    );
    if (tag[0] === 'V' && fieldValue(feats, 'Aspect'))
      append(aspects, lemma, fieldValue(feats, 'Aspect'));
  }
  for (const [, lemma, tag] of verseRows)
    if (ASPECTS[tag[15]]) append(aspects, standardLemma(lemma, tag), ASPECTS[tag[15]]);
  for (const table of [classes, aspects])
    for (const [key, values] of table) table.set(key, commonest(values));

  const features = new Map();
  return (lemma, tag) => {
    const usual = classes.get(`${lemma} ${tag.slice(0, 2)}`) ?? '';
    const isLexical = /^(P|C|Db|J|Z|X)/.test(tag) || /^(DET|SYM)/.test(usual);
    const [upos, ...lexical] = isLexical && usual ? usual.split(' ') : [pragueUpos(tag, lemma)];
    if (/^V[^s]/.test(tag) && aspects.has(lemma)) lexical.push(`Aspect=${aspects.get(lemma)}`);
    const key = `${tag} ${lexical}`;
    if (!features.has(key)) features.set(key, pragueAsFeats(tag, lexical));
    return {
      upos: usual === 'NOUN' && tag.endsWith('8') ? usual : upos,
      tag,
      feats: features.get(key),
    };
  };
}

/** The silver treebank's lemmas are a model's: where the dictionary has the form under another, that wins. */
export function harmonised(sentence, columnsOf, lemmasOf) {
  const words = sentence.words.map((word) => {
    const { form, lemma: written, tag } = inflectedOf(word);
    const listed =
      /^[NAV]/.test(tag) && written === written.toLowerCase()
        ? lemmasOf(form.toLowerCase(), tag)
        : [];
    const lemma = listed.length === 0 || listed.includes(written) ? written : listed[0];
    return { ...word, form, analyses: [{ layer: '', lemma, ...columnsOf(lemma, tag) }] };
  });
  return { ...sentence, words };
}
