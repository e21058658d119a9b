import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findCycle, ROOT } from '../../corpus/tree';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { NO_USER_LIBRARY, openLibrary } from '../../pipeline/library';
import { loadParser } from '../../pipeline/parsers';
import { sentence } from '../../testing/sentences';
import { joinsFor } from './analyse';
import { compileTreeton } from './compile';
import { estimateFor } from './estimate';
import { language, treetonParser } from './language';
import { searchMultistructures } from './multistructures';
import { search } from './search';

// The tags and trees here are model-labelled.
const CZECH = BUILT_IN_GRAMMARS.get('cs/syntax.treeton');

function grammarOf(source) {
  const { grammar, diagnostics } = compileTreeton('test', source);
  expect(diagnostics).toEqual([]);
  return grammar;
}
const parserOf = (source) => treetonParser('test', grammarOf(source));
const arcsOf = ({ parents, relations }) =>
  parents.map((head, word) => `${relations[word]}:${head + 1}`).join(' ');
const structureOf = (parser, input) => parser.explain(input).steps()[0].below()[0].text;
const penaltyOf = ({ remark }) => Number(/[\d.]+/.exec(remark)?.[0] ?? 0);

function expectTree({ parents }, length) {
  expect(parents).toHaveLength(length);
  expect(parents.filter((head) => head === ROOT)).toHaveLength(1);
  expect(findCycle(parents)).toBeUndefined();
}

const comes = (pronoun) =>
  sentence(`${pronoun} приходит/приходить/VERB:Number=Sing|Person=3|Tense=Pres
    первым/первый/ADJ:Case=Ins|Gender=Masc|Number=Sing`);
const HE_COMES = comes('Он/он/PRON:Case=Nom|Gender=Masc|Number=Sing');
const SHE_COMES = comes('Она/она/PRON:Case=Nom|Gender=Fem|Number=Sing');
const THEY_LIKE = sentence(`Вася/Вася/PROPN:Case=Nom|Gender=Masc|Number=Sing и/и/CCONJ:
  Петя/Петя/PROPN:Case=Nom|Gender=Masc|Number=Sing любят/любить/VERB:Number=Plur|Person=3|Tense=Pres
  яблоки/яблоко/NOUN:Case=Acc|Number=Plur и/и/CCONJ: апельсины/апельсин/NOUN:Case=Acc|Number=Plur`);
const SEES = sentence(`Petr/Petr/NNMS1 vidí/vidět/VB-S---3P dům/dům/NNIS1,NNIS4 na/na/RR--4,RR--6
  kopci/kopec/NNIS3,NNIS6 .`);

describe('the examples of Starostin and Malkovskij', () => {
  test('a template for adjectives and participles in the singular', () => {
    const parser = parserOf('root r = A (NMB=sg,(POS=V,REPR=part|POS=A))');
    const tags = ['ADJ:Number=Sing', 'VERB:Case=Nom|Number=Sing|VerbForm=Part'];
    const others = ['ADJ:Number=Plur', 'VERB:Number=Sing', 'NOUN:Number=Sing'];
    const penalties = [...tags, ...others].map((tag) =>
      penaltyOf(parser.parse(sentence(`x/x/${tag}`)).trees[0]),
    );
    expect(penalties).toEqual([0, 0, 50, 50, 50]);
  });

  test('an assignment vector copies all, and then replaces the case', () => {
    const parser = parserOf(`root r = G (lemma=a, CAS=dat, GEND=fem)
      rule g = +G (*:=A.*, CAS:=B.CAS) [+contains A (lemma=a), +contains B (lemma=b)]`);
    const { trees, constituency } = parser.parse(sentence('a/a/NNFS1 b/b/NNMS3'));
    expect(trees[0].remark).toBe('No penalty');
    expect(constituency()).toMatchObject({ parents: [2, 2, ROOT], phrases: ['G'] });
  });

  test('a clause contains its predicate, whose adjective agrees with the subject', () => {
    const parser = parserOf(`
      rule clause = +Clause (*:=V.*) [+contains V (POS=V) [+predic N (CAS=nom)]]
      rule copredicate = C [contains V [predic N, +copred A (POS=A)]]
        if N.NMB == A.NMB && (N.NMB == pl ? true : N.GEND == A.GEND)`);
    expect(structureOf(parser, HE_COMES)).toBe(
      'Clause [contains приходит [predic Он, copred первым]]',
    );
    expect(parser.parse(HE_COMES).trees[0].remark).toBe('No penalty');
    expect(parser.parse(SHE_COMES).trees[0].remark).toContain('fragment 50');
  });

  test('the parser takes the Russian grammar for their two sentences', async () => {
    const parser = await loadParser('treeton', openLibrary(NO_USER_LIBRARY));
    expect(arcsOf(parser.parse(HE_COMES).trees[0])).toBe('nsubj:2 root:0 xcomp:2');
    const { trees, constituency } = parser.parse(THEY_LIKE);
    expect(arcsOf(trees[0])).toBe('nsubj:4 cc:3 conj:1 root:0 obj:4 cc:7 conj:5');
    expect(constituency().phrases).toEqual(['S', 'Group']);
  });
});

