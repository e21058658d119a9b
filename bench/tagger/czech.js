// Puts the Czech tagger together from the evaluation data.
import { pragueAsFeats } from '../../src/corpus/tagsets/prague-features';
import { CZECH_TAGGING } from '../../src/languages/cs/tagging/index';
import { INFLECTING_PREFIXES } from '../../src/languages/cs/tagging/tags';
import { Dictionary, paradigmsOf } from '../../src/tagger/dictionary';
import { TagList, tagName } from '../../src/tagger/tag';
import { Tagger } from '../../src/tagger/tagger';
import { trainTagger } from '../../src/tagger/train';
import { czechLexemes, rowsOf } from './dictionary.js';
import { columnsFrom, harmonised, inflectedOf, usable } from './treebanks.js';

const CREDIT =
  `Trained on Universal Dependencies: Czech CAC (dev and test parts), CLTT and Poetry, labelled
by the people whom those treebanks credit (https://universaldependencies.org/; CC BY-SA 4.0), and on
ParCzech, labelled by UDPipe 2 (ÚFAL; CC0). Its dictionary is made from Český tvarotvorný slovník
(plin/slovnik; public domain) and the Corpus of Czech Verse (versotym/corpusCzechVerse; CC BY-SA 4.0).
Licence: CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/).`.replaceAll('\n', ' ');

/** Makes the dictionary, and returns a function that trains a model with it on any of the sentences. */
export function czechTrainer(folder, sentences) {
  const { given, harmonise } = czechSources(folder, usable(sentences));
  const options = { language: 'cs', credit: CREDIT, given };
  return (chosen) => trainTagger(usable(chosen).map(harmonise), options);
}

export const taggerOf = (model) => new Tagger(model, CZECH_TAGGING);

/** The dictionary, and a function that brings a sentence of the treebanks into line with it. */
export function czechSources(folder, sentences) {
  const [plin, verse] = ['plin', 'verse'].map((name) =>
    rowsOf(`${folder}/data/morphology/${name}-forms.tsv.gz`),
  );
  const columnsOf = columnsFrom(sentences, verse);
  const lexemes = czechLexemes(
    plin,
    verse,
    sentences.flatMap(({ words }) => words.map(inflectedOf)),
  );
  const tagList = new TagList();
  const paradigms = paradigmsOf(withAllColumns(lexemes, columnsOf), tagList);
  const prefixes = prefixesFor(tagList);
  const given = { dictionary: { paradigms, prefixes }, tags: tagList.names };

  const dictionary = new Dictionary(given.dictionary);
  const lemmasOf = (form, tag) => {
    const found = dictionary
      .analyse(form)
      .filter((each) => given.tags[each.tag].includes(`\t${tag}\t`));
    return found.some(({ isPartial }) => !isPartial) ? found.map(({ lemma }) => lemma) : [];
  };
  return { given, harmonise: (sentence) => harmonised(sentence, columnsOf, lemmasOf) };
}

function* withAllColumns(lexemes, columnsOf) {
  for (const lexeme of lexemes) {
    const forms = lexeme.forms.map((each) => ({
      ...each,
      tag: tagName(columnsOf(each.lemma, each.tag)),
    }));
    yield { ...lexeme, forms };
  }
}

function prefixesFor(tagList) {
  const { names } = tagList;
  return Object.entries(INFLECTING_PREFIXES).map(([letters, change]) => ({
    letters,
    changes: names.flatMap((name, number) => {
      const [upos, plain, feats] = name.split('\t');
      const tag = change(plain);
      if (!tag) return [];
      const aspect = feats.match(/Aspect=\w+/) ?? [];
      return [
        [number, tagList.numberOf(tagName({ upos, tag, feats: pragueAsFeats(tag, aspect) }))],
      ];
    }),
  }));
}
