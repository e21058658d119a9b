// Makes the table of confidence in docs/measurements.md.
import { readCorpus } from '../src/cli/input/corpus-input';
import { readParserOptions } from '../src/cli/options/parser-option';
import { resourcesOf } from '../src/cli/options/parser-setup';
import { UNSURE, VERY_UNSURE } from '../src/corpus/tree';
import { loadParser } from '../src/pipeline/parsers';

const LIMITS = [VERY_UNSURE, UNSURE, Infinity];

const [treebank, model] = process.argv.slice(2);
const setup = await readParserOptions({ parser: model });
const parser = await loadParser(setup.parser, resourcesOf(setup));
const bands = LIMITS.map(() => ({ words: 0, right: 0 }));
await readCorpus([treebank], {}, ({ sentences }) => {
  for (const sentence of sentences) {
    const [{ parents, confidences }] = parser.parse(sentence).trees;
    sentence.words.forEach(({ head, relation }, word) => {
      if (relation === 'punct') return;
      const band = bands[LIMITS.findIndex((limit) => confidences[word] < limit)];
      band.words++;
      band.right += Number(parents[word] === head - 1);
    });
  }
});

console.log('| confidence | words, punctuation aside | with the right head |');
console.log('| --- | --- | --- |');
bands.forEach(({ words, right }, i) => {
  const range = `${LIMITS[i - 1] ?? 0} to ${Math.min(LIMITS[i], 1)}`;
  console.log(`| ${range} | ${words} | ${Math.round((100 * right) / (words || 1))} % |`);
});
