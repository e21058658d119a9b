import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { headwordOf, newEntry, newFrame, STATUSES } from '../../lexicon/entries/entry';
import { parseSlots, printNotation } from '../../lexicon/entries/notation';
import { compareEntries } from '../../lexicon/entries/order';
import { InputError } from '../problem';
import { examplesOf } from './collector';
import { DICTIONARY_FORMATS, parseDictionary, readDictionary } from './formats';

const LEXICONS = '../shared/data/lexicons';
const DTD = `${LEXICONS}/pdt-vallex.dtd`;
const READABLE = ['json', 'tsv', 'vallex', 'pdt-vallex'];
const fixture = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');

const read = (text) => parseDictionary(text).entries;
const write = (entries, format) => DICTIONARY_FORMATS[format].write(entries);
const content = (entries) =>
  entries.toSorted(compareEntries).map((entry) => ({ ...entry, id: '' }));
const outline = (entries) =>
  entries.flatMap((entry) => entry.frames.map((f) => `${headwordOf(entry)}: ${printNotation(f)}`));

function validate(xml) {
  const { status, stderr, error } = spawnSync(
    'xmllint',
    ['--noout', '--nonet', '--dtdvalid', DTD, '-'],
    { input: xml, encoding: 'utf8' },
  );
  expect({ status, stderr: stderr?.slice(0, 500), error }).toEqual({ status: 0, stderr: '' });
}

const AWKWARD = [
  '<b>',
  '=1+1',
  ']]>',
  "'=x",
  '"a", b;\tc',
  'a | b \\',
  '</script>&amp;',
  'a\n+ b\n\n# c',
  'Note: x\nStatus: y',
  '-',
];
const awkward = AWKWARD.map((text, i) =>
  newEntry('dát', {
    homograph: i + 1,
    reflexive: i % 2 ? '(si)' : '',
    aspect: 'pf',
    partners: ['dávat'],
    notes: text,
    frames: [
      newFrame({
        id: '1 f_+é×',
        slots: parseSlots(
          'ACT(1;obl) LOC(;typ) OBST(o+4;opt) ALT-MANN(;obl) DPHR("{a,b}.4",k dobru;obl)',
        ).slots,
        idiom: true,
        gloss: text,
        notes: text,
        author: text,
        status: STATUSES[i % 4],
        examples: examplesOf([text.replaceAll('\n', ' '), 'Dal to.']),
      }),
      newFrame(),
    ],
  }),
).concat(newEntry('vliv', { partOfSpeech: 'noun' }));

test('a file of version 1 opens, and is written back as Czech in the new version', () => {
  expect(outline(read(fixture))).toEqual(['bát se: ACT(1;obl) PAT(2,že,inf;opt)']);
  expect(JSON.parse(write(read(fixture), 'json'))).toEqual({
    ...JSON.parse(fixture),
    version: 2,
    language: 'cs',
  });
});

test.each(READABLE)('awkward text returns unchanged through %s', (format) => {
  expect(content(read(write(awkward, format)))).toEqual(content(awkward));
});

