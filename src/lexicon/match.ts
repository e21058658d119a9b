import { spellSlot, TIME, type Frame } from '../frames/frame';
import type { Entry, ValencyFrame, ValencySlot } from './entry';
import { isActant, NO_FUNCTOR } from './functors';
import { actantShare, priorOf } from './priors';
import { isClitic } from './voice';

/** How an entry's frame explains an observed one. */
export interface Match {
  /** Ids. */
  readonly entry: string;
  readonly frame: string;
  /** For each observed slot, the index of the frame's slot that it fills; or `FREE`, or `CLITIC`. */
  readonly fills: readonly number[];
  /** How many obligatory slots, the actor aside, go unspoken. */
  readonly omitted: number;
}

/** An adjunct that the frame need not list. */
export const FREE = -1;
/** *Se* or *si* as part of the verb, or of its reflexive passive. */
export const CLITIC = -2;

export interface MatchOptions {
  /** Slots that are tied to this verb (see `judgeSlots`), which never pass for free adjuncts. */
  readonly bound?: readonly string[];
}

/** A form can be an adjunct if it is one in at least a third of its uses. */
const MOST_ACTANT_SHARE = 2 / 3;
/** A slot that lists no forms takes those that have its functor at least this often. */
const LEAST_SHARE = 0.01;
/** Prepositions and clauses of content that the counts do not show to be governed. */
const GOVERNED = ['VV', '#X'];
const COST = { free: 10, omitted: 3, passive: 2, cliticObject: 1, actantInAnyForm: 1 };
/** Bounds the search in a frame with very many interchangeable slots. */
const MAX_STEPS = 2000;

interface Candidate {
  readonly entry: Entry;
  readonly frame: ValencyFrame;
  /** For an observed slot, the frame's slots that accept it. Filled in as they are met. */
  readonly accepting: Map<string, number[]>;
}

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
  const candidates = entries.flatMap((entry) =>
    entry.frames.map((frame): Candidate => ({ entry, frame, accepting: new Map() })),
  );
  const freedom = new Map<string, boolean>(bound.map((slot) => [slot, false]));
  const isFree = (slot: string) => {
    if (!freedom.has(slot)) freedom.set(slot, canBeAdjunct(slot));
    return freedom.get(slot)!;
  };
  return (observed) => {
    let best: { candidate: Candidate; filling: Filling; cost: number } | undefined;
    const readings = new Map<string, Reading[]>();
    for (const candidate of candidates) {
      const { reflexive } = candidate.entry;
      if (!readings.has(reflexive)) readings.set(reflexive, readingsOf(observed, reflexive));
      for (const { slots, cost } of readings.get(reflexive)!) {
        const filling = fill(slots, candidate, isFree, (best?.cost ?? Infinity) - cost);
        if (filling) best = { candidate, filling, cost: cost + filling.cost };
      }
    }
    if (!best) return undefined;
    const { candidate, filling } = best;
    const { fills, omitted } = filling;
    return { entry: candidate.entry.id, frame: candidate.frame.id, fills, omitted };
  };
}

export function canBeAdjunct(slot: string): boolean {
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

interface Filling {
  readonly fills: number[];
  readonly omitted: number;
  readonly cost: number;
}

/** The cheapest way to fill the frame, if there is one that costs less than `limit`. */
function fill(
  observed: Reading['slots'],
  { frame: { slots }, accepting }: Candidate,
  isFree: (slot: string) => boolean,
  limit: number,
): Filling | undefined {
  const options: number[][] = [];
  let least = 0;
  for (const slot of observed) {
    let places = slot === undefined ? [CLITIC] : accepting.get(slot);
    if (!places) {
      places = [...slots.keys()].filter((i) => accepts(slots[i]!, slot!));
      if (isFree(slot!)) places.push(FREE);
      accepting.set(slot!, places);
    }
    if (places[0] === FREE) least += COST.free;
    if (places.length === 0 || least >= limit) return undefined;
    options.push(places);
  }

  let best: Filling | undefined;
  let steps = 0;
  const fills: number[] = [];
  const search = (spent: number): void => {
    if (spent >= (best?.cost ?? limit) || steps++ > MAX_STEPS) return;
    if (fills.length === options.length) {
      const omitted = countOmitted(slots, fills);
      const cost = spent + COST.omitted * omitted;
      if (omitted >= 0 && cost < (best?.cost ?? limit)) best = { fills: [...fills], omitted, cost };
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

function accepts({ functor, forms }: ValencySlot, observed: string): boolean {
  const slot = observed === 'se' ? '#4' : observed === 'si' ? '#3' : observed;
  if (forms.length === 0 || forms.includes('=')) return suits(functor, slot);
  const spelled = spellSlot(slot, 'vallex');
  // A name that does not decline may be in any case.
  const caseless = spelled.endsWith('X') && spelled.slice(0, -1);
  return forms.map(plainForm).some((form) => {
    if (caseless !== false)
      return form.startsWith(caseless) && /^\d$/.test(form.slice(caseless.length));
    // An idiom's *na vědomí* is seen as its preposition with some case.
    return (
      form === spelled || (form.includes(' ') && spelled.startsWith(`${form.split(' ')[0]!}+`))
    );
  });
}

function suits(functor: string, slot: string): boolean {
  if (slot === TIME) return functor.startsWith('T');
  if (slot.endsWith('#Db')) return !isActant(functor);
  const functors = functor === 'DIR' ? ['DIR1', 'DIR2', 'DIR3'] : [functor];
  return functors.some((each) => (priorOf(slot).shares.get(each) ?? 0) >= LEAST_SHARE);
}

/** The part of a dictionary's form that an observed slot can show. */
function plainForm(form: string): string {
  if (form === '.s') return 'cont';
  // PDT-Vallex names the words: `do-1[oko.P2]`, `{chuť,nápad}.4`.
  const tree = /^(?:(\p{L}+)(?:-\d)?\[)?(?:\{[^}]*\}|[\p{L}\d-]*)[.:][SP]?([1-7])/u.exec(form);
  if (tree) return tree[1] ? `${tree[1]}+${tree[2]!}` : tree[2]!;
  return form.replace('+adj-', '+').replace(/^(?!adj)(\p{L}+)-\d$/u, '$1');
}
