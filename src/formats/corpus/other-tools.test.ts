// The same two sentences, as other people's programs write them.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lemmaOf, pragueTagOf } from '../../corpus/morphology';
import { textOf } from '../../corpus/tokens';
import { expectToSurviveConversion, fuzz, readFiles } from '../../testing/bytes';
import { lacksShared, sharedPath } from '../../testing/shared';

const SENTENCES = [
  `Kočka kočka NOUN NNFS1-----A---- Case=Nom|Gender=Fem|Number=Sing 2 nsubj
   číhá číhat VERB VB-S---3P-AA--- Mood=Ind|Number=Sing|Person=3|VerbForm=Fin 0 root
   na na ADP RR--4---------- Case=Acc 4 case
   myš myš NOUN NNFS4-----A---- Case=Acc|Gender=Fem|Number=Sing 2 obl:arg
   . . PUNCT Z:------------- _ 2 punct`,
  `Řekni říci VERB Vi-S---2--A---- Mood=Imp|Number=Sing|VerbForm=Fin 0 root
   , , PUNCT Z:------------- _ 4 punct
   " " PUNCT Z:------------- _ 4 punct
   kdy kdy ADV Db------------- PronType=Int 1 ccomp
   ! ! PUNCT Z:------------- _ 1 punct`,
].map((text, s) =>
  text.split('\n').map((line, i) => {
    const [form, lemma, upos, tag, feats, head, relation] = line.trim().split(' ');
    return {
      s: s + 1,
      id: i + 1,
      row: 5 * s + i,
      form,
      lemma,
      upos,
      tag,
      feats,
      head: +head,
      relation,
    };
  }),
);
const WORDS = SENTENCES.flat();

