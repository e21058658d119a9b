import { expect, test } from 'vitest';
import { textOf } from '../../../corpus/tokens';
import { expectToSurviveConversion, fuzz, readFiles } from '../../../testing/bytes';
import { tabbed } from '../../../testing/corpus-samples';

const read = (lines) => readFiles({ file: tabbed(`<s>\n${lines.replace(/^ +/gm, '')}\n</s>\n`) });
const described = ({ form, analyses, head }) =>
  [form, ...analyses.map(({ lemma }) => lemma), head].join(' ');

const OFFSETS = `Oč O|č o|co RR--4----------|PQ--4---------- AuxP|Obj +1|0
  prosil prosil prosit VpMS----R-AAI-- Pred 0
  , , , Z:------------- AuxX +1
  kdybys kdyby|bys kdyby|být J,-------------|Vc-S---2----I-- AuxC|AuxV -2|+1
  šel šel jít VpMS----R-AAI-- Adv -1
  domů domů domů Db------------- Adv -1
  ? ? ? Z:------------- AuxK 0`;

test.each([
  [
    'offsets, which count tokens',
    OFFSETS,
    'Oč prosil , kdybys šel domů ?',
    'O o 3,č co 1,prosil prosit 0,, , 5,kdyby kdyby 3,bys být 7,šel jít 5,domů domů 7,? ? 0',
  ],
  [
    'ids',
    `Přišel Přišel přijít VERB Tense=Past w1 root -
     aby aby|by aby|být SCONJ|AUX -|Mood=Cnd w2|w3 mark|aux w4|w4
     viděl viděl vidět VERB Tense=Past w4 advcl w1
     naše naše náš DET Case=Acc w5 det w6
     nové nové nový ADJ Case=Acc w6 obj w4`,
    'Přišel aby viděl naše nové',
    'Přišel přijít 0,aby aby 4,by být 4,viděl vidět 1,naše náš 6,nové nový 4',
  ],
  [
    'no column of split forms',
    `Šels jít|být VpMS----R-AAI--|VB-S---2P-AAI-1
     proň pro|on RR--4----------|P5MS4--3-------
     domů domů Db-------------`,
    'Šels proň domů',
    'Šel jít -1,s být -1,pro pro -1,ň on -1,domů domů -1',
  ],
  [
    'bars that part alternatives',
    `Je on|být PPXP4--3-------|VB-S---3P-AA---
     se s|se RV--7----------|P7-X4----------
     ženou žena NNFS7-----A----`,
    'Je se ženou',
    'Je on být -1,se s se -1,ženou žena -1',
  ],
])('with %s', async (_, lines, text, words) => {
  const { sentences, problems } = await read(lines);
  expect(problems).toEqual([]);
  expect([textOf(sentences[0]), sentences[0].words.map(described).join()]).toEqual([text, words]);
  await expectToSurviveConversion(sentences);
});

test('each word gets its own features', async () => {
  const plain = 'spal spal spát VERB Tense=Past\n'.repeat(4);
  for (const feats of ['_||Mood=Cnd|Person=3', '_|Mood=Cnd|Person=3']) {
    const [{ words }] = (await read(`${plain}aby aby|by aby|být SCONJ|AUX ${feats}`)).sentences;
    expect(words.slice(4).map(({ analyses }) => analyses[0].feats)).toEqual([
      '',
      'Mood=Cnd|Person=3',
    ]);
  }
});

test('damage gives a result or a diagnostic', () =>
  fuzz({ file: tabbed(`<s>\n${OFFSETS.replace(/^ +/gm, '')}\n</s>\n`) }, 300));
