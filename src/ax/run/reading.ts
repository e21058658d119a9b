import { FORM } from '../../corpus/attributes';
import type { Sentence } from '../../corpus/sentence';
import type { Draft } from '../../unification/draft';
import { extract } from '../../unification/paths';
import { printStructure } from '../../unification/print';
import { optionsOf, type Structure } from '../../unification/structure';
import type { Program, Rule } from '../program';
import type { Item, Sieves } from '../sieves';

export interface Reading {
  readonly items: readonly Item[];
  /** The program's. */
  readonly sieves: Sieves;
  /** The last step of its history. The input sentence has none. */
  readonly application: Application | undefined;
}

/** A rule, matched on the items from `from` up to `to` of the reading before. */
export interface Application {
  readonly rule: Rule;
  readonly before: Reading;
  readonly from: number;
  readonly to: number;
  readonly trail: Trail | undefined;
}

/** What a match has met on its way, latest first. Branches of the search share their past. */
export interface Trail {
  readonly step: 'bind' | 'open' | 'close' | 'enter';
  /** The variable, the group or the loop. */
  readonly slot: number;
  readonly position: number;
  /** For a binding: what the constraints left of the word, unless its variable has none. */
  readonly value: Draft | undefined;
  readonly previous: Trail | undefined;
}

/** The sentence as the program first sees it. */
export function inputReading({ words }: Sentence, { sieves }: Program): Reading {
  return { items: words.map((word) => sieves.itemOfWord(word)), sieves, application: undefined };
}

/** Equal for equal readings, whatever their histories. */
export function keyOf({ items }: Reading): string {
  return items.map(({ structure }) => structure.id).join();
}

/** The applications that led to the reading, first to last. */
export function historyOf(reading: Reading): Application[] {
  const history: Application[] = [];
  for (let step = reading.application; step; step = step.before.application) history.push(step);
  return history.reverse();
}

export function latest(
  trail: Trail | undefined,
  step: Trail['step'],
  slot: number,
): Trail | undefined {
  while (trail && (trail.step !== step || trail.slot !== slot)) trail = trail.previous;
  return trail;
}

/** The positions that a group matched last, as [from, to]; empty if the match went another way. */
export function groupRange(trail: Trail | undefined, group: number): [number, number] {
  const close = latest(trail, 'close', group);
  return close ? [latest(close, 'open', group)!.position, close.position] : [0, 0];
}

/** A word prints as its form, several as `a;b`, and one with no form as the whole structure. */
function printWord(structure: Structure): string {
  const form = extract(structure, [FORM]) ?? structure;
  const texts = optionsOf(form).map((option) => (option.kind === 'matrix' ? null : option.text));
  return texts.includes(null) ? printStructure(form) : texts.sort().join(';');
}

export function printReading({ items }: Reading): string[] {
  return items.map(({ structure }) => printWord(structure));
}