const read = (text, options?, partLength?) => readFiles({ file: text }, options, partLength);
const quoted = (cell) => `"${String(cell).replaceAll('"', '""')}"`;
const whereNeeded = (cell) => (/[",]/.test(cell) ? quoted(cell) : cell);
const asR = (cell) => (cell === '_' ? 'NA' : typeof cell === 'number' ? cell : quoted(cell));
const rows = (words, cellsOf, mark = '\t', spell = (cell) => cell) =>
  words.map((word) => `${cellsOf(word).map(spell).join(mark)}\n`).join('');
const blocks = (cellsOf, before = '', after = '\n') =>
  SENTENCES.map((words) => before + rows(words, cellsOf) + after).join('');
const vertical = (cellsOf) => blocks(cellsOf, '<s>\n', '</s>\n');
const parentOf = (w) => SENTENCES[w.s - 1][w.head - 1];
const xml = (text) => text.replaceAll('"', '&quot;');
const spelledOut = ({ tag }) =>
  'POS SubPOS Gen Num Cas PGe PNu Per Ten Gra Neg Voi'
    .split(' ')
    .flatMap((name, i) => (tag[i] === '-' ? [] : `${name}=${tag[i]}`));
const treexNode = (w) =>
  `<LM id="n${w.row}"><form>${w.form}</form><lemma>${w.lemma}</lemma><tag>${w.tag}</tag><ord>${w.id}</ord>
   <conll><deprel>${w.relation}</deprel></conll>${treexChildren(w.s, w.id)}</LM>`;
const treexChildren = (s, id) =>
  `<children>${SENTENCES[s - 1]
    .filter(({ head }) => head === id)
    .map(treexNode)
    .join('')}</children>`;

const WITH_TREES = {
  'R’s udpipe, by write.csv': [
    'table',
    '"","doc_id","paragraph_id","sentence_id","sentence","token_id","token","lemma","upos","xpos","feats","head_token_id","dep_rel","deps","misc"\n' +
      rows(
        WORDS,
        (w) => [
          `${w.row + 1}`,
          `doc${w.s}`,
          1,
          1,
          'Jedna, dvě.',
          `${w.id}`,
          w.form,
          w.lemma,
          w.upos,
          w.tag,
          w.feats,
          `${w.head}`,
          w.relation,
          '_',
          '_',
        ],
        ',',
        asR,
      ),
  ],
  'R’s write.table, with no name above the row numbers': [
    'table',
    '"sentence_id" "token" "lemma" "xpos" "head_token_id" "dep_rel"\n' +
      rows(
        WORDS,
        (w) => [`${w.row + 1}`, w.s, w.form, w.lemma, w.tag, w.head, w.relation],
        ' ',
        (cell) => `"${String(cell).replace('"', '\\"')}"`,
      ),
  ],
  'spaCy through pandas, counting from 0 through the document': [
    'table',
    ',sent_id,text,lemma_,pos_,tag_,morph,dep_,head_i\n' +
      rows(
        WORDS,
        (w) => [
          w.row,
          w.s,
          w.form,
          w.lemma,
          w.upos,
          w.tag,
          w.feats,
          w.relation.replace('root', 'ROOT'),
          (parentOf(w) ?? w).row,
        ],
        ',',
        whereNeeded,
      ),
  ],
  'spaCy, counting from 0 in each sentence': [
    'table',
    'sent\ti\ttext\tlemma\ttag\tdep\thead\n' +
      rows(
        WORDS,
        (w) => [w.s, w.id - 1, w.form, w.lemma, w.tag, w.relation, (w.head || w.id) - 1],
        '\t',
        whereNeeded,
      ),
  ],
  'Stanza through pandas, with no sentence ids': [
    'table',
    'id;text;lemma;upos;xpos;feats;head;deprel;start_char\n' +
      rows(
        WORDS,
        (w) => [
          w.id,
          w.form,
          w.lemma,
          w.upos,
          w.tag,
          w.feats.replace('_', ''),
          `${w.head}.0`,
          w.relation,
          7 * w.row,
        ],
        ';',
        whereNeeded,
      ),
  ],
  'ParlaMint’s vertical': [
    'vertical',
    vertical((w) => [
      w.form,
      w.form,
      w.lemma,
      w.upos,
      w.feats.replaceAll('|', ' '),
      `w${w.id}`,
      w.relation,
      parentOf(w)?.lemma ?? '-',
      parentOf(w)?.upos ?? '-',
      w.head ? `w${w.head}` : '-',
      w.tag,
    ]),
  ],
  'CoNLL 2009, with predicted columns only': [
    'conll2009',
    blocks((w) => [
      w.id,
      w.form,
      '_',
      w.lemma,
      '_',
      w.tag[0],
      '_',
      spelledOut(w).slice(1).join('|'),
      '_',
      w.head,
      '_',
      w.relation,
      '_',
      '_',
      '_',
    ]),
  ],
  'CoNLL-U Plus': [
    'conllu-plus',
    '# global.columns = ID FORM XPOS LEMMA PARSEME:MWE HEAD DEPREL\n' +
      blocks((w) => [w.id, w.form, w.tag, w.lemma, '*', w.head, w.relation]),
  ],
  'CoNLL-U with spaces for tabs': [
    'conllu',
    blocks((w) => [
      w.id,
      w.form,
      w.lemma,
      w.upos,
      w.tag,
      w.feats,
      w.head,
      w.relation,
      '_',
      '_',
    ]).replaceAll('\t', '  '),
  ],
  'CoNLL-U with empty cells': [
    'conllu',
    blocks((w) => [
      w.id,
      w.form,
      w.lemma,
      w.upos,
      w.tag,
      w.feats.replace('_', ''),
      w.head,
      w.relation,
      '',
      '',
    ]),
  ],
  'ParlaMint’s TEI': [
    'tei',
    `<TEI><text>\n${SENTENCES.map(
      (words, s) =>
        `<s xml:id="s${s}"><!-- <w> -->${words
          .map(
            (w) =>
              `<name><w xml:id="w${w.row}" lemma="${xml(w.lemma)}" msd="UposTag=${w.upos}" ana="pdt:${w.tag}">${w.form}</w></name>\n`,
          )
          .join('')}<linkGrp type="UD-SYN">${words
          .map(
            (w) =>
              `<link ana="ud-syn:${w.relation.replace(':', '_')}" target="#${w.head ? `w${parentOf(w).row}` : `s${s}`} #w${w.row}"/>`,
          )
          .join('')}</linkGrp></s>\n`,
    ).join('')}</text></TEI>\n`,
  ],
  TEITOK: [
    'tei',
    `<TEI>\n${SENTENCES.map(
      (words) =>
        `<s>${words
          .map(
            (w) =>
              `<tok id="w${w.row}" lemma="${xml(w.lemma)}" xpos="${w.tag}" deprel="${w.relation}"${w.head ? ` head="w${parentOf(w).row}"` : ''}>${w.form}</tok> `,
          )
          .join('')}</s>\n`,
    ).join('')}</TEI>\n`,
  ],
  'Treex, beside a translation': [
    'treex',
    `<treex_document><bundles>\n${[1, 2]
      .map(
        (
          s,
        ) => `<LM><zones><zone language="en"><trees><a_tree><children><form>Hi</form><ord>1</ord></children></a_tree></trees></zone>
        <zone language="cs"><trees><a_tree id="a${s}"><ord>0</ord>${treexChildren(s, 0)}</a_tree></trees></zone></zones></LM>\n`,
      )
      .join('')}</bundles></treex_document>\n`,
  ],
};

const attributes = (words) =>
  words.map(({ form, lemma, tag }) => `${form}/${lemma}/${tag}`).join(' ');
const WITHOUT_TREES = {
  'a table with sentence ids and no header': [
    'vertical',
    rows(WORDS, (w) => [`s${w.s}`, w.form, w.lemma, w.tag]),
  ],
  'a table with empty rows inside its sentences': [
    'table',
    `sid,word,lemma,tag\n${rows(WORDS, (w) => [w.s, w.form, w.lemma, w.tag], ',', whereNeeded).replace('\n', '\n \n,,,\n')}`,
  ],
  'a quoted table with no header': [
    'table',
    rows(WORDS, (w) => [w.form, w.lemma, w.tag], '\t', quoted),
  ],
  'a CSV with no header': ['table', rows(WORDS, (w) => [w.form, w.lemma, w.tag], ',', quoted)],
  'a table whose heads are words': [
    'table',
    `text,lemma,tag,dep,head\n${rows(WORDS, (w) => [w.form, w.lemma, w.tag, w.relation, (parentOf(w) ?? w).form], ',', whereNeeded)}`,
  ],
  'tags with their positions named': [
    'vertical',
    blocks((w) => [w.form, w.lemma, spelledOut(w).join('|')]),
  ],
  'a tagger’s chain of heads': [
    'conllu',
    blocks((w) => [w.id, w.form, w.lemma, w.upos, w.tag, w.feats, w.id - 1, '_', '_', '_']),
  ],
  'heads that are all 0': [
    'conllu',
    blocks((w) => [w.id, w.form, w.lemma, w.upos, w.tag, w.feats, 0, 'dep', '_', '_']),
  ],
  'a concordance whose contexts reach into other sentences': [
    'kontext',
    rows(
      [
        [0, 1],
        [0, 3],
        [0, 5],
      ],
      ([from, hit]) => [
        '#1',
        attributes(WORDS.slice(from, hit)),
        attributes([WORDS[hit]]),
        attributes(WORDS.slice(hit + 1)),
      ],
      ';',
      quoted,
    ),
  ],
};

describe.each([
  ...Object.entries(WITH_TREES).map(([name, sample]) => [name, ...sample, true]),
  ...Object.entries(WITHOUT_TREES).map(([name, sample]) => [name, ...sample, false]),
])('%s', (_, format, text, hasTrees) => {
  test('is read for what it says', async () => {
    const { sentences, problems, ...found } = await read(text);
    expect([found.format, problems.filter(({ outcome }) => outcome !== 'repaired')]).toEqual([
      format,
      [],
    ]);
    const describe = (w) =>
      [
        w.form,
        lemmaOf(w),
        pragueTagOf(w.form, w.analyses[0]),
        w.head,
        w.relation.toLowerCase(),
      ].join(' ');
    expect(sentences.map(({ words }) => words.map(describe))).toEqual(
      SENTENCES.map((words) =>
        words.map((w) =>
          [w.form, w.lemma, w.tag, ...(hasTrees ? [w.head, w.relation] : [-1, ''])].join(' '),
        ),
      ),
    );
    expect(sentences[0].id).not.toBe(sentences[1].id);
    await expectToSurviveConversion(sentences);
  });

  test('gives a result or a diagnostic when damaged', () => fuzz({ file: text }, 150));
});

test('a long table is cut between sentences, and each part knows the columns', async () => {
  const many = Array.from({ length: 60 }, (_, i) =>
    WORDS.map((w) => ({ ...w, s: 2 * i + w.s })),
  ).flat();
  const text = `tag,sid,word,lemma\n${rows(many, (w) => [w.tag, w.s, w.form, w.lemma], ',', whereNeeded)}`;
  const { sentences } = await read(text, {}, 700);
  expect(sentences).toHaveLength(120);
  expect(sentences).toEqual((await read(text)).sentences);
});

test('a table’s multiword tokens stay, and its tokens of white space go', async () => {
  const { sentences, problems } = await read(
    'token_id,token,lemma,upos,head_token_id,dep_rel\n1,"\n",NA,SPACE,4,dep\n2-3,Abys,NA,NA,NA,NA\n' +
      '2,Aby,aby,SCONJ,4,mark\n3,bys,být,AUX,4,aux\n4,spal,spát,VERB,0,root\n',
  );
  expect(textOf(sentences[0])).toBe('Abys spal');
  expect(sentences[0].words.map(({ head }) => head)).toEqual([3, 3, 0]);
  expect(problems).toMatchObject([
    { outcome: 'repaired', cause: expect.stringContaining('white space') },
  ]);
});

test('a concordance of bare words leaves them to the tagger, and a slash can be a word', async () => {
  const bare = await read(
    '"a","Včera večer nám","dala","velký dort . Pak šla"\n"b","Kdo ti to","dal","?"\n',
  );
  expect(bare.sentences.map(textOf)).toEqual([
    'Včera večer nám dala velký dort .',
    'Kdo ti to dal ?',
  ]);
  const slashes = await read(
    `"a";"${attributes(SENTENCES[0].slice(0, 3))}";"km/h/km/h/NNXXX-----A---8";"////Z:-------------"\n`,
  );
  expect(slashes.sentences[0].words.slice(3).map(lemmaOf)).toEqual(['km/h', '/']);
});

test('sentences on one line have ids of their own, wherever the file is cut', async () => {
  const line =
    '<sentence><token lemma="pršet" tag="VB-S---3P-AA---">Prší</token></sentence> '.repeat(40);
  const ids = async (partLength?) =>
    (await read(line, {}, partLength)).sentences.map(({ id }) => id);
  expect(new Set(await ids()).size).toBe(40);
  expect(await ids(300)).toEqual(await ids());
});

test('TEI that is not annotated is refused with advice', async () => {
  await expect(read('<TEI><text><u>Dobrý den.</u></text></TEI>')).rejects.toThrow(/annotated/);
});

test.skipIf(lacksShared)('the parliament’s sample', async () => {
  const { sentences, problems } = await read(
    readFileSync(sharedPath('data/formats/tei/parczech.ana.xml.gz')),
  );
  const words = sentences.flatMap((each) => each.words);
  expect([sentences.length, words.length, problems]).toEqual([62, 1015, []]);
  expect(words.every(({ head }) => head >= 0)).toBe(true);
  expect(sentences.map(textOf).join(' ')).toContain('Aby byla zaznamenána naše účast, tak');
});