test('a null node heads a clause with no verb, or stands for a missing subject', () => {
  const copula = parserOf(`root r = V (POS=V)
    rule zero = +Zero (POS:=V) [+xcomp A (POS=A), +nsubj N (POS=N)]`);
  const verbless = sentence('dům/dům/NNIS1 nový/nový/AAIS1');
  expect(structureOf(copula, verbless)).toBe('Zero [nsubj dům, xcomp nový]');
  expect(arcsOf(copula.parse(verbless).trees[0])).toBe('nsubj:2 root:0');

  const dropped = parserOf(`root r = V if V has nsubj (NMB=sg)
    rule drop = V (POS=V) [+nsubj +Pro (NMB:=V.NMB)] penalty 1`);
  expect(structureOf(dropped, sentence('spí/spát/VB-S---3P'))).toBe('spí [nsubj Pro]');
});

describe('with the Czech grammar', () => {
  const parser = parserOf(CZECH);

  test('a tree uses one analysis of each word', () => {
    const [tree] = parser.parse(SEES).trees;
    expect(arcsOf(tree)).toBe('nsubj:2 root:0 obj:2 case:5 obl:2 punct:2');
    expect(tree.choices).toEqual([0, 0, 1, 1, 1, 0]);
  });

  test('the best parses differ, come in order, and itemise their penalties', () => {
    const { trees } = parser.parse(SEES, 4);
    expect(trees[0]).toEqual(parser.parse(SEES).trees[0]);
    expect(trees[0].remark).toBe('Penalty 5.1: adverbial 2.4, object 1.2, subject 1, length 0.5');
    expect(arcsOf(trees[1])).toContain('nmod:3');
    expect(new Set(trees.map((tree) => arcsOf(tree) + tree.choices)).size).toBe(4);
    const penalties = trees.map(penaltyOf);
    expect(penalties).toEqual(penalties.toSorted((a, b) => a - b));
  });

  test('an arc crosses if the user does not make that too dear', () => {
    const input = sentence('Knihu/kniha/NNFS4 chci/chtít/VB-S---1P číst/číst/Vf');
    const [tree] = parser.parse(input).trees;
    expect(arcsOf(tree)).toBe('obj:3 root:0 xcomp:2');
    expect(tree.remark).toContain('crossing 2');
    const strict = parserOf(`${CZECH} penalties crossing = 30`);
    expect(arcsOf(strict.parse(input).trees[0])).toBe('obj:2 root:0 xcomp:2');
  });

  test('the explanation names the rules, and the heads that lost', () => {
    const { uses, steps } = parser.explain(SEES);
    expect(uses.flatMap(({ attached }) => attached).sort()).toEqual([0, 1, 2, 3, 4, 5]);
    const step = steps().find(({ text }) => text.startsWith('adverbial'));
    expect(step.text).toBe('adverbial: “kopci” is obl of “vidí”, for 2.6');
    const rivals = step.below().at(-1).below();
    expect(rivals.map(({ text }) => text)).toContain('noun_complement, below “dům”: at least 2.7');
  });

  test('out of budget, the partial parse is still a tree, and says so', () => {
    const { trees, caveat } = parserOf(`${CZECH} search budget = 3`).parse(SEES);
    expectTree(trees[0], 6);
    expect(caveat).toMatch(/budget of 3 steps.*partial/);
  });

  test('a very long sentence is parsed in pieces', () => {
    const long = { ...SEES, words: Array(22).fill(SEES.words).flat() };
    const { trees, caveat } = parserOf(`${CZECH} search budget = 2000`).parse(long);
    expectTree(trees[0], 132);
    expect(caveat).toContain('2 pieces');
  });

  test('sharing and the estimate find as good a tree as the paper’s search', () => {
    const grammar = grammarOf(`${CZECH} search width = 1000, margin = 1000, haste = 0`);
    const others = sentence(
      'a/a/J^ nový/nový/AAIS1,AAIS4 je/být/VB-S---3P chce/chtít/VB-S---3P číst/číst/Vf ,',
    );
    const word = fc.constantFrom(...SEES.words, ...others.words);
    fc.assert(
      fc.property(fc.array(word, { minLength: 1, maxLength: 5 }), (words) => {
        const joins = joinsFor(grammar, words);
        const [best] = search(joins, estimateFor(joins.candidates, 4000), 1).found;
        const [plain] = search(joins, () => 0, 1).found;
        const [paper] = searchMultistructures(joins, false).found;
        expect(best.penalty).toBe(plain.penalty);
        expect(best.penalty).toBeLessThanOrEqual(paper.penalty);
        if (paper.penalty < 4000) expect(best.penalty).toBe(paper.penalty);
      }),
      { numRuns: 60 },
    );
  });
});

