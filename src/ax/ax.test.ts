import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { subtreeOf, childrenOf } from '../corpus/tree';
import { openLibrary } from '../pipeline/library';
import { readCases } from '../testing/case-file';
import { sentence } from '../testing/sentences';
import { compileGrammar } from './compile/compile';
import { constituencyOf, derivationOf } from './derivation';
import { printReading } from './run/reading';
import { runGrammar } from './run/run';

const SHORTCUTS =
  'shortcuts noun = [cat-noun], adj = [cat-adj], verb = [cat-verb], prep = [cat-prep] end\n';

const library = openLibrary({
  forms: '',
  grammars: [
    [
      'lent',
      'shortcut finite = [morfcat-verb(presfut)] procedure no_adjectives: rule --!-> [cat-adj] end end rule --!-> `.` end',
    ],
    ['circular', 'use "circular"'],
  ],
});

const compile = (text) =>
  compileGrammar(
    'test',
    text.startsWith('grammar') ? text.replace('\n', ` ${SHORTCUTS}`) : SHORTCUTS + text,
    library,
  );

function run(grammar, input) {
  const { program, diagnostics } = compile(grammar);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return runGrammar(program, sentence(input));
}

const printed = ({ readings, rejectedBy }) =>
  rejectedBy
    ? [`rejected by ${rejectedBy}`]
    : readings.map((r) => printReading(r).join(' ')).sort();

describe('running', () => {
  test.each(readCases(new URL('cases/running.txt', import.meta.url)))(
    '$name',
    ({ text, input, output }) => {
      expect(printed(run(text, input))).toEqual(output.split('\n').sort());
    },
  );

  test('a filter with nested loops answers on 200 words', () => {
    const words = 'pes/pes/NNMS1 '.repeat(200);
    expect(run('keep k: ((.*)*)* [cat-noun, agr-[num-pl]] end', words).rejectedBy).toBe('k');
  });

  test('too many readings are over budget', () => {
    const words = Array.from({ length: 30 }, (_, i) => `w${i}/w/NNMS1`).join(' ');
    expect(run('nondetphase rule thinning: --> noun end', words).overBudget.rule).toBe('thinning');
  });
});

describe('diagnostics', () => {
  test.each(readCases(new URL('cases/diagnostics.txt', import.meta.url)))(
    '$name',
    ({ text, diagnostics }) => {
      const found = compile(text).diagnostics.map(
        (d) => `${d.line}:${d.column}: ${d.severity}: ${d.message}`,
      );
      expect(found.join('\n')).toBe(diagnostics);
    },
  );
});

describe('trees', () => {
  const { furthest } = run(
    `rule phrase: out --!-> adj+ noun :: out.form = noun.form, out = [cat-phrase], amod(noun, adj) end
     rule past: verb \\gap --!-> aux {gap: .*} verb :: aux = \`jsem\`, aux(verb, aux) end`,
    'jsem/být/VB-S---1P zlého/zlý/AAMS4 malého/malý/AAMS4 psa/pes/NNMS4 viděl/vidět/VpYS',
  );

  test('links join the words that the items stand for', () => {
    expect(derivationOf(furthest).reductions.flatMap(({ arcs }) => arcs)).toEqual([
      { head: 3, dependent: 1, relation: 'amod' },
      { head: 3, dependent: 2, relation: 'amod' },
      { head: 4, dependent: 0, relation: 'aux' },
    ]);
    expect(derivationOf(furthest).remaining).toEqual([4, 3]);
  });

  test('the history is a constituency tree, with gaps', () => {
    const { parents, phrases } = constituencyOf(derivationOf(furthest), 'test');
    const wordsOf = (phrase) => subtreeOf(childrenOf(parents), 5 + phrase).slice(0, -1);
    expect(phrases.map((label, i) => [label, wordsOf(i)])).toEqual([
      ['phrase', [1, 2, 3]],
      ['past', [0, 4]],
    ]);
  });
});

describe('properties', () => {
  const LETTERS = { n: 'noun', a: 'adj', v: 'verb' };
  const TAGS = { n: 'NNMS1', a: 'AAMS1', v: 'VB-S' };
  const letter = fc.constantFrom('n', 'a', 'v');

  // The same pattern in AX, and as a regular expression over one letter a word.
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      letter.map((l) => [LETTERS[l], l]),
      letter.map((l) => [`!${LETTERS[l]}`, `[^${l}]`]),
      fc
        .tuple(tie('pattern'), tie('pattern'), fc.constantFrom('', '|'))
        .map(([a, b, by]) => [`(${a[0]} ${by} ${b[0]})`, `(?:${a[1]}${by}${b[1]})`]),
      fc
        .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}'), fc.boolean())
        .map(([a, count, lazy]) => [
          `(${a[0]})${lazy ? '<' : ''}${count}`,
          `(?:${a[1]})${count}${lazy ? '?' : ''}`,
        ]),
    ),
  }));
  const letters = fc.array(letter, { minLength: 1, maxLength: 6 }).map((all) => all.join(''));
  const wordsOf = (text) => [...text].map((l) => `${l}/${l}/${TAGS[l]}`).join(' ');

  test('a filter agrees with a regular expression', () => {
    fc.assert(
      fc.property(pattern, letters, ([ax, regex], text) => {
        const { rejectedBy } = run(`keep k: ${ax} end`, wordsOf(text));
        expect(rejectedBy === null).toBe(new RegExp(`^${regex}$`).test(text));
      }),
    );
  });

  test('a deterministic rule replaces what a regular expression finds first', () => {
    fc.assert(
      fc.property(pattern, letters, ([ax, regex], text) => {
        const [reading] = printed(run(`rule \`*\` --!-once-> ${ax} end`, wordsOf(text)));
        expect(reading.replaceAll(' ', '')).toBe(text.replace(new RegExp(regex), '*'));
      }),
    );
  });

  test('a damaged grammar gives diagnostics or a program that runs, never a crash', () => {
    // Each run that uses up the budget takes as long as a thousand others.
    const grammars = readCases(new URL('cases/running.txt', import.meta.url))
      .filter(({ output }) => !output.includes('over budget'))
      .map(({ text }) => text);
    const debris = fc.constantFrom(
      '',
      ...'[]{}()|!*.,;:"`\\=-<>'.split(''),
      ' end ',
      ' rule ',
      ' if ',
      ' x ',
    );
    fc.assert(
      fc.property(
        fc.constantFrom(...grammars),
        fc.nat(150),
        fc.nat(6),
        debris,
        (text, at, cut, put) => {
          const { program, diagnostics } = compile(text.slice(0, at) + put + text.slice(at + cut));
          if (program)
            expect(printed(runGrammar(program, sentence(wordsOf('aanv'))))).not.toEqual([]);
          else expect(diagnostics.some(({ line, column }) => line > 0 && column > 0)).toBe(true);
        },
      ),
      { numRuns: 2000 },
    );
  });
});
