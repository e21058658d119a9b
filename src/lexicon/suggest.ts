import { byCount, increase } from '../common/collections';
import { keyOfFrame, type Frame } from '../frames/frame';
import type { Occurrence } from '../frames/observe';
import { sampleOf } from '../frames/weight';
import type { Knowledge } from './functor-counts';
import { isActant } from './functors';
import { normalised, type Weights } from './priors';
import { clauseOf, isClitic, membersOf } from './voice';
import { weigh, type Clause, type Member } from './weigh';

export interface Suggestion {
  readonly functor: string;
  /** Between 0 and 1. It orders the functors, but is not calibrated. */
  readonly score: number;
  readonly reasons: readonly string[];
}

export interface SlotSuggestions {
  readonly slot: string;
  /** The best first. Empty for a clitic that is part of the verb. */
  readonly ranked: readonly Suggestion[];
}

/** Enough occurrences to settle an average. */
const SAMPLE = 200;
const MAX_REASONS = 5;
const LEAST_SCORE = 0.005;

/**
 * Ranked functors for each slot of an observed frame, in the frame's order. Of the occurrences,
 * the active ones with exactly this frame are the evidence; with none, the forms alone decide.
 */
export function suggestFunctors(
  verb: string,
  frame: Frame,
  occurrences: readonly Occurrence[] = [],
  knowledge: Knowledge = {},
): SlotSuggestions[] {
  const key = keyOfFrame(frame);
  const seen = occurrences.filter((each) => !each.passive && keyOfFrame(each.frame) === key);
  const clauses = (seen.length > 0 ? seen : [{ frame, complements: [], weight: 1 }]).map(
    (each) => ({
      ...clauseOf(verb, membersOf(each)),
      weight: each.weight,
    }),
  );
  const ranked = rankSlots(frame, clauses, knowledge);
  return frame.map((slot, i) => ({ slot, ranked: ranked[i]! }));
}

/** The likeliest functor of each complement of one occurrence, by the word that heads it. */
export function labelOccurrence(
  { verb, passive, complements }: Occurrence,
  knowledge: Knowledge = {},
): Map<number, string> {
  const isPassive = passive || complements.some(({ relation }) => relation === 'expl:pass');
  const relationOf = ({ relation }: Member) =>
    isPassive && /^[nc]subj$/.test(relation) ? `${relation}:pass` : relation;
  const labelled = complements
    .filter(({ droppedBy }) => droppedBy !== 'particles' && droppedBy !== 'focusingWords')
    .map((each) => ({ ...each, relation: relationOf(each) }));
  const clause = clauseOf(verb, labelled);
  const functors = chooseFunctors(clause.members.map((m) => weigh(clause, m, knowledge).shares));
  return new Map(clause.members.map(({ word }, i) => [word, functors[i]!]));
}

/** Averages over the clauses. `allows` narrows the functors that a slot may have. */
export function rankSlots(
  slots: Frame,
  clauses: readonly Clause[],
  knowledge: Knowledge,
  allows: (slot: string, functor: string) => boolean = () => true,
): Suggestion[][] {
  const sample = sampleOf(clauses, SAMPLE);
  const tallies = slots.map((slot, i) => {
    const repeat = i - slots.indexOf(slot);
    const shares = new Map<string, number>();
    const reasons = new Map<string, Map<string, number>>();
    for (const clause of sample) {
      const member = clause.members.filter((each) => each.slot === slot)[repeat];
      if (!member) continue;
      const weighed = weigh(clause, member, knowledge);
      for (const [functor, share] of weighed.shares) {
        if (allows(slot, functor)) increase(shares, functor, share);
      }
      for (const [text, functors] of weighed.reasons) {
        for (const functor of functors) {
          const texts = reasons.get(functor) ?? new Map<string, number>();
          reasons.set(functor, texts);
          increase(texts, text);
        }
      }
    }
    if (shares.size === 0 && !isClitic(slot)) shares.set('REG', 1);
    return { shares: normalised(shares), reasons };
  });

  const all = tallies.map(({ shares }) => shares);
  const chosen = chooseFunctors(all);
  return tallies.map(({ shares, reasons }, i) => {
    const own = chosen[i]!;
    const isTaken = (functor: string) =>
      functor !== own && isActant(functor) && chosen.includes(functor);
    const displaced = [...shares].find(([f, share]) => isTaken(f) && share > shares.get(own)!);
    // A functor that another slot holds stays on offer, below the one chosen here.
    const ceiling = (functor: string) => (isTaken(functor) ? shares.get(own)! / 4 : 1);
    const scores = normalised(new Map([...shares].map(([f, s]) => [f, Math.min(s, ceiling(f))])));
    return [...scores]
      .filter(([, score]) => score >= LEAST_SCORE)
      .sort(([a, x], [b, y]) => Number(b === own) - Number(a === own) || y - x)
      .map(([functor, score]) => {
        const texts = byCount(reasons.get(functor) ?? new Map<string, number>());
        const why = texts.slice(0, MAX_REASONS).map(([text]) => text);
        if (displaced && functor === own) why.push(`another slot is ${displaced[0]}`);
        return { functor, score, reasons: why.length > 0 ? why : ['any form may be an actant'] };
      });
  });
}

/** The likeliest functors for all the slots together, no actant twice. */
function chooseFunctors(slots: readonly Weights[]): string[] {
  // The best labelling so far for each set of actants used: at most 32, however long the frame.
  let states = new Map([['', { functors: [] as string[], score: 0 }]]);
  for (const shares of slots) {
    const free = [...shares]
      .filter(([functor]) => !isActant(functor))
      .reduce((best, each) => (each[1] > best[1] ? each : best), ['REG', 1e-12]);
    const options = [free, ...[...shares].filter(([functor]) => isActant(functor))];
    const next: typeof states = new Map();
    for (const { functors, score: before } of states.values()) {
      for (const [functor, share] of options) {
        if (isActant(functor) && functors.includes(functor)) continue;
        const longer = [...functors, functor];
        const key = longer.filter(isActant).sort().join();
        const score = before + Math.log(share);
        if (score > (next.get(key)?.score ?? -Infinity)) next.set(key, { functors: longer, score });
      }
    }
    states = next;
  }
  return [...states.values()].reduce((a, b) => (b.score > a.score ? b : a)).functors;
}
