// Makes the table of confidence in docs/statistical.md.
import { readCorpus } from '../src/cli/corpus-input';
import { readParserOptions } from '../src/cli/parser-option';
import { resourcesOf } from '../src/cli/parser-setup';
import { loadParser } from '../src/pipeline/parsers';

const LIMITS = [0.25, 0.5, 0.75, 0.9, Infinity];

const [treebank, model] = process.argv.slice(2);
const setup = await readParserOptions({ parser: model });
const parser = await loadParser(setup.parser, resourcesOf(setup));
const bands = LIMITS.map(() => ({ sentences: 0, right: 0 }));
await readCorpus([treebank], {}, ({ sentences }) => {
  for (const sentence of sentences) {
    const [{ parents, confidence }] = parser.parse(sentence).trees;
    const band = bands[LIMITS.findIndex((limit) => confidence < limit)];
    const isRight = ({ head, relation }, word) =>
      relation === 'punct' || parents[word] === head - 1;
    band.sentences++;
    band.right += Number(sentence.words.every(isRight));
  }
});

console.log('| confidence | sentences | with every head right, punctuation aside |');
console.log('| --- | --- | --- |');
bands.forEach(({ sentences, right }, i) => {
  const range = `${LIMITS[i - 1] ?? 0} to ${Math.min(LIMITS[i], 1)}`;
  console.log(`| ${range} | ${sentences} | ${Math.round((100 * right) / (sentences || 1))} % |`);
});
