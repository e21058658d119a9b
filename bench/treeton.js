import { createReadStream } from 'node:fs';
import { cutIntoParts } from '../src/formats/corpus/corpus-file';
import { readPart } from '../src/formats/corpus/read-input';
import { BUILT_IN_GRAMMARS } from '../src/languages/grammars';
import { joinsFor } from '../src/parsers/treeton/analyse';
import { compileTreeton } from '../src/parsers/treeton/compile';
import { estimateFor } from '../src/parsers/treeton/estimate';
import { UNIT } from '../src/parsers/treeton/grammar';
import { searchMultistructures } from '../src/parsers/treeton/multistructures';
import { search } from '../src/parsers/treeton/search';

const source = BUILT_IN_GRAMMARS.get('cs/syntax.treeton');
const SENTENCES = 10;
const LENGTHS = [
  [6, 8],
  [12, 15],
  [25, 35],
];

const { grammar: shipped } = compileTreeton('cs/syntax.treeton', source);
const settings = { ...shipped.settings, width: Infinity, margin: Infinity, haste: 0 };
const exact = { ...shipped, settings: { ...settings, budget: 100_000 } };

const estimated = (joins) =>
  search(joins, estimateFor(joins.candidates, shipped.settings.fragment), 1);

/** Name, grammar, search, and the longest sentence that it is worth trying. */
const SEARCHES = [
  ['as in the paper', exact, (joins) => searchMultistructures(joins, false), 15],
  ['estimate', exact, (joins) => searchMultistructures(joins, true), 15],
  ['sharing', exact, (joins) => search(joins, () => 0, 1), Infinity],
  ['sharing, estimate', exact, estimated, Infinity],
  ['both, pruned as shipped', shipped, estimated, Infinity],
];

const treebank = [];
for await (const part of cutIntoParts(createReadStream(process.argv[2])))
  treebank.push(...readPart(part).sentences);
const ofLength = (from, to) =>
  treebank.filter(({ words }) => words.length >= from && words.length <= to).slice(0, SENTENCES);

function measure(sentences, grammar, run) {
  const start = process.cpuUsage();
  const outcomes = sentences.map(({ words }) => {
    const { steps, isOutOfBudget, found } = run(joinsFor(grammar, words));
    return { steps, isOutOfBudget, penalty: found[0]?.penalty };
  });
  const { user, system } = process.cpuUsage(start);
  const mean = (of) => outcomes.reduce((sum, each) => sum + of(each), 0) / outcomes.length;
  const finished = outcomes.filter(({ isOutOfBudget }) => !isOutOfBudget).length;
  return [
    `${finished} of ${outcomes.length}`,
    Math.round(mean(({ steps }) => steps)),
    ((user + system) / 1000 / outcomes.length).toFixed(1),
    finished === outcomes.length ? (mean(({ penalty }) => penalty) / UNIT).toFixed(2) : '',
  ];
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

// Unmeasured, so that the first row does not pay for the just-in-time compiler.
measure(ofLength(16, 24), shipped, estimated);
printRow(['words', 'search', 'finished', 'steps', 'CPU ms', 'penalty']);
printRow(Array(6).fill('---'));
for (const [from, to] of LENGTHS) {
  const sentences = ofLength(from, to);
  for (const [name, grammar, run, longest] of SEARCHES) {
    if (sentences.length > 0 && to <= longest)
      printRow([`${from}–${to}`, name, ...measure(sentences, grammar, run)]);
  }
}
