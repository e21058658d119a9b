import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCorpus } from '../testing/bytes';
import { sentence } from '../testing/sentences';
import { printStructure } from '../unification/print';
import { BlockReader, packBlock } from './block';
import { lemmaOf, wordFeatures } from './morphology';
import { textOf } from './tokens';

const features = (word) => wordFeatures(sentence(word).words[0]);

describe('words as feature structures', () => {
  test.each(
    [
      [
        'psa/pes/NNMS4-----A',
        '[cat-noun,morfcat-noun(noun),lemma-"pes",form-"psa",agr-[case-aku,gend-masc,num-sg],neg-pos,proper-no]',
      ],
      [
        'ČR/ČR/NNFXX',
        '[cat-noun,morfcat-noun(noun),lemma-"ČR",form-"ČR",agr-[gend-fem],proper-yes]',
      ],
      [
        'spala/spát/VpQW---XR',
        '[cat-verb,morfcat-verb(particactive),lemma-"spát",form-"spala",agr-[gend-fem,num-sg|gend-neut,num-pl],tense-past]',
      ],
      [
        'těma/ten/PDZD7',
        '[cat-pron,morfcat-pron(ten),lemma-"ten",form-"těma",agr-[case-instr,gend-inanim;masc;neut,num-pl]]',
      ],
      [
        'na/na-1/RR--4,RR--6',
        '[cat-prep,morfcat-prep(prep),lemma-"na",form-"na",agr-[case-aku;lok]]',
      ],
      ['x/x/Y%', `[cat-unknown,morfcat-'other(Y%)',lemma-"x",form-"x"]`],
      [
        'vettä/vesi/NOUN:Case=Par',
        '[cat-noun,morfcat-noun(noun),lemma-"vesi",form-"vettä",agr-[case-par],proper-no]',
      ],
    ].map(([word, expected]) => ({ word, expected })),
  )('$word', ({ word, expected }) => {
    const unordered = (text) => text.split(/[,[\]]/).sort();
    expect(unordered(printStructure(features(word)))).toEqual(unordered(expected));
  });

  test.each([
    ['NNIS2-----A', 'NOUN:Animacy=Inan|Case=Gen|Gender=Masc|Number=Sing|Polarity=Pos'],
    [
      'VB-P---1P-AA',
      'VERB:Mood=Ind|Number=Plur|Person=1|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act',
    ],
    [
      'VpQW---XR-AA',
      'VERB:Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act',
    ],
    ['VsYS-------P', 'ADJ:Gender=Masc|Number=Sing|Variant=Short|VerbForm=Part|Voice=Pass'],
    ['P7-X4', 'PRON:Case=Acc|PronType=Prs|Reflex=Yes|Variant=Short'],
    ['P8FS4', 'DET:Case=Acc|Gender=Fem|Number=Sing|Poss=Yes|PronType=Prs|Reflex=Yes'],
    ['C=', 'NUM:NumForm=Digit|NumType=Card'],
    ['J,', 'SCONJ:'],
  ])('%s is the very structure of its UD features', (tag, universal) => {
    const [upos, feats] = universal.split(':');
    const analyses = [{ layer: '', lemma: 'x', tag: '', upos, feats }];
    expect(wordFeatures({ form: 'x', analyses })).toBe(features(`x/x/${tag}`));
  });

  test.each([
    ['státu/stát-1_^(útvar)/NNIS2', 'stát'],
    ['SR/SR-1_:B_;G_^(Slovenská_republika)/NNFXX', 'SR'],
    ['tří/tři`3/ClXP2', 'tři'],
    ['F-16/F-16/NNFXX', 'F-16'],
    ['-/-/Z:', '-'],
    ['covidu/covid-19/NOUN:', 'covid-19'],
  ])('the lemma of %s is %s', (word, lemma) => {
    expect(lemmaOf(sentence(word).words[0])).toBe(lemma);
  });
});

test.each(['treebank.conllu', 'tagged.conllu', 'ambiguous.csts'])(
  'a block loses nothing of %s',
  async (name) => {
    const { sentences } = await readCorpus(readFileSync(`public/demo/${name}`));
    const block = new BlockReader(structuredClone(packBlock(sentences)));
    expect(block.all()).toEqual(sentences);
    expect(block.sentence(7)).toEqual(sentences[7]);
  },
);

test("a sentence's text is rebuilt from its tokens, multiword ones too", async () => {
  const { sentences } = await readCorpus(readFileSync('public/demo/treebank.conllu'));
  expect(sentences.some(({ extraLines }) => extraLines.length > 0)).toBe(true);
  for (const each of sentences) expect(each.comments).toContain(`# text = ${textOf(each)}`);
});
