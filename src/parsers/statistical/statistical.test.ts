import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printDiagnostic } from '../../ax/compile/diagnostic';
import { findCycle, importedTree, ROOT, UNSURE } from '../../corpus/tree';
import { NO_USER_LIBRARY, openLibrary } from '../../pipeline/library';
import { sentence } from '../../testing/sentences';
import { compileSetup } from './compile';
import { withWeights } from './grammar';
import { language } from './language';
import { readModel, writeModel } from './model';
import { Trainer } from './train';

const models = new Map<string, string>();
const resources = openLibrary(
  { ...NO_USER_LIBRARY, grammars: [['plain', 'filter verbal: [cat-verb] end']] },
  async (name) => (models.has(name) ? new TextEncoder().encode(models.get(name)) : undefined),
);
const compile = (source) => language.compile('g', source, resources);
const czech = (await compile(language.starter)).parser;
const treeOf = (parser, words) => parser.parse(words).trees[0];

const GIFT = sentence(`Starý/starý/AAMS1----1A/2/amod otec/otec/NNMS1/3/nsubj
  dal/dát/VpYS---XR-AA/0/root synovi/syn/NNMS3/3/obl:arg knihu/kniha/NNFS4/3/obj
  o/o/RR--6/7/case válce/válka/NNFS6/5/nmod ././Z:/3/punct`);
const CROSSING = sentence(`Knihu/kniha/NNFS4/4/obj chtěl/chtít/VpYS---XR-AA/0/root
  otec/otec/NNMS1/2/nsubj koupit/koupit/Vf--------A/2/xcomp ././Z:/2/punct`);
const SMALL = `weights none
use "plain"
arc word.lemma head.lemma
label word.lemma`;
// One template alone would not outweigh the head start of the guide.
const ARCS = `${SMALL}
arc word.form head.form
arc word.lemma head.form
arc word.form head.lemma`;

async function trained(source, sentences, credit?: string) {
  const trainer = new Trainer((await compileSetup('g', source, resources)).setup);
  for (const each of sentences) trainer.add(each, importedTree(each));
  return writeModel(trainer.finish({ credit }));
}

async function parserWith(source, model) {
  models.set('m', model);
  return (await compile(withWeights(source, 'm'))).parser;
}

test('the built-in weights have every built-in template, and their licence', async () => {
  const { setup, diagnostics } = await compileSetup('g', language.starter, resources);
  expect(diagnostics).toEqual([]);
  expect(setup.model.credit).toContain('CC BY-SA 4.0');
});

test.each([GIFT, CROSSING])('it finds heads and relations, across other arcs too: %#', (gold) => {
  const { parents, relations } = importedTree(gold);
  const bare = gold.words.map((word) => ({ ...word, head: -1, relation: '' }));
  expect(treeOf(czech, { ...gold, words: bare })).toMatchObject({ parents, relations });
  expect(treeOf(czech, gold)).toEqual(treeOf(czech, { ...gold, words: bare }));
});

test('agreement narrows ambiguous words', () => {
  const words = sentence(`Pes/pes/NNMS1 vidí/vidět/VB-S---3P-AA
    nový/nový/AAMS1----1A,AAIS1----1A,AAIS4----1A dům/dům/NNIS1,NNIS4`);
  expect(treeOf(czech, words)).toMatchObject({ parents: [1, ROOT, 3, 1], choices: [0, 0, 2, 1] });
});

test('UD features alone give the same tree', () => {
  const words = sentence(`Pes/pes/NOUN:Case=Nom|Gender=Masc|Number=Sing
    vidí/vidět/VERB:Number=Sing|Person=3|Tense=Pres dům/dům/NOUN:Case=Acc|Number=Sing`);
  expect(treeOf(czech, words).relations).toEqual(['nsubj', 'root', 'obj']);
});

test('it is less sure of a phrase that could hang on either of two words', () => {
  const plain = 'Otec/otec/NNMS1 viděl/vidět/VpYS---XR-AA muže/muž/NNMS4';
  const sure = treeOf(czech, sentence(plain)).confidences;
  const unsure = treeOf(czech, sentence(`${plain} s/s/RR--7 holí/hůl/NNFS7`)).confidences;
  expect(sure.map((each) => each < UNSURE)).toEqual([false, false, false]);
  expect(unsure.map((each) => each < UNSURE)).toEqual([false, false, false, false, true]);
});

