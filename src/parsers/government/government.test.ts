import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCycle, importedTree, ROOT } from '../../corpus/tree';
import { CZECH_VALENCY } from '../../languages/cs/valency/index';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { governorsOf } from '../governors';
import { openLibrary } from '../../pipeline/library';
import { loadParser } from '../../pipeline/parsers';
import { entry, frame } from '../../testing/lexicon';
import { sentence } from '../../testing/sentences';
import { compileTable, language } from './language';

const CZECH = BUILT_IN_GRAMMARS.get('cs/prepositions.government');
const OPEN = ['verb', 'noun'].map((each) => `limit ${each} before 9 after 9\n`).join('');
const STRONG = `${OPEN}overrule strong nearer\n`;

/** Stands in for a parser: each test writes the tree that government is to revise. */
const before = { name: 'given', parse: (input) => ({ trees: [importedTree(input)] }) };

const word = (headword, slots, partOfSpeech = 'verb', status = 'written') =>
  entry(headword, [frame('f', slots, { status })], { partOfSpeech });
const compile = (source, entries = []) =>
  compileTable('t', source, { before, dictionary: governorsOf(entries) }, CZECH_VALENCY);
const explain = (text, entries = [], source = CZECH) =>
  compile(source, entries).parser.explain(sentence(text));
const lines = (...args) =>
  explain(...args)
    .steps()
    .map(({ text }) => text);

// The entries and phrases of Paščenko (1966), pp. 77–83.
const TRANSLATE = word('překládat', 'ACT(1;obl) ORIG(z+2;opt) PAT(4;obl) EFF(do+2;opt)');

test('obligatory slots come before optional ones: α, β, γ', () => {
  const text = `překládat/překládat/Vf/0/root text/text/NNIS4/1/obj z/z/RR--2/4/case
    ruštiny/ruština/NNFS2/2/nmod do/do/RR--2/6/case češtiny/čeština/NNFS2/4/nmod`;
  expect(lines(text, [TRANSLATE])).toEqual([
    expect.stringContaining('(4) stays with “překládat”: strong α'),
    expect.stringContaining('(z+2) moves from “text” to “překládat”: strong β'),
    '“do češtiny” (do+2) moves from “ruštiny” to “překládat”: strong γ, an object',
  ]);
  expect(explain(text, [TRANSLATE]).trees[0]).toMatchObject({
    parents: [ROOT, 0, 3, 0, 5, 0],
    relations: ['root', 'obj', 'case', 'obl:arg', 'case', 'obl:arg'],
  });
});

const WRAP = `zabalit/zabalit/Vf/0/root knihu/kniha/NNFS4/1/obj do/do/RR--2/4/case
  papíru/papír/NNIS2/2/nmod`;

test.each([
  ['written', 0],
  ['draft', 1],
])('a %s entry gives the phrase to word %i', (status, head) => {
  const wrap = word('zabalit', 'ACT(1;obl) PAT(4;obl) DIR3(do+2;obl)', 'verb', status);
  expect(explain(WRAP, [wrap]).trees[0].parents[3]).toBe(head);
});

test('a reflexive entry needs its clitic', () => {
  const meddle = [word('vměšovat se', 'ACT(1;obl) PAT(do+2;obl)')];
  const text = (second) =>
    `vměšovat/vměšovat/Vf/0/root ${second} do/do/RR--2/4/case besedy/beseda/NNFS2/1/obl`;
  expect(lines(text('se/se/P7-X4/1/expl:pv'), meddle)[0]).toContain('strong α');
  expect(lines(text('rád/rád/ACYS/1/advmod'), meddle)[0]).toContain('weak b');
});

test.each([
  ['α β γ', 0],
  ['β α γ', 1],
  ['α α γ', 1],
  ['γ γ β', 2],
])('of governors with %s, the strongest wins, then the nearest', (degrees, head) => {
  const slots = ['PAT(s+7;obl)', 'PAT(2;obl) ADDR(s+7;obl)', 'PAT(2) EFF(3) ADDR(s+7;opt)'];
  const entries = degrees.split(' ').map((d, i) => word(`x${i}`, slots['αβγ'.indexOf(d)], 'noun'));
  const text = `x0/x0/NNFS1/0/root x1/x1/NNFS1/1/nmod x2/x2/NNFS1/2/nmod s/s/RR--7/5/case
    praxí/praxe/NNFS7/3/nmod`;
  expect(explain(text, entries, STRONG).trees[0].parents[4]).toBe(head);
});

