import { expect, test } from 'vitest';
import { AGR } from '../../../corpus/attributes';
import { morphologyOf } from '../../../corpus/morphology';
import { sentence } from '../../../testing/sentences';
import { czechTagger, untagged } from '../../../testing/tagger';
import { project } from '../../../unification/paths';
import { unifiable } from '../../../unification/unify';

const tagger = await czechTagger();
const tagged = (text: string, keepAll = false) => tagger.tag(untagged(text, tagger), keepAll).words;
/** The lemma, the first two positions of the tag, and the case. */
const brief = ({ lemma, tag }) => `${lemma}/${tag.slice(0, 2)}${tag[4].replace('-', '')}`;
const briefly = (words) => words.map(({ analyses }) => brief(analyses[0])).join(' ');

// Model-written and model-labelled.
test.each([
  ['Vláda schválila nový zákon', 'vláda/NN1 schválit/Vp nový/AA4 zákon/NN4'],
  ['Nový zákon schválila vláda', 'nový/AA4 zákon/NN4 schválit/Vp vláda/NN1'],
  ['Sešel se se sestrou', 'sejít/Vp se/P74 s/RV7 sestra/NN7'],
  ['Každý stát se může stát dlužníkem', 'každý/AA1 stát/NN1 se/P74 moci/VB stát/Vf dlužník/NN7'],
  ['Půjdu k nejbližší stanici', 'jít/VB k/RR3 blízký/AA3 stanice/NN3'],
  ['Nevěřil komukoli z osmdesáti lidí', 'věřit/Vp kdokoli/PZ3 z/RR2 osmdesát/Cn2 člověk/NN2'],
  ['Vygooglovali jsme to s blogerkami', 'vygooglovat/Vp být/VB ten/PD4 s/RR7 blogerka/NN7'],
])('%s', (text, expected) => {
  expect(briefly(tagged(text))).toBe(expected);
});

test('a passive has the lemma of UD, and names its verb', () => {
  const [, , passive] = tagged('Dopis byl napsán včera.');
  expect(passive).toMatchObject({
    analyses: [{ lemma: 'napsaný', upos: 'ADJ' }],
    misc: 'LDeriv=napsat',
  });
  expect(passive.analyses[0].feats).toContain('Voice=Pass');
});

test('all analyses are kept on request, the chosen one first', () => {
  const { analyses } = tagged('Vidím ženu.', true)[1];
  expect(analyses.map(brief)).toEqual(['žena/NN4', 'hnát/VB']);
});

test('missing lemmas follow the tags that are there, and missing tags the lemmas', () => {
  const [noLemmas, noTags] = [sentence('Ženu//VB-S---1P'), untagged('Ženu', tagger)];
  noTags.words[0].analyses = [{ ...noTags.words[0].analyses[0], lemma: 'hnát' }];
  for (const each of [noLemmas, noTags])
    expect(briefly(tagger.complete(each).words)).toBe('hnát/VB');
  const whole = sentence('Ženu/x/II');
  expect(tagger.complete(whole)).toBe(whole);
});

test('its Prague tags and its features are read alike', () => {
  const clashing = tagger.tags.filter(({ columns }) => {
    const [byTag, byFeatures] = [columns, { ...columns, tag: '' }].map((each) =>
      morphologyOf({ layer: '', lemma: '', ...each }),
    );
    const agree = unifiable(project(byTag.features, [[AGR]]), byFeatures.features);
    return !agree || byTag.cases.join() !== byFeatures.cases.join();
  });
  expect(clashing.map(({ name }) => name)).toEqual([]);
});
