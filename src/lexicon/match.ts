import type { Frame } from '../frames/frame';
import { acceptance } from './acceptance';
import type { Entry, ValencySlot } from './entry';
import { isActant, NO_FUNCTOR } from './functors';
import { actantShare, priorOf } from './priors';
import { isClitic } from './voice';

/** The entry's frame that explains an observed one. */
export interface Match {
  /** Its id. */
  readonly frame: string;
}

/** An adjunct that the frame need not list. */
const FREE = -1;
/** *Se* or *si* as part of the verb, or of its reflexive passive. */
const CLITIC = -2;

export interface MatchOptions {
  /** Slots that are tied to this verb (see `judgeSlots`), which never pass for free adjuncts. */
  readonly bound?: readonly string[];
}

/** A form can be an adjunct if it is one in at least a third of its uses. */
const MOST_ACTANT_SHARE = 2 / 3;
/** A clause with no conjunction, or a bare name, stands for a member and is no adjunct. */
const GOVERNED = ['VV', '#X'];
const COST = { free: 10, omitted: 3, passive: 2, cliticObject: 1, actantInAnyForm: 1 };
/** Bounds the search in a frame with very many interchangeable slots. */
const MAX_STEPS = 2000;

/** For each of the entries' frames, where an observed slot can go: the indices of slots, then `FREE`. */
type Places = readonly (readonly number[])[];

/**
 * Finds the frame, among the entries of one lemma, that best explains an observed frame: each
 * observed slot fills a different slot of it or can be a free adjunct. Any member may be unspoken.
 * The frame that leaves the fewest adjuncts wins, then the one with the fewest omissions, then the
 * earlier one.
 */
export function createMatcher(
  entries: readonly Entry[],
  { bound = [] }: MatchOptions = {},
): (observed: Frame) => Match | undefined {
  const candidates = entries.flatMap(({ frames }) => frames);
  const known = new Map<string | undefined, Places>([[undefined, candidates.map(() => [CLITIC])]]);
  const placesOf = (slot: string | undefined): Places => {
    let places = known.get(slot);
    if (!places) {
      const free = !bound.includes(slot!) && canBeAdjunct(slot!) ? [FREE] : [];
      const isAccepted = acceptance(slot!);
      places = candidates.map(({ slots }) => [
        ...[...slots.keys()].filter((i) => isAccepted(slots[i]!)),
        ...free,
      ]);
      known.set(slot, places);
    }
    return places;
  };

  return (observed) => {
    let best: Match | undefined;
    let limit = Infinity;
    let first = 0;
    for (const { reflexive, frames } of entries) {
      for (const { slots, cost } of readingsOf(observed, reflexive)) {
        const places = slots.map(placesOf);
        for (let i = first; i < first + frames.length; i++) {
          if (cost + leastCost(places, i) >= limit) continue;
          const frame = candidates[i]!;
          const spent = costOfFilling(
            places.map((each) => each[i]!),
            frame.slots,
            limit - cost,
          );
          if (spent === undefined) continue;
          limit = cost + spent;
          best = { frame: frame.id };
        }
      }
      first += frames.length;
    }
    return best;
  };
}

/** Rules most candidates out before any search. */
function leastCost(observed: readonly Places[], candidate: number): number {
  let cost = 0;
  for (const places of observed) {
    const place = places[candidate]![0];
    if (place === undefined) return Infinity;
    if (place === FREE) cost += COST.free;
  }
  return cost;
}

function canBeAdjunct(slot: string): boolean {
  return !GOVERNED.includes(slot) && actantShare(priorOf(slot).shares) <= MOST_ACTANT_SHARE;
}

/** The observed slots as one headword sees them. A clitic that is part of the verb is undefined. */
interface Reading {
  readonly slots: readonly (string | undefined)[];
  readonly cost: number;
}

function readingsOf(observed: Frame, reflexive: Entry['reflexive']): Reading[] {
  const without = (clitic: string) => observed.map((slot) => (slot === clitic ? undefined : slot));
  const clitic = reflexive.replace(/[()]/g, '');
  if (clitic && observed.includes(clitic)) return [{ slots: without(clitic), cost: 0 }];
  if (isClitic(reflexive)) return [];
  const plain = { slots: observed, cost: observed.some(isClitic) ? COST.cliticObject : 0 };
  if (!observed.includes('se')) return [plain];
  // In *dům se staví* the subject is the active verb's object.
  const passive = without('se').map((slot) => (slot === '#1' ? '#4' : slot));
  return [plain, { slots: passive, cost: COST.passive }];
}

/** Of the cheapest way, if there is one that costs less than `limit`. */
function costOfFilling(
  options: readonly (readonly number[])[],
  slots: readonly ValencySlot[],
  limit: number,
): number | undefined {
  let best: number | undefined;
  let steps = 0;
  const fills: number[] = [];
  const search = (spent: number): void => {
    if (spent >= (best ?? limit) || steps++ > MAX_STEPS) return;
    if (fills.length === options.length) {
      const omitted = countOmitted(slots, fills);
      const cost = spent + COST.omitted * omitted;
      if (omitted >= 0 && cost < (best ?? limit)) best = cost;
      return;
    }
    for (const place of options[fills.length]!) {
      if (place >= 0 && fills.includes(place)) continue;
      const isVague =
        place >= 0 && slots[place]!.forms.length === 0 && isActant(slots[place]!.functor);
      fills.push(place);
      search(spent + (place === FREE ? COST.free : isVague ? COST.actantInAnyForm : 0));
      fills.pop();
    }
  };
  search(0);
  return best;
}

/** Negative if a part of the predicate itself is missing: without it there is no idiom. */
function countOmitted(slots: readonly ValencySlot[], fills: readonly number[]): number {
  let omitted = 0;
  for (let i = 0; i < slots.length; i++) {
    const { functor, type, alternative } = slots[i]!;
    if (type !== 'obl' || fills.includes(i) || functor === NO_FUNCTOR) continue;
    if (functor === 'DPHR' || functor === 'CPHR') return -1;
    if (functor !== 'ACT' && !alternative) omitted++;
  }
  return omitted;
}
