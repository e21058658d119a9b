import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runGrammar } from '../ax/run/run';
import { LabelCounter } from '../corpus/labels';
import { importedTree } from '../corpus/tree';
import { NO_USER_LIBRARY, openLibrary } from '../pipeline/library';
import { loadGrammar } from '../pipeline/load-grammar';
import { readCorpus } from '../testing/bytes';
import { readCases } from '../testing/case-file';
import { pageOfManual } from '../testing/manual';
import { sentence } from '../testing/sentences';
import { Searched } from './attributes';
import { filterOfPattern } from './ax-pattern';
import { completionsAfter } from './completion';
import { keywordInContext } from './concordance';
import { readCriterion } from './criteria';
import { QueryError } from './query';
import { checkAttributes, readQuery } from './read-query';

const library = openLibrary(NO_USER_LIBRARY);
const SENTENCES = [
  sentence(`Dal/dát/VpYS---XR/0/root chlapci/chlapec/NNMS3/1/obl:arg starou/starý/AAFS4/5/amod
    hezkou/hezký/AAFS4/5/amod knihu/kniha_^(svazek)/NNFS4/1/obj/Functor=PAT a/a/J^/7/cc dám/dát/VB-S---1P/1/conj`),
  {
    ...sentence(
      'Aby/aby/J,/3/mark bych/být/Vc-S---1/3/aux hnal/hnát/VpYS---XR/0/root ženu/žena/NNFS4,VB-S---1P/3/obj ?/?/Z:/3/punct',
    ),
    id: 's2',
    extraLines: [{ position: 0, text: '1-2\tAbych\t_\t_\t_\t_\t_\t_\t_\t_' }],
  },
];
const labelsOf = (sentences) =>
  sentences
    .reduce((counter, each) => counter.add(each, importedTree(each).relations), new LabelCounter())
    .labels();

function search(text, sentences = SENTENCES) {
  const query = readQuery(text, library);
  checkAttributes(query, labelsOf(sentences));
  const hits = [];
  for (const each of sentences) {
    const searched = new Searched(each, importedTree(each));
    query.find(searched, (hit) => hits.push({ searched, hit }));
  }
  const found = hits.map(({ searched, hit }) =>
    keywordInContext(query, searched, hit)
      .match.flatMap(({ text, isMarked }) => (isMarked ? text.trim() : []))
      .join(' '),
  );
  return { query, hits, found };
}

describe.each(readCases(new URL('cases.txt', import.meta.url)))('$name', ({ name, text }) => {
  test.each(text.split('\n').map((line) => line.split(/ ([⇒✗]) ?/)))(
    '%s %s %s',
    (written, sign, outcome) => {
      if (sign === '✗') {
        const error = { language: name, message: expect.stringContaining(outcome) };
        return expect(() => search(written)).toThrow(expect.objectContaining(error));
      }
      const { query, found } = search(written.normalize('NFD'));
      expect([query.language, found.join(' | ')]).toEqual([name, outcome]);
    },
  );
});

test.each(['dát chlapec', 'hnát', '"', '@dat', '[lemma="hnát"] [form="ženu"]'])(
  'the filter of %s keeps the sentences with a hit',
  (text) => {
    const grammars = [['search', filterOfPattern(search(text).query.axPattern)]];
    const filter = loadGrammar('search', openLibrary({ grammars, forms: '' }));
    expect(SENTENCES.map((each) => !runGrammar(filter, each).rejectedBy)).toEqual(
      SENTENCES.map((each) => search(text, [each]).found.length > 0),
    );
  },
);

test.each([
  ['v:[lemma="dát"] n:[]', 'n.Case', ['Dat']],
  ['[upos="ADJ"] []', 'lemma', ['starý hezký', 'hezký kniha']],
  ['dát', 'word after', ['chlapci', '']],
  ['pattern { e: V -> N; N [upos=NOUN]; V [form=Dal] }', 'e.label', ['obl:arg', 'obj']],
])('the hits of %s have as their %s %j', (text, name, values) => {
  const { query, hits } = search(text);
  expect(
    hits.map(({ searched, hit }) => readCriterion(name, query).valueOf(searched, hit, '')),
  ).toEqual(values);
});

test.each([
  ['[le', 'lemma="'],
  ['[upos="NOUN" & Case="', 'Dat"'],
  ['pattern { V -[', 'obl:arg'],
  ['pattern { V [upos=VERB, ', 'Functor'],
  ['[cat-', 'noun'],
])('after %s comes %s', (typed, apply) => {
  expect(completionsAfter(typed, labelsOf(SENTENCES)).options).toContainEqual(
    expect.objectContaining({ apply }),
  );
});

test('a sequence has the hits that a regular expression over its letters has', () => {
  const count = fc.constantFrom('', '', '?', '*', '+', '{2}', '{0,2}', '{1,}');
  const { pattern } = fc.letrec((tie) => ({
    item: fc
      .tuple(
        fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom('a', 'b', '.'),
          tie('pattern').map((each) => `(${each})`),
        ),
        count,
      )
      .map((parts) => parts.join('')),
    pattern: fc
      .array(fc.array(tie('item'), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
      .map((ways) => ways.map((items) => items.join('')).join('|')),
  }));
  fc.assert(
    fc.property(pattern, fc.stringMatching(/^[ab]{1,5}$/), (expression, letters) => {
      const query = readQuery(expression.replace(/[ab]/g, '"$&"').replaceAll('.', '[]'), library);
      const found = [];
      query.find(new Searched(sentence([...letters].join(' '))), ({ from, to }) =>
        found.push([from, to]),
      );
      const stretches = [...letters].flatMap((_, from) =>
        [...letters.slice(from)].map((_, i) => [from, from + i + 1]),
      );
      expect(found).toEqual(
        stretches.filter((each) => new RegExp(`^(?:${expression})$`).test(letters.slice(...each))),
      );
    }),
  );
});

test('a damaged query gives hits or an error with its place', () => {
  const queries = readCases(new URL('cases.txt', import.meta.url)).flatMap(({ text }) =>
    text.split('\n').map((line) => line.split(/ [⇒✗]/)[0]),
  );
  const debris = fc.constantFrom('', ...'[]{}()"\'\\|&!*.,;:<>=-@%$ ', 'constructor');
  fc.assert(
    fc.property(
      fc.constantFrom(...queries),
      fc.nat(50),
      fc.nat(3),
      debris,
      (text, at, cut, put) => {
        const damaged = text.slice(0, at) + put + text.slice(at + cut);
        try {
          for (const { hit } of search(damaged).hits) expect(hit.from).toBeLessThan(hit.to);
        } catch (error) {
          if (!(error instanceof QueryError)) throw error;
          expect(error.span.to).toBeLessThanOrEqual(damaged.length);
        }
      },
    ),
    { numRuns: 400 },
  );
});

describe('the examples of docs/search.md', async () => {
  const { sentences } = await readCorpus(readFileSync('public/demo/treebank.conllu'));
  const rows = [...pageOfManual('search.md').matchAll(/^\| `(.*?)` +\|.*\| (\d+), _(.*)_ +\|$/gm)];

  test.each(
    rows.map(([, query, count, first]) => [query.replaceAll('\\|', '|'), Number(count), first]),
  )('%s has %i hits, first “%s”', (query, count, first) => {
    const { found } = search(query, sentences);
    expect([found.length, found[0]]).toEqual([count, first]);
  });
});
