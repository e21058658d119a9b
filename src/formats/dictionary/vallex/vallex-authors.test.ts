// VALLEX and NomVallex as their authors write them.
import { expect, test } from 'vitest';
import { newEntry, newFrame } from '../../../lexicon/entries/entry';
import { printNotation } from '../../../lexicon/entries/notation';
import { examplesOf } from '../collector';
import { DICTIONARY_FORMATS, parseDictionary } from '../formats';
import { treeOf } from '../pdt-vallex/pdt-form-trees';

const read = (text) => parseDictionary(text).entries;
const texts = ({ examples }) => examples.map(({ text }) => text);

const TEXT = `# START
* SÁZET, ZASADIT # hotovo
  : id: blu-v-sázet2-zasadit-1
  ~ impf: sázet pf: zasadit # vid?
  + ACT(1;obl) PAT(4;obl) # nejisté
    -synon: impf: dávat do země
            pf: dát do země # hovorově
    -example: impf: sází hrách; sázel stromy
        pf: zasadil lípu # ověřit
    -example1: pf: Zasadil ránu.
    -recipr: impf: ACT-PAT %sázeli se% pf: ACT-PAT
    -class: location
  : id: blu-v-sázet2-zasadit-2
  ~ pf: zasadit
  + TODO
    -synon: pf: vsadit
* SÁZENÍ
  : id: blu-n-sázení-1
  ~ no-aspect: sázení
  + ACT(2,7,poss;obl)
`;

test('comments, fields by aspect, homographs, nouns and unfinished units', () => {
  const { entries, notes } = parseDictionary(TEXT);
  const [imperfective, perfective, noun] = entries;
  expect(imperfective).toMatchObject({
    lemma: 'sázet',
    homograph: 2,
    frames: [
      {
        gloss: 'dávat do země',
        recipr: 'ACT-PAT',
        class: 'location',
        notes: expect.stringContaining('sázeli se'),
      },
    ],
  });
  expect([imperfective, perfective].map(({ frames }) => texts(frames[0]))).toEqual([
    ['sází hrách', 'sázel stromy'],
    ['zasadil lípu', 'Zasadil ránu.'],
  ]);
  expect(perfective.frames[1]).toMatchObject({ slots: [], status: 'draft', gloss: 'vsadit' });
  expect(notes).toEqual([expect.stringMatching(/Unfinished.*\(1\)/)]);
  expect(noun).toMatchObject({ lemma: 'sázení', partOfSpeech: 'noun', aspect: '' });
});

test('in what Ramec wrote, a number sign and a semicolon are the user’s text', () => {
  const frame = newFrame({ gloss: 'a # b', examples: examplesOf(['c; d']), class: '%e%' });
  const [{ frames }] = read(
    DICTIONARY_FORMATS.vallex.write([newEntry('dát', { frames: [frame] })]),
  );
  expect(frames).toEqual([frame]);
});

test('a table of units has its homographs in the ids', () => {
  const entries = read(
    'ID\tASPECT\tLEMMA\tFRAME\nblu-v-sít1-1\timpf\tsít\tACT(1;obl)\nblu-v-sít2-síti-1\timpf\tsít\tACT(1;obl)\n',
  );
  expect(entries.map(({ homograph }) => homograph)).toEqual([1, 2]);
});

test('the XML has light verbs, nouns and forms of several words', () => {
  const lexeme = (pos, lemma, unit, forms) =>
    `<lexeme pos="${pos}"><lexical_forms><mlemma>${lemma}</mlemma></lexical_forms><${unit}><slot functor="PAT">${forms}</slot></${unit}></lexeme>`;
  const entries = read(
    `<body>${lexeme('v', 'mít', 'llu', '<form type="direct_case" case="1" to_be="1"/><form type="infinitive" prepos_lemma="než"/><form type="adjective" case="4" prepos_lemma="za" to_be="1"/>')}
    ${lexeme('n', 'sázka', 'nlu', '<form type="possessive"/>')}</body>`,
  );
  expect(
    entries.map(({ partOfSpeech, frames }) => `${partOfSpeech} ${printNotation(frames[0])}`),
  ).toEqual(['verb PAT(být+1,než+inf,být+za+adj-4;obl)', 'noun PAT(poss;obl)']);
});

test.each([
  ['na+4', 'na-1(4)'],
  ['na_základě+2', 'základě(na-1()2)'],
  ['na lehkou váhu', 'na-1(váhu(lehkou()))'],
  ['do-1[oko.P2[modrý.#]]', 'do-1(oko2(modrý()))'],
])('PDT-Vallex gets a tree for %s', (form, tree) => {
  const brief = treeOf(form)
    .replace(/<node([^>]*?)(\/?)>/g, (_, attributes, isEmpty) => {
      const said = [...attributes.matchAll(/(?:lemma|form|case)="([^"]*)"/g)]
        .map(([, value]) => value)
        .join('');
      return /^\d$/.test(said) ? said : `${said}(${isEmpty && ')'}`;
    })
    .replaceAll('</node>', ')');
  expect(brief).toBe(tree);
});

test('a form with no tree is reported as a loss', () => {
  const frame = newFrame({
    slots: [{ functor: 'PAT', type: 'obl', forms: ['4', 'být+jako+adj-7'] }],
  });
  expect(DICTIONARY_FORMATS['pdt-vallex'].losses([newEntry('dát', { frames: [frame] })])).toEqual([
    expect.stringMatching(/no pattern.*\(1\)/),
  ]);
});