test('no cell is a formula, and no text is markup', () => {
  expect(write(awkward, 'tsv')).not.toMatch(/\t"?[=+@-]/);
  const html = write(awkward, 'html');
  expect(html).not.toMatch(/<b>|src=|href=/);
  expect(html.match(/<\/script>/g)).toHaveLength(1);
});

test('a format says what it cannot carry of these very entries', () => {
  expect(DICTIONARY_FORMATS.json.losses(read(fixture))).toEqual([]);
  expect(DICTIONARY_FORMATS.tsv.losses(awkward)).toEqual([]);
  expect(DICTIONARY_FORMATS.tsv.losses(read(fixture))).toContain(
    'Review comments are left out (1).',
  );
  expect(DICTIONARY_FORMATS['pdt-vallex'].losses(awkward)[0]).toMatch(/^Typical slots.*\(10\)/);
});

const VALLEX_XML = `<vallex><lexeme><lexical_forms><mlemma coindex="impf" optrefl="si">brát</mlemma>
<mlemma coindex="pf" homograph="II">vzít</mlemma></lexical_forms><lexical_units><lu_cluster><blu id="b1"><frame>
<slot functor="PAT" type="obl"><form type="direct_case" case="4"/><form type="prepos_case" prepos_lemma="na" case="4"/>
<form type="subord_conj" subord_conj_lemma="že"/><form type="infinitive"/><form type="adjective" case="7"/></slot>
</frame><gloss>uchopit</gloss></blu></lu_cluster></lexical_units></lexeme></vallex>`;
const PDT_XML = `<valency_lexicon owner="x"><body><word lemma="bát_se" id="w1"><valency_frames><frame id="f1"><example/>
<frame_elements><element functor="PAT"><form><node case="2"/></form><form><node lemma="o-1"><node case="4"/></node></form>
<form><node lemma="že"><node pos="v"/></node></form><form><node pos="f"/></form>
<form><node lemma="do-1"><node lemma="oko" num="P" case="2"/></node></form></element></frame_elements></frame>
</valency_frames></word></body></valency_lexicon>`;
const VALLEX_TEXT =
  '* BRÁT, VZÍT\n : id: b1\n ~ impf: brát (si) pf: vzít (si)\n + i ACT(1;obl)\n  -synon: uchopit\n';
const PDT_JSON = `{"bát-se-001": {"?PAT": "2; ↓že; .f", "ALT-MANN": "*", "CPHR": "{a,<wbr><span class='wbr'></span>b}.4"},\n}`;
const CSV = 'Slovesa;;\n\nLemma;Frame;Gloss\n"bát se";"ACT(1;obl)";x\n;;\nCelkem;1;\n';

test.each([
  [VALLEX_XML, ['brát (si): PAT(4,na+4,že,inf,adj-7;obl)', 'vzít: PAT(4,na+4,že,inf,adj-7;obl)']],
  [PDT_XML, ['bát se: PAT(2,o+4,že,inf,do-1[oko.P2];opt)']],
  [VALLEX_TEXT, ['brát (si): i ACT(1;obl)', 'vzít (si): i ACT(1;obl)']],
  [PDT_JSON, ['bát se: PAT(2,že,inf;opt) ALT-MANN(;obl) CPHR("{a,b}.4";obl)']],
  [CSV, ['bát se: ACT(1;obl)']],
])('other people’s files are read: %#', (text, frames) => {
  expect(outline(read(text))).toEqual(frames);
  expect(read(text)).toEqual(read(text));
});

test('text with markup in it is read in order, less the other aspect’s part', () => {
  const gloss = 'a <i>b</i> <c coindex="impf">c</c><c coindex="pf">d</c> e';
  const entries = read(VALLEX_XML.replace('uchopit', gloss));
  expect(entries.map(({ frames }) => frames[0].gloss)).toEqual(['a b c e', 'a b d e']);
});

test('bytes are decoded as for any other file', async () => {
  async function* bytes() {
    yield Buffer.from(`\ufeff${CSV.replaceAll('\n', '\r\n')}`, 'utf16le');
  }
  expect(await readDictionary(bytes())).toEqual({ format: 'tsv', entries: read(CSV) });
});

test.each([
  [fixture.replace('"version": 1', '"version": 3'), 3, /version 3.*Update/],
  [
    fixture.replace('"entries": [', '"entries": [['),
    fixture.trim().split('\n').length,
    /not valid JSON/,
  ],
  [fixture.replace('"lemma"', '"lema"'), 6, /entries\[0\]\.lemma/],
  ['lemma\tframe\ndát\tACT(1;obl)\ndát\tPTA(4;obl)\n', 3, /Did you mean PAT/],
  ['lemma,frame\ndát,PAT(4,že;obl)\n', 2, /quotation marks/],
  ['lemma\tframe\tgloss\ndát\tACT\t"a\nbrát\tACT\tb\n', 2, /nothing closes/],
  ['* DÁT\n : id: 1\n ~ pf: dát\n', 2, /no frame/],
  ['{\n"dát-001": {"XYZ": "1"}}', 2, /no functor/],
  ['<!DOCTYPE a [<!ENTITY e "x">]>\n<valency_lexicon>&e;</valency_lexicon>', 2, /entit/],
  ['Dobrý den.', 1, /no dictionary/],
])('a broken file is refused by line and cause: %#', (text, line, cause) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(cause) }),
  );
});

test('a damaged file gives entries that can be saved and opened, or a diagnostic', () => {
  const own = READABLE.map((format) => write(read(fixture), format));
  const samples = fc.constantFrom(...own, VALLEX_XML, PDT_XML, VALLEX_TEXT, PDT_JSON, CSV);
  const junk = fc.string({ unit: fc.constantFrom(...'"<>{}[](),;:*~+-|/\\\t\n a1'), maxLength: 3 });
  const property = fc.property(samples, fc.nat(), fc.nat(12), junk, (text, n, cut, added) => {
    const at = n % text.length;
    let entries;
    try {
      entries = read(text.slice(0, at) + added + text.slice(at + cut));
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    expect(content(read(write(entries, 'json')))).toEqual(content(entries));
  });
  fc.assert(property, { numRuns: 5000 });
});

describe.skipIf(!existsSync(LEXICONS))('real lexicons', () => {
  test.each([
    ['pdt-vallex-half.json', 7504],
    ['vallex-units.tsv', 6464],
  ])('every frame of %s returns unchanged through every format', (file, count) => {
    const entries = read(readFileSync(`${LEXICONS}/${file}`, 'utf8'));
    expect(outline(entries)).toHaveLength(count);
    for (const format of READABLE)
      expect(content(read(write(entries, format)))).toEqual(content(entries));
    validate(write(entries, 'pdt-vallex'));
  });

  test('VALLEX’s notation is printed as it was written', () => {
    const text = readFileSync(`${LEXICONS}/vallex-units.tsv`, 'utf8');
    const written = text
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split('\t')[4].trim().replace(/ +/g, ' '));
    expect(written.map((frame) => printNotation(parseSlots(frame)))).toEqual(written);
  });

  test('awkward text validates', () => validate(write(awkward, 'pdt-vallex')));
});
