import fc from 'fast-check';
import { expect } from 'vitest';
import { findCycle, ROOT, type Tree } from '../corpus/tree';
import { sentence } from './sentences';

export function parserOf(language, source: string) {
  const { parser, diagnostics } = language.compile('test', source);
  expect(diagnostics).toEqual([]);
  return parser;
}

export const problemsOf = (language, source: string) =>
  language.compile('test', source).diagnostics.map((d) => `${d.line}:${d.column} ${d.message}`);

/** `head(relation=dependent …)` for dependencies, `LABEL(part …)` for constituents. */
export function bracketed({ words }, { parents, relations, phrases }: Tree): string {
  const firstWord = (node: number) =>
    node < words.length ? node : Math.min(...below(node).map(firstWord));
  const below = (node: number) => [...parents.keys()].filter((each) => parents[each] === node);
  const print = (node: number): string => {
    const parts = below(node)
      .sort((a, b) => firstWord(a) - firstWord(b))
      .map(
        (each) => (/^(punct)?$/.test(relations[each]) ? '' : `${relations[each]}=`) + print(each),
      );
    const label = words[node]?.form ?? phrases[node - words.length];
    return parts.length > 0 ? `${label}(${parts.join(' ')})` : label;
  };
  return print(parents.indexOf(ROOT));
}

export function expectOneTree({ parents }: Tree) {
  expect(parents.filter((parent) => parent === ROOT)).toHaveLength(1);
  expect(findCycle(parents)).toBeUndefined();
}

const WORDS = `starý/starý/AAIS1,AAIS4 dům/dům/NNIS1,NNIS4 je/být/VB-S---3P,PPXP4 musí/muset/VB-S---3P
  se/se/P7-X4,RV--7 v/v/RR--6 lese/les/NNIS6 být/být/Vf a/a/J^ že/že/J, který/který/P4YS1 , . „ “`;

export const anySentence = fc
  .array(fc.constantFrom(...WORDS.split(/\s+/)), { minLength: 1, maxLength: 14 })
  .map((words) => sentence(words.join(' ')));

export function expectSoundParse(parser, input) {
  const { trees, constituency, steps, uses } = parser.explain(input);
  expect(parser.parse(input).trees).toEqual(trees);
  expectOneTree(trees[0]);
  expectOneTree(constituency());
  for (const { rule } of uses) expect(parser.rules[rule]).toBeDefined();
  for (const step of steps().flatMap((each) => [each, ...(each.below?.() ?? [])])) {
    expect(step.text).not.toContain('undefined');
  }
}

/** A damaged table is refused with a place in its text, or else parses any sentence. */
export function expectToSurviveDamage(language, source: string) {
  const debris = fc.constantFrom(
    ...`[ ] " ' : ^ | @ # _ * ! = -> ... if N V \n`.split(' '),
    ' ',
    '',
  );
  const damages = fc.array(fc.tuple(fc.nat(), fc.nat(8), debris), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(damages, anySentence, (all, input) => {
      const text = all.reduce((text, [place, cut, put]) => {
        const at = place % text.length;
        return text.slice(0, at) + put + text.slice(at + cut);
      }, source);
      const { parser, diagnostics } = language.compile('test', text);
      for (const { from, line } of diagnostics) {
        expect(text.slice(0, from).split('\n')).toHaveLength(line);
      }
      if (parser) expectSoundParse(parser, input);
      else expect(diagnostics.map(({ severity }) => severity)).toContain('error');
    }),
  );
}