test('any string of words gets one tree, however long', () => {
  const stock = [...GIFT.words, ...CROSSING.words, ...sentence(', ( ) " a/a/J^ x/x/X@').words];
  const expectTree = (words) => {
    const { parents, relations, confidences } = treeOf(czech, { ...GIFT, words });
    expect(findCycle(parents)).toBeUndefined();
    expect(parents.filter((head) => head === ROOT)).toHaveLength(1);
    expect(relations.map((each) => each === 'root')).toEqual(parents.map((head) => head === ROOT));
    expect(confidences.filter((each) => each >= 0 && each <= 1)).toHaveLength(words.length);
  };
  const strings = fc.array(fc.constantFrom(...stock), { minLength: 1, maxLength: 40, size: 'max' });
  fc.assert(fc.property(strings, expectTree), { seed: 1, numRuns: 40 });
  expectTree(Array.from({ length: 600 }, (_, i) => stock[(i * i) % stock.length]));
});

test("the trace adds up a head's score from its templates", () => {
  const { trees, steps, uses } = czech.explain(GIFT);
  expect(trees).toEqual(czech.parse(GIFT).trees);
  expect(new Set(uses.flatMap(({ attached }) => attached)).size).toBe(GIFT.words.length);
  expect(steps()[1].text).toMatch(/^1 “Starý”: amod of 2 “otec”, \d+ %$/);
  const head = steps()[1]
    .below()
    .find(({ text }) => text.startsWith('Head 2'));
  const numberIn = ({ text }) => Number(/[+−]\d+\.\d+/.exec(text)[0].replace('−', '-'));
  const parts = head.below();
  expect(parts.reduce((sum, part) => sum + numberIn(part), 0)).toBeCloseTo(numberIn(head), 0);
  expect(parts[0].text).toContain(language.starter.slice(parts[0].span.from, parts[0].span.to));
});

test('a preference moves a phrase to the head that has it', async () => {
  const words = sentence(`Otec/otec/NNMS1 viděl/vidět/VpYS---XR-AA muže/muž/NNMS4
    s/s/RR--7 holí/hůl/NNFS7`);
  const headWith = async (line) =>
    treeOf((await compile(`${language.starter}\n${line}`)).parser, words).parents[4];
  expect(await headWith('prefer vidět s+7 9')).toBe(1);
  expect(await headWith('prefer muž s+7 9')).toBe(2);
});

const READING = 'weights none\nread word.lemma';

test('a network learns with no grammar, repeatably, and goes on from what it knew', async () => {
  const parentsBy = async (model, gold) => treeOf(await parserWith(READING, model), gold).parents;
  const model = await trained(READING, Array(5).fill(GIFT));
  expect(await trained(READING, Array(5).fill(GIFT))).toBe(model);
  expect(await parentsBy(model, GIFT)).toEqual(importedTree(GIFT).parents);
  const further = await trained(withWeights(READING, 'm'), Array(5).fill(CROSSING));
  const rightIn = async (each, gold) =>
    (await parentsBy(each, gold)).filter((head, word) => head === gold.words[word].head - 1).length;
  const fromNothing = await trained(READING, Array(5).fill(CROSSING));
  expect(await rightIn(further, GIFT)).toBeGreaterThan(await rightIn(fromNothing, GIFT));
  expect(await rightIn(further, CROSSING)).toBeGreaterThan(await rightIn(model, CROSSING));
});

const ODD = sentence('Pes/pes/NNMS1/0/root spí/spát/VB-S---3P-AA/1/acl');

test('training overrules the grammar, is repeatable, and stores no word', async () => {
  const model = await trained(ARCS, [ODD, GIFT]);
  expect(treeOf(await parserWith(ARCS, model), ODD).relations).toEqual(['root', 'acl']);
  expect(await trained(ARCS, [ODD, GIFT])).toBe(model);
  expect(JSON.stringify({ ...readModel(model), weights: [] })).not.toMatch(/otec|kniha|spát/);
});

test("a shortlist spares a sure arc its rivals, and keeps an unsure one's", async () => {
  const source = `${ARCS}\nshortlist word.lemma head.lemma`;
  const parser = await parserWith(source, await trained(source, Array(100).fill(ODD)));
  const shortlistsIn = (words) =>
    parser
      .explain(words)
      .steps()
      .slice(1)
      .map(({ below }) => below().find(({ text }) => text.startsWith('Shortlist')).text);
  expect(treeOf(parser, ODD).parents).toEqual([ROOT, 0]);
  expect(shortlistsIn(CROSSING)[0]).toBe('Shortlist: 5 of 5 candidates');
  const guided = source.replace('plain', 'cs/reduction');
  const trusting = await parserWith(guided, await trained(guided, Array(100).fill(GIFT)));
  const sure = trusting.explain(GIFT).steps()[1].below();
  expect(sure.map(({ text }) => text)).toContain('Shortlist: 1 of 1 candidates');
});