const CONFRONT = (
  between = '',
) => `proběhla/proběhnout/VpQW/0/root konfrontace/konfrontace/NNFS1/1/nsubj
  ${between || 'teorie/teorie/NNFS2/2/nmod'} s/s/RR--7/5/case praxí/praxe/NNFS7/1/obl`;
const CONFRONTATION = [word('konfrontace', 'PAT(2;obl) ADDR(s+7;obl)', 'noun')];

test('a noun governs, and the trace shows every candidate', () => {
  const { trees, steps } = explain(CONFRONT(), CONFRONTATION);
  expect([trees[0].parents[4], trees[0].relations[4]]).toEqual([1, 'nmod']);
  const candidates = steps()[1].below();
  expect(candidates.map(({ text }) => text)).toEqual([
    '“konfrontace”, distance 2: strong β, an object (ADDR(s+7;obl) in the entry konfrontace); chosen',
    '“proběhla”, distance 3, the parser’s choice: weak e, ACMP, together with, type А (the usual order of meanings); weaker',
  ]);
});

test.each([
  ['', 'limit noun after 1', 'the limit after it is 1'],
  [',/,/Z:/2/punct', 'barrier ,', '“,” stands between them'],
  ['ona/on/PPFS1/1/dep', 'limit noun before 0', 'would cross that of “ona”'],
])('word order keeps a phrase in place: %s %s', (between, limit, obstacle) => {
  const { trees, steps } = explain(CONFRONT(between), CONFRONTATION, STRONG + limit);
  expect(trees[0].parents[4]).toBe(0);
  expect(steps().at(-1).below()[0].text).toContain(obstacle);
});

test('an adjective governs by its own entry, or by that of its verb', () => {
  const text = `spí/spát/VB/0/root muž/muž/NNMS1/1/nsubj čekající/čekající/AGMS1/2/amod
    na/na/RR--4/5/case vlak/vlak/NNIS4/1/obl`;
  const table = 'limit adjective after 1\noverrule strong\nderive *ající -> *at';
  const entries = [[], [word('čekat', 'PAT(na+4)')], [word('čekající', 'PAT(na+4)', 'adjective')]];
  expect(entries.map((each) => explain(text, each, table).trees[0].parents[4])).toEqual([0, 2, 2]);
});

test.each([
  ['stát/Vf', 'podle/RR--2', 'stůl/NNIS2', 'b, LOC, beside a thing, type Б'],
  ['jít/Vf', 'podle/RR--2', 'trať/NNFS2', 'b, DIR2, along a thing, type Б'],
  ['jít/Vf', 'podle/RR--2', 'úmluva/NNFS2', 'e, CRIT, according to, type А'],
  ['skříň/NNFS1', 'na/RR--4', 'kniha/NNFP4', 'c, AIM, what it is meant for, type Б'],
  ['spadnout/Vf', 'na/RR--4', 'kniha/NNFP4', 'b, DIR3, onto, type Б'],
  ['spát/Vf', 'během/RR--2', 'týden/NNIS2', 'a, TPAR, during, type А'],
  ['spát/Vf', 'díky/RR--3', 'ty/PP-S3', 'd, CAUS, thanks to, type А'],
])('%s %s %s is weak %s', (head, preposition, noun, meaning) => {
  const text = `x/${head}/0/root x/${preposition}/3/case x/${noun}/1/obl`;
  expect(lines(text)).toEqual([expect.stringContaining(`weak ${meaning}`)]);
});

test('typical slots replace the usual order of meanings', () => {
  const text = 'spal/spát/VpYS/0/root během/během/RR--2/3/case dne/den/NNIS2/1/obl';
  expect(lines(text, [word('spát', 'ACT(1) LOC(;typ) TPAR(;typ)')])[0]).toContain('weak b');
});

test('the order of meanings overrules the parser only if the table says so', () => {
  const head = (source) => explain(WRAP, [], source).trees[0].parents[3];
  expect([head(CZECH), head(`${CZECH}overrule weak`)]).toEqual([1, 0]);
});

