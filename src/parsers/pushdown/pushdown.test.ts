import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { sentence } from '../../testing/sentences';
import {
  anySentence,
  bracketed,
  expectOneTree,
  expectSoundParse,
  expectToSurviveDamage,
  parserOf,
  problemsOf,
} from '../../testing/tables';
import { language } from './language';

// The Czech sentences, their tags and their trees are model-written and model-labelled.
const texts = (steps) => steps.map(({ text }) => text);
const printed = (parser, text: string) =>
  texts(parser.explain(sentence(text)).steps())
    .at(-2)
    .replace(/Printed:| /g, '');

describe('the examples of Pala 1967', () => {
  const g3 = parserOf(language, 'T2B a -> B\n b -> A\nT3B c -> S\nT3A A B -> S\nT2A A S -> A');

  it('prints bAcSAaBS for bca (§4)', () => {
    expect(printed(g3, 'b c a')).toBe('bAcSAaBS');
    const { constituency, caveat } = g3.parse(sentence('b c a'));
    expect(bracketed(sentence('b c a'), constituency())).toBe('S(A(A(b) S(c)) B(a))');
    expect(caveat).toBeUndefined();
  });

  const discontinuous = "T2C A' ... B -> D\nT3A D C -> S";
  it('joins a discontinuous constituent over a priority symbol (figure 2)', () => {
    const parser = parserOf(language, `PRIOR C\n${discontinuous}`);
    const input = sentence('A C B');
    expect(printed(parser, 'A C B')).toBe('ACBDS');
    expect(bracketed(input, parser.parse(input).constituency())).toBe('S(D(A B) C)');
  });

  it.each(['X', 'C A', 'C B'])('does not where PRIOR is %s', (priority) => {
    expect(printed(parserOf(language, `PRIOR ${priority}\n${discontinuous}`), 'A C B')).toBe('ACB');
  });

  it('searches the tables in his order, whatever their order in the text', () => {
    const parser = parserOf(language, 'T2A a b -> X\nT3A a B -> S\nT2B b -> B');
    expect(printed(parser, 'a b')).toBe('abBS');
  });
});

describe('ambiguity', () => {
  const parser = parserOf(language, "T3A S' S:conj -> S\nT3B a -> S");
  it('gives all the parses, the single pass first', () => {
    const input = sentence('a a a');
    const { trees, caveat } = parser.parse(input, 10);
    expect(trees.map((tree) => bracketed(input, tree))).toEqual([
      'a(conj=a conj=a)',
      'a(conj=a(conj=a))',
    ]);
    expect(caveat).toBeUndefined();
  });

  it('counts them as Catalan does', () => {
    expect(parser.parse(sentence('a a a a a a'), 1000).trees).toHaveLength(42);
  });

  it('says when it has not tried everything', () => {
    const same = parserOf(
      language,
      "T3A S' b -> S\nT3B a -> S\nT2B b -> X\n X -> b\nT3A S' X -> S",
    );
    expect(same.parse(sentence(`a${' b'.repeat(40)}`), 2).caveat).toMatch(/cut short/);
  });

  it('backs out of a dead end', () => {
    const { steps, caveat } = parserOf(language, 'T2A a b -> X\n b c -> Y\nT3A a Y -> S').explain(
      sentence('a b c'),
    );
    expect(caveat).toBeUndefined();
    expect(texts(steps())).toContain('Detour: Read c “c”. Stack: a b c');
  });
});

