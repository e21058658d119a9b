import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lexemeOf, lexemesOf } from '../../lexicon/entries/lexeme';
import { compareEntries } from '../../lexicon/entries/order';
import { GIVING } from '../../testing/lexemes';
import { entry, frame } from '../../testing/lexicon';
import { DICTIONARY_FORMATS, parseDictionary } from './formats';

const READABLE = ['json', 'tsv', 'vallex', 'pdt-vallex'];
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const read = (text) => parseDictionary(text).entries;
const write = (entries, format) => DICTIONARY_FORMATS[format].write(entries);

/** Without the ids that only JSON carries. */
const content = (entries) =>
  entries.toSorted(compareEntries).map((each) => ({
    ...each,
    id: '',
    frames: each.frames.map((f) => ({ ...f, examples: f.examples.map(({ text }) => text) })),
  }));
const outline = (entries) =>
  lexemesOf(entries).flatMap(({ units }) =>
    units.map(({ copies }) =>
      copies.map((c) => `${c.entry.lemma} ${c.frame.gloss}`.trim()).join(' + '),
    ),
  );

const changed = (change) => GIVING.map((each, i) => ({ ...each, ...change(each, i) }));
const LEXEMES = {
  'aspect partners': GIVING,
  'two of one aspect': changed(() => ({ aspect: 'pf' })),
  'no aspects': changed(() => ({ aspect: '' })),
  'homographs and reflexives': changed((_, i) => ({
    homograph: i * 2,
    reflexive: i ? '(si)' : 'se',
  })),
  'a gloss that looks like a label': changed(({ frames }) => ({
    frames: frames.map((f) => ({ ...f, gloss: `${f.gloss} pf: x`.trim() })),
  })),
  'a partner with no frame': changed(({ frames }, i) => ({ frames: i ? [] : frames })),
  'units in two orders': changed(({ frames }, i) => ({ frames: i ? frames.toReversed() : frames })),
  'one lemma of two': GIVING.slice(1),
};

test.each(READABLE.flatMap((format) => Object.keys(LEXEMES).map((name) => [name, format])))(
  'a lexeme with %s returns unchanged through %s',
  (name, format) => {
    expect(content(read(write(LEXEMES[name], format)))).toEqual(content(LEXEMES[name]));
  },
);

test('VALLEX text has a shared unit once, as VALLEX writes it', () => {
  expect(write(GIVING, 'vallex')).toContain(`  : id: give
  ~ pf: dát impf: dávat
  + ACT(1;obl) ADDR(3;obl) PAT(4;obl)
    -synon: pf: darovat
    -synon: impf: rozdávat
    -example: pf: Dal mu klíč.
    -example: dát si dárky
    -recipr: ACT-ADDR
  : id: let
  ~ pf: dát
`);
});

test('the table keeps a row for each lemma and unit, and its new columns come last', () => {
  const [header, ...rows] = write(GIVING, 'tsv')
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split('\t'));
  expect(header.join(' ')).toMatch(
    /lemma homograph aspect number frame gloss examples notes status author id partners pos entry_notes lexeme control recipr reflex diat class lvc$/,
  );
  expect(rows.map((row) => `${row[0]} ${row[10]}`).join()).toBe(
    'dát give,dát let,dát put,dávat give,dávat put,dávat show',
  );
});

test('the web page has one article for a lexeme, and says what is limited', () => {
  const html = write(GIVING, 'html');
  expect(html.match(/<article>/g)).toHaveLength(1);
  for (const text of [
    'only dát<',
    'dávat: rozdávat',
    'dát: Dal mu klíč.',
    'control: ACT · diat: deagent, passive',
  ])
    expect(html).toContain(text);
});

test('VALLEX’s own lexemes are read with their limits and attributes', () => {
  const entries = read(`* ŘÍKAT, ŘÍCI/ŘÍCT
 ~ impf: říkat pf: říci/říct
 + ACT(1;obl) EFF(4;obl)
  -synon: impf: sdělovat pf: sdělit
  -rcp: ACT-ADDR
  -diat1: deagent
  -diat2: passive
  -use: prim
 ~ impf: říkat
 + ACT(1;obl) PAT(3;obl)
`);
  expect(outline(entries)).toEqual(['říci sdělit + říct sdělit + říkat sdělovat', 'říkat']);
  expect(lexemeOf(entries).units[0].frame).toMatchObject({
    recipr: 'ACT-ADDR',
    diat: 'deagent; passive',
    notes: 'use: prim',
  });
});

test('VALLEX’s XML gives lexemes and attributes', () => {
  const entries =
    read(`<lexeme><lexical_forms><mlemma coindex="impf">dovolovat</mlemma><mlemma coindex="pf">dovolit</mlemma></lexical_forms>
<blu id="b"><control>ADDR</control><rcp type="ACT-ADDR">dovolili si to</rcp><class>communication</class></blu></lexeme>`);
  expect(outline(entries)).toEqual(['dovolit + dovolovat']);
  expect(entries[0].frames[0]).toMatchObject({
    control: 'ADDR',
    recipr: 'ACT-ADDR',
    class: 'communication',
  });
});

test.each(['bra\nt', 'a\r\n+ b', 'a/b', 'a, b', 'pf: x', 'Karel IV', 'NATO', '123'])(
  'the lemma %j comes back from VALLEX text as one entry',
  (lemma) => {
    const odd = { ...entry('x', [frame('f\n1', 'ACT(1)')], { aspect: 'pf' }), lemma };
    expect(read(write([odd], 'vallex'))).toMatchObject([
      { lemma: lemma.replace(/\s+/g, ' '), aspect: 'pf', frames: [{ id: 'f 1' }] },
    ]);
  },
);

test('units of VALLEX in a file of version 1 become a lexeme, and are not widened', () => {
  expect(outline(read(fixture('version-1-partners.json')))).toEqual([
    'vracet + vrátit',
    'vrátit',
    'zůstat',
  ]);
  expect(read(fixture('version-1-partners.json')).map(({ lexeme }) => lexeme)).toEqual([
    'vracet, vrátit',
    'vracet, vrátit',
    undefined,
  ]);
});

test('a file of version 2 opens, and is written back the same', () => {
  const text = fixture('version-2.json');
  expect(lexemeOf(read(text)).units[0].frame).toMatchObject({
    recipr: 'ACT-ADDR',
    rules: ['4 klíč'],
  });
  expect(write(read(text), 'json')).toBe(text);
});
