// Builds the Czech tagger from the evaluation data, and measures it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { writeConllu } from '../src/formats/corpus/conll/conllu-writer';
import { writeTagger } from '../src/tagger/model';
import { czechTrainer, taggerOf } from './tagger/czech.js';
import { measure } from './tagger/measure.js';
import { readTreebanks, withNumbers } from './tagger/treebanks.js';

const MODEL = 'src/languages/cs/tagging/czech.tagger';
const FOLDS = 5;

const { values, positionals } = parseArgs({
  options: { measure: { type: 'boolean' }, jackknife: { type: 'string' } },
  allowPositionals: true,
});
const [folder] = positionals;
const treebanks = readTreebanks(folder);

if (values.measure) measure(folder, treebanks);
else if (values.jackknife) jackknife(values.jackknife);
else {
  const sentences = [...treebanks.values()].flat();
  writeFileSync(MODEL, writeTagger(czechTrainer(folder, sentences)(sentences)));
}

/** The treebanks with their own words and trees, each fifth tagged by a tagger that has not seen it. */
function jackknife(target) {
  const train = czechTrainer(folder, [...treebanks.values()].flat());
  const texts = new Map([...treebanks.keys()].map((name) => [name, '']));
  for (let fold = 0; fold < FOLDS; fold++) {
    const isInFold = (_, i, all) => Math.floor((i * FOLDS) / all.length) === fold;
    const others = [...treebanks.values()].flatMap((all) =>
      all.filter((...at) => !isInFold(...at)),
    );
    const tagger = taggerOf(train(others));
    for (const [name, sentences] of treebanks) {
      const tagged = sentences.filter(isInFold).map((sentence) => {
        const { words } = tagger.tag(withNumbers(sentence));
        return {
          ...sentence,
          words: words.map((word, i) => ({ ...word, form: sentence.words[i].form })),
        };
      });
      texts.set(name, texts.get(name) + tagged.map(writeConllu).join(''));
    }
  }
  mkdirSync(target, { recursive: true });
  for (const [name, text] of texts) {
    writeFileSync(`${target}/${name}`, name.endsWith('.gz') ? gzipSync(text) : text);
  }
}
