import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { sentence } from '../../testing/sentences';
import {
  anySentence,
  bracketed,
  expectSoundParse,
  expectToSurviveDamage,
  parserOf,
  problemsOf,
} from '../../testing/tables';
import { language } from './language';
import { SCHEMES } from './schemes';

// Novák 1962, §3.5. The tags, and the Czech sentences with their trees, are model-labelled.
const DUNN = sentence(
  'Dunn/Dunn/PROPN: chooses/choose/VERB: electrical/electrical/ADJ: analogs/analog/NOUN:',
);
const TABLE = `words
  [cat=noun] -> noun
  [cat=verb] -> verb
  [cat=adj] -> adjective
configurations
  adjective:amod noun'
  noun:nsubj verb' noun:obj`;

const under = (scheme: string, table: string) =>
  `scheme ${scheme}\n${table.replace(/^scheme .*/m, '')}`;
const treeOf = (source: string, input) =>
  bracketed(input, parserOf(language, source).parse(input).trees[0]);

describe.each([...SCHEMES.keys()])('%s', (scheme) => {
  it('analyses "Dunn chooses electrical analogs"', () => {
    const { trees, caveat, uses } = parserOf(language, under(scheme, TABLE)).explain(DUNN);
    expect(bracketed(DUNN, trees[0])).toBe('chooses(nsubj=Dunn obj=analogs(amod=electrical))');
    expect(caveat).toBeUndefined();
    expect(uses.flatMap(({ attached }) => attached).sort()).toEqual([0, 2, 3]);
  });

  it('takes any number of members', () => {
    const source = under(scheme, "configurations a b c' d e");
    expect(treeOf(source, sentence('a b c d e'))).toBe('c(a b d e)');
  });

  it('says what it could not join', () => {
    const { caveat } = parserOf(language, under(scheme, "configurations a b'")).parse(
      sentence('a b c'),
    );
    expect(caveat).toBe('2 phrases are left: no configuration joins b “a b” and c “c”.');
  });

  it('gives any sentence one tree by the built-in table', () => {
    const parser = parserOf(
      language,
      under(scheme, BUILT_IN_GRAMMARS.get('cs/table.configurations')!),
    );
    fc.assert(
      fc.property(anySentence, (input) => expectSoundParse(parser, input)),
      { numRuns: 40 },
    );
  });

  it('survives damage', () => expectToSurviveDamage(language, under(scheme, language.starter)));
});

it.each([
  ['system-to-text', 'a(b c)', 'a(b(c))'],
  ['text-to-system', 'a(b(c))', 'a(b(c))'],
  ['function-codes', 'a(b(c))', 'a(b(c))'],
])('only system-to-text minds the order of the rows: %s', (scheme, first, second) => {
  const input = sentence('a b c');
  expect(treeOf(under(scheme, "configurations a' b\n b' c\n a' c"), input)).toBe(first);
  expect(treeOf(under(scheme, "configurations b' c\n a' b\n a' c"), input)).toBe(second);
});

it('shows the Cambridge codes of a word', () => {
  const [classes] = parserOf(language, under('function-codes', TABLE)).explain(DUNN).steps();
  const codes = classes.below().map((word) =>
    word
      .below()
      .map(({ text }) => text[5])
      .join(''),
  );
  expect(codes).toEqual(['21', '2', '1', '21']);
});

it('induces a table that parses its treebank', () => {
  const tree = sentence(
    'Starý/starý/AAMS1/2/amod pes/pes/NNMS1/3/nsubj spí/spát/VB/0/root v/v/RR--6/5/case lese/les/NNIS6/3/obl',
  );
  const source = language.induce([tree, tree, sentence('bez/bez/RR--2')]);
  expect(source).toContain("P:case N6' -> PP  # 2 of 2");
  expect(treeOf(source, tree)).toBe('spí(nsubj=pes(amod=Starý) obl=lese(case=v))');
});

it.each([
  ['scheme text-to-sistem', '1:8 The schemes are'],
  ['configurations a b', '1:16 One member must be the head'],
  ["configurations a'", '1:16 A configuration has two members or more.'],
  ['words noun -> N', '1:7 Expected a class of words'],
])('reports %j', (source, problem) => {
  expect(problemsOf(language, source)).toEqual([expect.stringContaining(problem)]);
});
