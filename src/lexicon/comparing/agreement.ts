import { groupBy, sum } from '../../common/collections';
import { assignmentsOf } from '../editing/assignments';
import { isCorpusError, type Entry, type ValencySlot } from '../entries/entry';
import { pairEntries, pairFrames } from './pairing';

export interface Kappa {
  /** How many things both have judged. */
  readonly n: number;
  /** The share that they judged alike. */
  readonly observed: number;
  /** Undefined where chance alone would give full agreement, as with nothing to compare. */
  readonly kappa: number | undefined;
}

export type Agreement = Readonly<Record<'functors' | 'types' | 'assignments', Kappa>>;

type Judgement = readonly [mine: string, theirs: string];

export function cohensKappa(judgements: readonly Judgement[]): Kappa {
  return pooledKappa([judgements]);
}

/** Chance is reckoned within each group, since one verb's occurrence cannot go to another's frame. */
function pooledKappa(groups: readonly (readonly Judgement[])[]): Kappa {
  const n = sum(groups.map(({ length }) => length));
  const alike = groups.flat().filter(([a, b]) => a === b).length;
  const byChance = sum(
    groups.flatMap((group) => {
      const theirs = groupBy(group, ([, b]) => b);
      return [...groupBy(group, ([a]) => a)].map(
        ([label, { length }]) => (length * (theirs.get(label)?.length ?? 0)) / group.length,
      );
    }),
  );
  const kappa = n - byChance > 1e-9 ? (alike - byChance) / (n - byChance) : undefined;
  return { n, observed: n > 0 ? alike / n : 0, kappa };
}

/** Over the slots of the frames that both have, and the occurrences that both have assigned. */
export function agreementOf(mine: readonly Entry[], theirs: readonly Entry[]): Agreement {
  const slots: (readonly [ValencySlot, ValencySlot])[] = [];
  const myIds = new Map<string, string>();
  for (const [ours, their] of pairEntries(mine, theirs)) {
    for (const [a, b] of pairFrames(ours.frames, their.frames)) {
      myIds.set(`${their.lemma}\t${b.id}`, a.id);
      slots.push(...pairSlots(a.slots, b.slots));
    }
  }
  const theirLemmas = groupBy(theirs, ({ lemma }) => lemma);
  const assignments = [...groupBy(mine, ({ lemma }) => lemma)].map(([lemma, entries]) => {
    const their = assignmentsOf(theirLemmas.get(lemma) ?? []);
    return [...assignmentsOf(entries)].flatMap(([id, to]): Judgement[] => {
      const other = their.get(id);
      if (other === undefined) return [];
      return [[to, isCorpusError(other) ? other : (myIds.get(`${lemma}\t${other}`) ?? other)]];
    });
  });
  return {
    functors: cohensKappa(slots.map(([a, b]) => [a.functor, b.functor])),
    types: cohensKappa(slots.map(([a, b]) => [a.type, b.type])),
    assignments: pooledKappa(assignments),
  };
}

/** By form, since pairing by functor would make the functors agree. Formless slots go in order. */
function pairSlots(mine: readonly ValencySlot[], theirs: readonly ValencySlot[]) {
  const overlap = (a: ValencySlot, b: ValencySlot) =>
    a.forms.some((form) => b.forms.includes(form)) || a.forms.length + b.forms.length === 0;
  const likenesses = [
    (a: ValencySlot, b: ValencySlot) => overlap(a, b) && a.functor === b.functor,
    overlap,
  ];
  const pairs = new Map<ValencySlot, ValencySlot>();
  const rest = [...theirs];
  for (const isLike of likenesses) {
    for (const slot of mine.filter((each) => !pairs.has(each))) {
      const at = rest.findIndex((other) => isLike(slot, other));
      if (at >= 0) pairs.set(slot, rest.splice(at, 1)[0]!);
    }
  }
  return [...pairs];
}
