import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runGrammar } from '../ax/run/run';
import { NO_USER_LIBRARY, openLibrary } from '../pipeline/library';
import { loadGrammar } from '../pipeline/load-grammar';
import { sentence } from '../testing/sentences';
import { groupHits, keywordInContext } from './concordance';
import { compileSearch, filterOfSearch } from './search';

const library = openLibrary(NO_USER_LIBRARY);
const text = sentence(`Dal/dát/VpYS---XR chlapci/chlapec/NNMS3 starou/starý/AAFS4 hezkou/hezký/AAFS4
  knihu/kniha/NNFS4 a/a/J^ " dám/dát/VB-S---1P ?`);
const hitsOf = (query) =>
  compileSearch(query, library)(text).map((stretch) => ({ file: '', sentence: text, stretch }));

test.each([
  ['dát', ['Dal', 'dám']],
  ['dal', ['Dal']],
  ['dát chlapec', ['Dal chlapci']],
  ['starou'.normalize('NFD'), ['starou']],
  ['"', ['"']],
  ['?', ['?']],
  ['noun', []],
  ['(noun)', ['chlapci', 'knihu']],
  ['(adjective* noun) ', ['chlapci', 'starou hezkou knihu']],
  ['[lemma-"dát"] .* (noun /\\ aku)', ['Dal chlapci starou hezkou knihu']],
  ['^ [cat-verb]', ['Dal']],
  ['[cat-adj]*', ['starou hezkou']],
])('%s finds %j, and its filter keeps the sentence if so', (query, found) => {
  expect(hitsOf(query).map((hit) => keywordInContext(hit).match)).toEqual(found);
  const saved = openLibrary({ grammars: [['search', filterOfSearch(query)]], forms: '' });
  expect(runGrammar(loadGrammar('search', saved), text).rejectedBy).toBe(
    found.length > 0 ? null : 'not found',
  );
});

test('a faulty expression is told its error', () => {
  expect(() => hitsOf('(nuon)')).toThrow(/Did you mean "noun"/);
});

test('any query gives hits or a message', () => {
  const query = fc.array(
    fc.constantFrom(...'[ ] ( ) " \\ # * . end noun dát ` :: | !'.split(' '), ' '),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(query, (parts) => {
      try {
        expect(hitsOf(parts.join('')).every(({ stretch: [from, to] }) => from < to)).toBe(true);
      } catch (error) {
        expect(error.constructor).toBe(Error);
      }
    }),
    { numRuns: 40 },
  );
});

test('hits are grouped in Czech order', () => {
  expect(groupHits(hitsOf('[cat-noun;adj]'), 'lemma').map(([lemma]) => lemma)).toEqual([
    'hezký',
    'chlapec',
    'kniha',
    'starý',
  ]);
});
