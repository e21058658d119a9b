import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../corpus/tokens';
import { importedTree } from '../../corpus/tree';
import { openLibrary } from '../../pipeline/library';
import { loadGrammar } from '../../pipeline/load-grammar';
import { readCorpus } from '../../testing/bytes';
import { sentence } from '../../testing/sentences';
import { contradictionsOf } from '../contradictions';
import { derivationOf } from '../derivation';
import { runGrammar } from '../run/run';
import { lineOf } from './step';
import { traceSentence } from './trace';

const SHORTCUTS = 'shortcuts noun = [cat-noun], adj = [cat-adj], verb = [cat-verb] end ';
const compile = (text) => loadGrammar('g', openLibrary({ grammars: [['g', text]], forms: '' }));
const trace = (text, words) => traceSentence(compile(SHORTCUTS + text), sentence(words));

/** The texts below the step that these beginnings lead to. */
function below(steps, ...path) {
  const found = path.reduce(
    (all, start) => all.find(({ text }) => text.startsWith(start)).below(),
    steps,
  );
  return found.map(({ text }) => text);
}

test.each([
  ['filter f: .* verb .* end', 'Rejected by “f”: “spí” matches verb.'],
  ['keep k: adj verb end', 'Rejected by “k”: the pattern gets no further than “pes”, word 2.'],
  ['keep k: .* adj end', 'Rejected by “k”: the words run out while the pattern still wants adj.'],
  [
    'rule r: \\1 \\1 --!-exp(9)-> ^ {.+} $ end',
    'Over budget: the rule “r” made more than 2000000 steps.',
  ],
  [
    'keep k: adj end',
    'Rejected by “k”: the pattern has to match all the words, but it ends before “pes”, word 2.',
  ],
  ['keep k: .* end', 'Kept, with 1 reading.'],
])('the verdict of %s', (grammar, verdict) => {
  expect(trace(grammar, 'zlý/zlý/AAMS1 pes/pes/NNMS1 spí/spát/VB-S').verdict).toBe(verdict);
});

test('a failed binding names the attribute that clashed, with both values', () => {
  const { steps } = trace(
    'rule np: noun --!-> adj noun :: adj.agr = noun.agr end',
    'zlý/zlý/AAMS1,AAMS5 psa/pes/NNMS4',
  );
  expect(below(steps, 'Phase (np)', 'Rule np does not apply', 'Position 1')).toEqual([
    '“zlý” as adj',
    '“psa” as noun: agr.case clashes: noun has nom;vok, “psa” has aku',
  ]);
});

test('a clash of whole variants, where each attribute fits alone', () => {
  const { steps } = trace('keep k: [agr-[gend-fem, num-pl]] end', 'spala/spát/VpQW');
  expect(below(steps, 'Filter', 'Removed')[0]).toMatch(
    /^agr clashes: .* has \[gend-fem,num-sg\|gend-neut,num-pl\]$/,
  );
});

describe('the check against a known tree', () => {
  const known = sentence(
    'pes/pes/NNMS1/4/nsubj starého/starý/AAMS2/3/amod souseda/soused/NNMS2/1/nmod spí/spát/VB-S/0/root',
  );
  const causes = (text) => {
    const { furthest } = runGrammar(compile(SHORTCUTS + text), known);
    return contradictionsOf(known, importedTree(known), derivationOf(furthest)).map(
      ({ cause }) => cause,
    );
  };

  test.each([
    ['rule noun --!-> adj noun :: amod(noun, adj) end', []],
    [
      'rule noun --!-> adj noun end rule \\1 --!-> {noun} noun end rule verb --!-> noun verb end',
      [],
    ],
    ['rule verb --!-> noun adj noun verb end', []],
    ['rule --!-> adj end', []],
    [
      'rule noun --!-> noun adj :: amod(noun, adj) end',
      ['links “starého” to “pes”, not to “souseda”'],
    ],
    ['rule verb --!-once-> noun verb end', ['merges “souseda” with “spí”, which no arc joins']],
    ['rule --!-> ^ noun end', ['deletes “pes”, on which “souseda” depends']],
  ])('%s', (grammar, expected) => expect(causes(grammar)).toEqual(expected));
});

describe('the examples of docs/ax.md', async () => {
  const { sentences } = await readCorpus(readFileSync('public/demo/treebank.conllu'));
  const examples = [...readFileSync('docs/ax.md', 'utf8').matchAll(/```ax\n(.*?)```/gs)].flatMap(
    ([, grammar]) =>
      [...grammar.matchAll(/^# (.*) ⇒ (.*)$/gm)].map(([, text, result]) => ({
        grammar,
        text,
        result,
      })),
  );

  test.each(examples)('$text', ({ grammar, text, result }) => {
    const { readings, rejectedBy } = runGrammar(
      compile(grammar),
      sentences.find((s) => textOf(s) === text),
    );
    expect(rejectedBy ? `rejected by ${rejectedBy}` : lineOf(readings[0])).toBe(result);
  });
});
