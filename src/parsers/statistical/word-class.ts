import { AGR } from '../../corpus/attributes';
import type { Morphology } from '../../corpus/morphology';
import { BoundedMemo } from '../../common/bounded-memo';
import { allowedAt, project } from '../../unification/paths';
import { printStructure } from '../../unification/print';
import { path, type Structure } from '../../unification/structure';
import { unifiable } from '../../unification/unify';

/** What the parser sees of a tag, which is the same whatever the tagset. */
export interface WordClass {
  readonly cat: string;
  readonly subclass: string;
  /** Empty unless exactly one is possible. */
  readonly case: string;
  readonly gender: string;
  readonly number: string;
  readonly person: string;
  readonly isFinite: boolean;
  readonly isRelative: boolean;
  readonly agr: Structure;
}

/** Subclasses that only some tagsets tell apart, and rare ones that behave like common ones. */
const MERGED: readonly (readonly [RegExp, string])[] = [
  [/^prep/, 'prep'],
  [/^pron\(pers/, 'pron(pers)'],
  [/^pron\(refl/, 'pron(refl)'],
  [/^pron\(poss/, 'pron(poss)'],
  [/^pron\((jenz|coz)/, 'pron(jenz)'],
  [/^pron\((kdo|co)/, 'pron(kdo)'],
  [/^numer\((low|high|generic|jedny)/, 'numer(cardinal)'],
  [/^numer\((indef|kolik)\)/, 'numer(indef)'],
  [/^verb\(presfut/, 'verb(presfut)'],
  [/^verb\(particactive/, 'verb(particactive)'],
  [/^verb\(transgr/, 'verb(transgr)'],
  [/^unknown\(noun_abbreviation/, 'noun(noun)'],
  [/^(unknown|other)/, 'unknown'],
];

const classes = new WeakMap<Morphology, WordClass>();

export function wordClassOf(morphology: Morphology): WordClass {
  let found = classes.get(morphology);
  if (!found) {
    const { cat, morfcat, cases, features, isFinite, isRelative } = morphology;
    const subclass = MERGED.find(([pattern]) => pattern.test(morfcat))?.[1] ?? morfcat;
    const only = (name: string) =>
      /^\w+$/.exec(printStructure(allowedAt(features, path(name))))?.[0] ?? '';
    found = {
      cat: subclass === 'noun(noun)' ? 'noun' : cat,
      subclass,
      case: cases.length === 1 ? cases[0]! : '',
      gender: only('agr.gend'),
      number: only('agr.num'),
      person: only('agr.pers'),
      isFinite,
      isRelative,
      agr: project(features, [[AGR]]),
    };
    classes.set(morphology, found);
  }
  return found;
}

const AGREEMENTS = [['agr.case'], ['agr.num'], ['agr.gend', 'agr.num', 'agr.pers']].map((paths) =>
  paths.map(path),
);
const agreements = new BoundedMemo<Structure, Map<Structure, number>>(1000);
const noneKnown = () => new Map<Structure, number>();

/** A bit for each way in which the two unify: case; number; gender, number and person at once. */
export function agreementOf({ agr: one }: WordClass, { agr: other }: WordClass): number {
  const known = agreements.get(one, noneKnown);
  return known.get(other) ?? known.set(other, agreementBits(one, other)).get(other)!;
}

function agreementBits(one: Structure, other: Structure): number {
  return AGREEMENTS.reduce(
    (sum, paths) => 2 * sum + Number(unifiable(project(one, paths), other)),
    0,
  );
}
