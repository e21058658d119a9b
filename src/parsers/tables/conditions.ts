import { didYouMean } from '../../ax/compile/diagnostic';
import { pieceOf, type Token } from '../../ax/compile/line-tokens';
import { VOCABULARY } from '../../corpus/vocabulary';
import { BoundedMemo } from '../../common/bounded-memo';
import { allowedAt, project } from '../../unification/paths';
import { optionsOf, path, type Path, type Structure } from '../../unification/structure';
import { unifiable } from '../../unification/unify';
import { fail } from './reader';

export type Lists = ReadonlyMap<string, readonly string[]>;

/** One analysis of a word. The open-class values are kept apart, so tests on tags are memoised. */
export interface Candidate {
  readonly index: number;
  readonly features: Structure;
  readonly cat: string;
  readonly lemma: string;
  /** In lower case. */
  readonly form: string;
  readonly proper: string;
}

/** The relations and the lemmas of the dependents that a phrase's head has so far. */
export interface Dependents {
  readonly has: readonly string[];
  readonly with: readonly string[];
}

/** What stands in the brackets of `N[case=nom|aku has!=det agree=num]`. */
export interface Conditions {
  readonly ofWord: readonly Test<Candidate>[];
  readonly ofPhrase: readonly Test<Dependents>[];
  readonly agreement?: Agreement;
}

interface Test<T> {
  readonly text: string;
  readonly holds: (tested: T) => boolean;
}

export interface Agreement {
  readonly paths: readonly Path[];
  readonly holds: (a: Candidate, b: Candidate) => boolean;
}

const AGREEING = ['case', 'gend', 'num', 'pers'];
const MAX_STRUCTURES = 10_000;

/** The attributes with a closed set of values. */
const VALUES = new Map([...VOCABULARY].filter(([, values]) => values.length > 0)).set(
  'agree',
  AGREEING,
);

export const ATTRIBUTES = [...VALUES.keys(), 'lemma', 'form', 'has', 'with'];

const pathOf = (name: string) => path(AGREEING.includes(name) ? `agr.${name}` : name);

/** From `a|"b"|@list`. */
export function readValues(token: Token, lists: Lists): string[] {
  const value = /"((?:\\.|[^"\\])*)"|[^|"]+/g;
  if (!/^x(\|x)*$/.test(token.text.replace(value, 'x'))) {
    fail(token, 'Expected values parted by "|". Put one with a space, "|" or "]" in quotes.');
  }
  return [...token.text.matchAll(value)].flatMap(({ 0: text, 1: quoted, index }) => {
    if (quoted !== undefined) return quoted.replace(/\\(.)/g, '$1');
    if (!text.startsWith('@')) return text;
    const name = text.slice(1);
    const problem = () => `There is no list "${name}".${didYouMean(name, lists.keys())}`;
    return lists.get(name) ?? fail(pieceOf(token, index, text), problem());
  });
}

export function readConditions(inside: Token, lists: Lists): Conditions {
  const ofWord: Test<Candidate>[] = [];
  const ofPhrase: Test<Dependents>[] = [];
  let agreement: Agreement | undefined;
  for (const { 0: text, index } of inside.text.matchAll(/(?:"(?:\\.|[^"\\])*"|\S)+/g)) {
    const token = pieceOf(inside, index, text);
    const [, name = '', sign = '', rest = ''] =
      /^(\w+)(!?=)(.+)$/.exec(text) ?? fail(token, 'Expected a condition, such as case=nom|aku.');
    if (!ATTRIBUTES.includes(name)) {
      fail(token, `There is no attribute "${name}".${didYouMean(name, ATTRIBUTES)}`);
    }
    const valuesToken = pieceOf(token, name.length + sign.length, rest);
    const values = readValues(valuesToken, lists);
    const known = VALUES.get(name);
    const stray = known && values.find((value) => !known.includes(value));
    if (known && stray !== undefined) {
      const hint = didYouMean(stray, known) || ` It has ${known.join(', ')}.`;
      fail(valuesToken, `"${name}" has no value "${stray}".${hint}`);
    }
    const wanted = new Set(name === 'form' ? values.map((form) => form.toLowerCase()) : values);
    const isWanted = (value: string) => wanted.has(value);
    const is = sign === '=';
    if (name === 'agree') {
      if (!is || agreement) fail(token, 'Write agreement once, as in agree=case|gend|num.');
      agreement = agreementIn(values.map(pathOf));
    } else if (name === 'has' || name === 'with') {
      ofPhrase.push({ text, holds: (phrase) => phrase[name].some(isWanted) === is });
    } else if (name === 'lemma' || name === 'form' || name === 'proper') {
      ofWord.push({ text, holds: (word) => isWanted(word[name]) === is });
    } else {
      const place = pathOf(name);
      const holds = remembered((features) =>
        optionsOf(allowedAt(features, place)).some((o) => o.kind !== 'matrix' && isWanted(o.text)),
      );
      ofWord.push({ text, holds: ({ features }) => holds(features) === is });
    }
  }
  return { ofWord, ofPhrase, agreement };
}

function agreementIn(paths: readonly Path[]): Agreement {
  const part = remembered((features) => project(features, paths));
  return { paths, holds: (a, b) => unifiable(part(a.features), part(b.features)) };
}

function remembered<T>(compute: (features: Structure) => T): (features: Structure) => T {
  const memo = new BoundedMemo<Structure, T>(MAX_STRUCTURES);
  return (features) => memo.get(features, compute);
}