describe('the starter', () => {
  const parser = parserOf(language, language.starter);
  const dative = sentence('Petr/Petr/NNMS1 pomáhá/pomáhat/VB-S---3P otci/otec/NNMS3 .');
  const adverb = sentence('Dnes/dnes/Db prší/pršet/VB-S---3P');

  it('narrows ambiguous words by agreement', () => {
    const input = sentence('Vidí/vidět/VB-S---3P starý/starý/AAIS1,AAIS4 dům/dům/NNIS1,NNIS4');
    expect(parser.parse(input).trees[0].choices).toEqual([0, 1, 1]);
  });

  it('gives a partial tree and points at the missing rule', () => {
    const { caveat, constituency, trees } = parser.parse(adverb);
    expect(caveat).toBe(
      "The parse is incomplete: the stack ends as D VP. No rule takes D “Dnes” and VP “prší”; in T2A, D:advmod VP' -> VP would complete it.",
    );
    expect(bracketed(adverb, constituency())).toBe('?(Dnes VP(prší))');
    expect(bracketed(adverb, trees[0])).toBe('prší(advmod=Dnes)');
  });

  it('says why a rule did not apply', () => {
    const steps = parser.explain(sentence('stará/starý/AAFS1 dům/dům/NNIS1')).steps();
    expect(texts(steps.at(-1).below())[0]).toMatch(
      /agr.gend clashes: “stará” has fem, “dům” has inanim/,
    );
  });

  it('proposes the rules that complete the most sentences', () => {
    const sentences = [dative, adverb, sentence('Prší/pršet/VB-S---3P'), adverb];
    const proposals = parser.propose(sentences);
    expect(proposals[0]).toMatchObject({ text: "T2A: D:advmod VP' -> VP", completes: [1, 3] });
    expect(proposals.flatMap(({ completes }) => completes)).toContain(0);
    for (const { source, completes } of proposals) {
      const extended = parserOf(language, source);
      for (const i of completes) expect(extended.parse(sentences[i]).caveat).toBeUndefined();
    }
  });

  it('survives damage', () => expectToSurviveDamage(language, language.starter));
});

it.each([
  ['a b -> S', '1:1 Expected one of the headings'],
  ['T2A a b -> S\nT2a', '2:1 Expected one of the headings'],
  ['T2A a -> S', '1:5 A rule of T2A has two members.'],
  ['T2A a ... b', '1:7 A rule with "..." belongs in T2C.'],
  ['T2B a', '1:5 A rule of T2B must name what it makes'],
  ["T2A a' b'", '1:8 Only one member can be the head.'],
  ['T2A a b[lema=pes]', '1:9 There is no attribute "lema". Did you mean "lemma"?'],
  ['T2A a b[case=acc]', '1:14 "case" has no value "acc". It has nom, gen'],
  ['T2A a b[lemma=@x]', '1:15 There is no list "x".'],
  ['T2A a b[case=nom', '1:7 Expected a member'],
  ['T2A a b\n  if c', '2:3 A context needs "_"'],
  ['T2C a ... b', '1:5 This never applies'],
  ['words [] -> NP\nT3B NO -> S', '2:5 No line makes the symbol "NO". Did you mean "NP"?'],
])('reports %j', (source, problem) => {
  expect(problemsOf(language, source)).toEqual([expect.stringContaining(problem)]);
});

describe('cs/tables.pushdown', () => {
  const parser = parserOf(language, BUILT_IN_GRAMMARS.get('cs/tables.pushdown')!);

  it.each([
    // Pala's own sentence, §3.1.
    [
      'Můj/můj/PSYS1 přítel/přítel/NNMS1 píše/psát/VB-S---3P disertační/disertační/AAFS4 práci/práce/NNFS4 .',
      'píše(nsubj=přítel(det=Můj) obj=práci(amod=disertační) .)',
    ],
    ['To/ten/PDNS4 musel/muset/VpYS říct/říci/Vf .', 'musel(xcomp=říct(obj=To) .)'],
    ['Byl/být/VpYS jsem/být/VB-S---1P unavený/unavený/AAMS1 .', 'unavený(cop=Byl aux=jsem .)'],
    [
      'Muž/muž/NNMS1 , který/který/P4YS1 spal/spát/VpYS , odešel/odejít/VpYS',
      'odešel(nsubj=Muž(acl:relcl=spal(, nsubj=který ,)))',
    ],
    [
      '„ Přijdu/přijít/VB-S---1P , “ řekl/říci/VpYS Petr/Petr/NNMS1 .',
      'řekl(ccomp=Přijdu(„ , “) nsubj=Petr .)',
    ],
    [
      'Pes/pes/NOUN:Case=Nom spí/spát/VERB:Person=3 v/v/ADP:Case=Loc lese/les/NOUN:Case=Loc',
      'spí(nsubj=Pes obl=lese(case=v))',
    ],
  ])('completes %s', (text, tree) => {
    const { trees, caveat } = parser.parse(sentence(text));
    expect([bracketed(sentence(text), trees[0]), caveat]).toEqual([tree, undefined]);
  });

  it('gives any sentence one tree', () => {
    fc.assert(
      fc.property(anySentence, (input) => expectSoundParse(parser, input)),
      { numRuns: 40 },
    );
  });

  it('takes a sentence of 3,000 words', () => {
    const { trees, constituency } = parser.parse(sentence('otce/otec/NNMS2 '.repeat(3000)));
    expectOneTree(trees[0]);
    expectOneTree(constituency());
  });
});
