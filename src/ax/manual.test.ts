import { expect, test } from 'vitest';
import { openLibrary } from '../pipeline/library';
import { untestedIn } from '../testing/manual';
import { sentence } from '../testing/sentences';
import { compileGrammar } from './compile/compile';
import { derivationOf } from './derivation';
import { printReading } from './run/reading';
import { runGrammar } from './run/run';

// What docs/ax.md says of its examples. The tags are model-labelled.

const SHORTCUTS = `shortcuts noun = [cat-noun], adj = [cat-adj], verb = [cat-verb], modals = "muset" \\/ "moci",
  a = adj, b = noun, pattern = noun, structure = verb, s = \`jsem\`, t = [agr-[num-pl]] end\n`;
const library = openLibrary({
  forms: '',
  grammars: ['name', 'verbs'].map((name) => [name, 'rule --!-> [cat-adj] end']),
});

function run(grammar, words) {
  const { program, diagnostics } = compileGrammar('test', SHORTCUTS + grammar, library);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return runGrammar(program, sentence(words));
}

const WORDS = {
  stát: 'stát/stát-1_^(útvar)/NNIS1',
  psovi: 'psovi/pes/NNMS3',
  zlý: 'zlý/zlý/AAMS1',
  ten: 'ten/ten/PDYS1',
  on: 'on/on/PPYS1--3',
  jsem: 'jsem/být/VB-S---1P-AA',
  jsu: 'jsu/být/VB-S---1P-AA',
  musel: 'musel/muset/VpYS---XR-AA',
  moci: 'moci/moci/Vf--------A',
  ',': ',',
};
const textOf = (forms) =>
  forms
    .split(' ')
    .map((form) => WORDS[form])
    .join(' ');
const ALL = Object.keys(WORDS).join(' ');

const WORD_TESTS = [
  ['[cat-verb]', 'jsem jsu musel moci'],
  ['[tense-past]', 'stát psovi zlý ten on musel moci ,'],
  ['[cat-verb, tense-past]', 'musel moci'],
  ['[case-dat]', ALL],
  ['[agr-[case-dat]]', 'psovi jsem jsu musel moci ,'],
  ['@[agr-[case-dat]]', 'psovi'],
  ['@[tense-past]', 'musel'],
  ['@[cat-verb, tense-past | agr-[case-dat]]', 'psovi musel'],
  ['!@[agr-[case-nom]]', 'psovi jsem jsu musel moci ,'],
  ['[lemma-"stát"]', 'stát'],
  ['[morfcat-verb(presfut)]', 'jsem jsu'],
  ['[morfcat-pron(ten)]', 'ten'],
  ["[morfcat-'da(morfcat(verb(infin)))']", 'moci'],
  ['[cat-noun, agr-[case-nom]]', 'stát'],
  ['[lemma-"muset";"moci"]', 'musel moci'],
  ['[lemma-(modals)]', 'musel moci'],
  ['[cat-noun | cat-pron, lemma-"on"]', 'stát psovi on'],
  ['`jsem`', 'jsem'],
  ['(s \\ form)', 'jsem jsu'],
  ['(s \\ (agr.case))', 'jsem'],
  ['(verb /\\ t)', 'moci'],
  ['(s \\/ t)', 'jsem moci ,'],
  ['(verb /\\ agr - s.agr)', 'jsem jsu musel moci'],
  ['!{a, b}', 'ten on jsem jsu musel moci ,'],
  ['(a | b)', 'stát psovi zlý'],
  ['(a)', 'zlý'],
];

test.each(WORD_TESTS)('%s matches %s', (pattern, forms) => {
  const fits = (form) => !run(`keep k: ^ ${pattern} $ end`, textOf(form)).rejectedBy;
  expect(ALL.split(' ').filter(fits).join(' ')).toBe(forms);
});