test('a removed template stops counting, and a new one waits for training', async () => {
  const model = await trained(ARCS, [ODD]);
  const changed = SMALL.replace('arc word.lemma head.lemma', 'arc word.case');
  expect(treeOf(await parserWith(changed, model), ODD).parents).toEqual([1, ROOT]);
  const { diagnostics } = await compile(withWeights(changed, 'm'));
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 3 }]);
});

test('further training keeps what the weights knew, and their credit', async () => {
  models.set('first', await trained(ARCS, [ODD], 'Ours.'));
  const model = await trained(withWeights(ARCS, 'first'), [GIFT]);
  expect(readModel(model)).toMatchObject({ credit: 'Ours.', sentences: 2 });
  expect(treeOf(await parserWith(ARCS, model), ODD).relations).toEqual(['root', 'acl']);
});

test.each([
  ['in the Prague style', 'Pes/pes/NNMS1/2/Sb spí/spát/VB/0/Pred'],
  ['with two roots', 'Pes/pes/NNMS1/0/root spí/spát/VB/0/root'],
])('a tree %s is not learnt from', async (_, words) => {
  await expect(trained(SMALL, [sentence(words)])).rejects.toThrow(/nothing to train on/);
});

test.each([
  ['"version": 3', '"version": 4', /version 4 .* Update Ramec/],
  [/("weights": ".{9})./, '$1-', /damaged/],
  ['"acl"', '"obj"', /damaged/],
  [/.{30}\n\}\n$/, '', /cut short/],
  ['ramec-model', 'other', /no model/],
])('a model with %s as %j is refused', async (good, bad, cause) => {
  models.set('bad', (await trained(SMALL, [ODD])).replace(good, bad));
  const { parser, diagnostics } = await compile(withWeights(SMALL, 'bad'));
  expect(parser).toBeUndefined();
  expect(diagnostics).toMatchObject([{ line: 1, message: expect.stringMatching(cause) }]);
});

test.each([
  ['arc word.lema', '5:5: error: "lema" is no property of a word. Did you mean "lemma"?'],
  ['arc haed.tag', '5:5: error: "haed" is no word around an arc. Did you mean "head"?'],
  ['arc lemma', '5:5: error: Say whose it is, as in "word.lemma".'],
  ['label # what?', '5:1: error: A template names what it looks at'],
  [
    'lable vote',
    '5:1: error: A line starts with weights, use, read, shortlist, arc, label or prefer. Did you mean "label"?',
  ],
  ['arc head.lemma word.lemma', '5:1: warning: This repeats line 3.'],
  ['prefer čekat na+4 much', '5:19: error: After a form comes its weight'],
  ['prefer čekat', '5:1: error: Name a lemma'],
  ['weights built-in', '5:1: error: Only one line'],
])('%s is reported', async (line, message) => {
  const { diagnostics } = await compile(`${SMALL}\n${line}`);
  expect(diagnostics.map(printDiagnostic).join('\n')).toContain(message);
});

test.each([
  ['none', '"gone"', '1:9: error: There is no model "gone".'],
  ['plain', 'gone', '2:5: error: There is no grammar "gone".'],
  ['plain', 'cs/features.statistical', '2:5: error: As an AX grammar'],
  ['weights none', '', '1:1: error: Name the weights'],
])('%s as %j is reported', async (good, bad, message) => {
  const { diagnostics } = await compile(SMALL.replace(good, bad));
  expect(diagnostics.map(printDiagnostic).join('\n')).toContain(message);
});

test('a damaged grammar gives an error or a parser', async () => {
  const source = SMALL;
  expect((await compile(source)).parser).toBeDefined();
  const scraps = fc.oneof(fc.string(), fc.constantFrom('\n', '"', '#', '.', ' vote', '\r', 'arc '));
  const damage = fc.asyncProperty(
    fc.nat(source.length),
    fc.nat(9),
    scraps,
    async (at, cut, put) => {
      const { parser, diagnostics } = await compile(
        source.slice(0, at) + put + source.slice(at + cut),
      );
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!parser);
      if (parser) expect(treeOf(parser, GIFT).parents).toHaveLength(GIFT.words.length);
    },
  );
  await fc.assert(damage, { seed: 1, numRuns: 300 });
});