test('a verbal noun takes the phrase right after it, and the rule counts as used', () => {
  const text = `začalo/začít/VpNS/0/root vysílání/vysílání/NNNS1/1/nsubj v/v/RR--6/4/case
    Brně/Brno/NNNS6/1/obl`;
  const { trees, uses } = explain(text);
  const { rules } = compile(CZECH).parser;
  expect(trees[0].parents[3]).toBe(1);
  expect(uses.map((use) => [rules[use.rule].name, use.attached])).toEqual([
    ['verbal @action', [3]],
  ]);
});

test('it follows a real parser, on UD features too', async () => {
  const dictionary = governorsOf([word('pochvala', 'PAT(za+4)', 'noun')]);
  const resources = openLibrary({ grammars: [], forms: '', dictionary });
  const input = sentence(`Pochvala/pochvala/NOUN:Case=Nom za/za/ADP:Case=Acc
    práci/práce/NOUN:Case=Acc těší/těšit/VERB:VerbForm=Fin`);
  const parser = await loadParser('ax + cs/prepositions.government', resources);
  expect(parser.parse(input).trees[0].parents).toEqual([3, 2, 0, ROOT]);
});

test('the built-in table and the starter have no faults', () => {
  expect([compile(CZECH).diagnostics, compile(language.starter).diagnostics]).toEqual([[], []]);
});

test.each([
  ['limt verb after 2', /^1:1 .*Did you mean "limit"/],
  ['limit verb after many', /^1:18 A limit is a number/],
  ['\nna+4 of @tiem -> TWHEN', /^2:9 No class.*"@time"/],
  ['na+9 -> LOC', /^1:1 A form is/],
  ['v+6 -> LOK', /^1:8 .*Did you mean "LOC"/],
  ['v+6 -> PAT', /^1:8 PAT is governed strongly/],
  ['v+6 of dům', /^1:8 Expected "->" after/],
  ['v+6 -> LOC\n u+2 -> LOC', /^2:6 An indented line/],
  ['v+6 -> LOC\nv+6 of rok -> TWHEN', /^2:1 This row is never used/],
])('%j is reported', (source, expected) => {
  const found = compile(source).diagnostics.map((d) => `${d.line}:${d.column} ${d.message}`);
  expect(found).toEqual([expect.stringMatching(expected)]);
});

test('a damaged table gives a tree, or errors within its text', () => {
  const { starter } = language;
  const insert = fc.constantFrom('', '\n', ' ', '=', '->', '@', '*', '#', 'of', '99', '\u0000');
  const damage = fc.tuple(fc.nat(starter.length), fc.nat(30), insert);
  const holds = fc.property(fc.array(damage, { maxLength: 4 }), (cuts) => {
    const source = cuts.reduce(
      (s, [at, n, put]) => s.slice(0, at) + put + s.slice(at + n),
      starter,
    );
    const { parser, diagnostics } = compile(source);
    expect(!parser).toBe(diagnostics.some(({ severity }) => severity === 'error'));
    expect(diagnostics.filter(({ to }) => to > source.length)).toEqual([]);
    if (parser) expect(parser.parse(sentence(WRAP)).trees).toHaveLength(1);
  });
  fc.assert(holds, { seed: 1966, numRuns: 300 });
});

test('any tree stays a tree', () => {
  const { parser } = compile(`${CZECH}${OPEN}overrule weak`, [TRANSLATE]);
  const words = ['překládat/Vf/xcomp', 'text/NNIS2/nmod', 'psaní/NNNS2/obl', 'z/RR--2/case'];
  const node = fc.record({ kind: fc.constantFrom(...words), parent: fc.nat(), place: fc.nat() });
  const holds = fc.property(fc.array(node, { minLength: 1, maxLength: 15 }), (nodes) => {
    const order = [...nodes.keys()].sort((a, b) => nodes[a].place - nodes[b].place);
    const text = order.map((i) => {
      const [lemma, tag, relation] = nodes[i].kind.split('/');
      const head = i === 0 ? 0 : order.indexOf(nodes[i].parent % i) + 1;
      return [lemma, lemma, tag, head, relation].join('/');
    });
    const { parents } = parser.parse(sentence(text.join(' '))).trees[0];
    expect([findCycle(parents), parents.filter((p) => p === ROOT)]).toEqual([undefined, [ROOT]]);
  });
  fc.assert(holds, { seed: 1966, numRuns: 300 });
});