const GRAMMARS = [
  ['shortcut s = verb keep k: s /\\ t end', 'musel', 'rejected by k'],
  ['shortcut name = structure keep k: name end', 'jsem', 'jsem'],
  ['shortcuts a = s, b = t end keep k: a b end', 'jsem ,', 'jsem ,'],
  ['filter name: pattern end', 'stát', 'rejected by name'],
  ['keep name: pattern end', 'zlý stát', 'rejected by name'],
  ['filter f: .* verb .* end', 'on musel ,', 'rejected by f'],
  ['filter f: ^ verb $ end', 'on musel', 'on musel'],
  ['rule --once!-> adj{2} end', 'zlý zlý zlý stát', 'zlý stát'],
  ['rule --once!-> adj{2,} end', 'zlý zlý zlý stát', 'stát'],
  ['rule --once!-> adj{2,5} end', 'zlý zlý zlý zlý zlý zlý', 'zlý'],
  ['rule \\name --!-> adj {name: pattern} end', 'zlý stát', 'stát'],
  ['rule \\1 --!-> adj {pattern} end', 'zlý stát', 'stát'],
  [
    'rule noun --!-> adj noun :: adj.agr = noun.agr end',
    'zlý psovi zlý stát',
    'zlý psovi zlý stát',
  ],
  ['rule --!-> x :: x = [cat-verb] end', 'on musel', 'on'],
  ['rule --!-> a b :: a <- lemma, agr.case -> b end', 'zlý stát', 'zlý stát'],
  ['rule out --!-> adj noun :: out = noun end', 'zlý stát', 'stát'],
  ['rule noun noun --!times(1)-> noun end', 'stát ,', 'stát stát stát ,'],
  ['rule noun noun --!pow(2)-> noun end', 'stát ,', 'stát stát stát stát stát ,'],
  ['rule noun noun --!exp(0)-> noun end', 'stát ,', 'stát stát ,'],
  ['procedure name: rule --!-> adj end end call name', 'zlý stát', 'stát'],
  ['if pattern then commit else filter f: .* end end', 'stát', 'stát'],
  ['if pattern then commit else filter f: .* end end', 'zlý stát', 'rejected by f'],
  ['use "name"', 'zlý stát', 'stát'],
  ['use "verbs"', 'zlý stát', 'stát'],
];

test.each(GRAMMARS)('%s makes of “%s”: %s', (grammar, forms, result) => {
  const { readings, rejectedBy } = run(grammar, textOf(forms));
  expect(rejectedBy ? `rejected by ${rejectedBy}` : printReading(readings[0]).join(' ')).toBe(
    result,
  );
});

const LINKS = [
  [
    'rule noun --!-> adj+ noun :: adj.agr = noun.agr, amod(noun, adj) end',
    'zlý/zlý/AAMS1 starý/starý/AAMS1 pes/pes/NNMS1',
    'amod 2 0, amod 2 1',
  ],
  [
    'rule participle --!-> participle auxiliary :: aux(participle, auxiliary) end',
    textOf('musel jsem'),
    'aux 0 1',
  ],
  [
    'rule head --!-> dependent head :: relation(head, dependent) end',
    textOf('on musel'),
    'relation 1 0',
  ],
];

test.each(LINKS)('%s links its words', (grammar, words, links) => {
  const arcs = derivationOf(run(grammar, words).furthest).reductions.flatMap((each) => each.arcs);
  expect(
    arcs.map(({ relation, head, dependent }) => `${relation} ${head} ${dependent}`).join(', '),
  ).toBe(links);
});

const OTHER_TAG = "[morfcat-'other(Xy)']";

test('a tag with no name of its own is "other"', () => {
  expect(run(`keep k: ^ ${OTHER_TAG} $ end`, 'x/x/Xy').rejectedBy).toBeNull();
});

test('the manual has no other examples, only outlines of the syntax', () => {
  const tested = [...WORD_TESTS, ...GRAMMARS, ...LINKS].map(([text]) => text);
  expect(untestedIn('ax.md', [...tested, OTHER_TAG, WORDS.stát])).toEqual([
    '* + ? {2} {2,} {2,5}',
    'rule name: replacement --options--> pattern :: constraints end',
    'times(X)',
    'pow(X)',
    'exp(X)',
    'procedure name: blocks end',
  ]);
});