test('a repeated relation is charged', () => {
  const parser = parserOf(
    'penalties repeat obj = 7, length = 0 rule o = V (POS=V) [+obj N (POS=N)]',
  );
  const [tree] = parser.parse(sentence('a/a/NNFS4 b/b/VB-S---3P c/c/NNFS4')).trees;
  expect(tree.remark).toBe('Penalty 7: repeated obj 7');
});

test('a rule that feeds itself comes to an end', () => {
  const parser = parserOf(`rule wrap = +G (*:=A.*) [+contains A]
    rule add = A [+x +Null] rule see = A [x N, +y B]`);
  const { trees, caveat } = parser.parse(sentence('a/a/NNFS1 b/b/NNFS2'));
  expectTree(trees[0], 2);
  expect(caveat).toBeUndefined();
});

test.each([
  ['rule r = A (cas=nom) [+x B]', '1:13 There is no attribute "cas". Did you mean "CAS"?'],
  ['rule r = A (case=acc) [+x B]', '1:18 No word has the case "acc".'],
  ['template noun = (cat=noun)\nroot r = A (nuon)', '2:13 There is no template "nuon". Did you'],
  ['rule r = A [x B]', '1:6 A rule must derive an arc'],
  ['rule r = A [+x B, +y C]', '1:6 A rule joins at most two structures'],
  ['rule r = +G [contains A]', '1:14 An arc to or from a derived node is derived too'],
  ['rule r = A [+x B] if C < A', '1:22 There is no given node "C"'],
  ['condition c(A) = c(A)', '1:18 There is no condition "c"'],
  ['root r = A if distance < 2', '1:15 This needs a rule that joins two structures'],
  ['search width = 0', '1:16 The width is a whole number'],
  ['rule r = A (cat=) [+x B]', '1:17 Unexpected ")": a template is written'],
  [`root r = A ${'('.repeat(200)}any${')'.repeat(200)}`, '1:1 This statement is nested too deeply'],
])('faulty grammar %# is reported with its place', (source, expected) => {
  const [{ line, column, message }] = compileTreeton('test', source).diagnostics;
  expect(`${line}:${column} ${message}`).toContain(expected);
});

test('a damaged grammar is refused with a place, or still gives a tree', () => {
  const source = `${language.starter}
    rule g = +G (*:=A.*, num:=pl) [+contains A (noun) [+conj B (noun, earlier(any) until (verb))]]
    rule c = V [obj N [+nmod M (noun)], +x +Null] if between (any) penalty 1 per (noun)`.replace(
    /#.*/g,
    '',
  );
  grammarOf(source);
  const debris = fc.constantFrom(...'()[]{}+*.,!|="? \n', '', ' if ', ' rule ', ' A ', ' 9 ');
  fc.assert(
    fc.property(fc.nat(source.length), fc.nat(10), debris, (at, cut, put) => {
      const damaged = source.slice(0, at) + put + source.slice(at + cut);
      const { grammar, diagnostics } = compileTreeton('test', damaged);
      if (grammar) expectTree(treetonParser('test', grammar).explain(SEES).trees[0], 6);
      else expect(diagnostics[0].line).toBeGreaterThan(0);
    }),
    { numRuns: 200 },
  );
});
