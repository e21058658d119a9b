import { BoundedMemo } from '../common/bounded-memo';
import { baseRelation } from './tree';

export const UNIVERSAL_RELATIONS: ReadonlySet<string> = new Set(
  `acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
  dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
  punct reparandum root vocative xcomp`.split(/\s+/),
);

/** Also as the first half of a double function (`AtrAdv`), and before a suffix (`Obj_Co`). */
const PRAGUE = /^(Pred|Pnom|Sb|Obj|Atr|Adv|AtvV?|Coord|Apos|ExD|Aux[A-Z])(Atr|Adv|Obj)?(_|$)/;

/** The names in the first version of UD, and spaCy's `ROOT`. */
const RENAMED = new Map(
  Object.entries({
    ROOT: 'root',
    dobj: 'obj',
    nsubjpass: 'nsubj:pass',
    csubjpass: 'csubj:pass',
    auxpass: 'aux:pass',
    'auxpass:reflex': 'expl:pass',
    mwe: 'fixed',
    name: 'flat',
    foreign: 'flat',
    neg: 'advmod',
    remnant: 'orphan',
  }),
);

export interface Relation {
  /** As the second version of UD names it. */
  readonly name: string;
  /** That name without its subtype. */
  readonly base: string;
  /** Whether it is of a style from which frames can be read: UD or Prague. */
  readonly isKnown: boolean;
}

const relations = new BoundedMemo<string, Relation>(10_000);

export function relationOf(written: string): Relation {
  return relations.get(written, describe);
}

function describe(written: string): Relation {
  const name = RENAMED.get(written) ?? RENAMED.get(baseRelation(written)) ?? written;
  const base = baseRelation(name);
  return { name, base, isKnown: UNIVERSAL_RELATIONS.has(base) || PRAGUE.test(written) };
}
