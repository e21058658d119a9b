import {
  attributesFrom,
  itemsOf,
  newEntry,
  newFrame,
  senseIn,
  type Assignment,
  type Entry,
  type ValencyFrame,
  type ValencySlot,
} from '../entries/entry';
import { inFrameOrder, isActant } from '../entries/functors';
import { withRules } from '../entries/rules';

// An operation on a frame that the entry does not have leaves the entry as it is.

interface Split {
  /** The new frame's. */
  readonly id?: string;
  /** The ids of the examples that go to the new frame. Their assignments go with them. */
  readonly examples?: readonly string[];
  readonly author?: string;
}

/** A verdict is on the frame as the reviewer saw it, so a changed one goes back for review. */
export function revised(frame: ValencyFrame, fields: Partial<ValencyFrame>): ValencyFrame {
  return { ...frame, ...fields, status: frame.status === 'draft' ? 'draft' : 'written' };
}

/** Puts a second frame with the same slots after this one. */
export function splitFrame(entry: Entry, id: string, split: Split = {}): Entry {
  const { examples = [], author } = split;
  const at = entry.frames.findIndex((frame) => frame.id === id);
  const frame = entry.frames[at];
  if (!frame) return entry;
  const moves = (item: { id: string }) => examples.includes(item.id);
  const moved = frame.examples.filter(moves);
  const kept = revised(frame, { examples: frame.examples.filter((example) => !moves(example)) });
  const twin = newFrame({
    ...senseIn(frame),
    ...(split.id && { id: split.id }),
    examples: moved,
    status: kept.status,
    author: author ?? frame.author,
  });
  return {
    ...entry,
    frames: entry.frames.toSpliced(at, 1, kept, twin),
    assignments: entry.assignments.map((a) =>
      a.to === id && moves(a) ? { ...a, to: twin.id } : a,
    ),
  };
}

/** The first frame takes in the second. An actant that only one of them has becomes optional. */
export function mergeFrames(entry: Entry, intoId: string, fromId: string): Entry {
  const [into, from] = [intoId, fromId].map((id) => entry.frames.find((frame) => frame.id === id));
  if (!into || !from || into === from) return entry;
  const both = (a: string, b: string, glue: string) =>
    [...new Set([a, b])].filter(Boolean).join(glue);
  const merged: ValencyFrame = {
    ...withRules(into, [...(into.rules ?? []), ...(from.rules ?? [])]),
    ...attributesFrom((name) => [...new Set([into[name], from[name]].flatMap(itemsOf))].join(', ')),
    slots: mergeSlots(into.slots, from.slots),
    gloss: both(into.gloss, from.gloss, '; '),
    notes: both(into.notes, from.notes, '\n'),
    examples: unionById(into.examples, from.examples),
    comments: unionById(into.comments, from.comments),
    // Nobody has reviewed the result.
    status: into.status === 'draft' && from.status === 'draft' ? 'draft' : 'written',
  };
  return {
    ...entry,
    frames: entry.frames.filter((f) => f !== from).map((f) => (f === into ? merged : f)),
    assignments: entry.assignments.map((a) => (a.to === fromId ? { ...a, to: intoId } : a)),
  };
}

function mergeSlots(first: readonly ValencySlot[], second: readonly ValencySlot[]): ValencySlot[] {
  const rest = [...second];
  const loosened = (slot: ValencySlot): ValencySlot =>
    slot.type === 'obl' ? { ...slot, type: isActant(slot.functor) ? 'opt' : 'typ' } : slot;
  const merged = first.map((slot) => {
    const at = rest.findIndex(({ functor }) => functor === slot.functor);
    if (at < 0) return loosened(slot);
    const other = rest.splice(at, 1)[0]!;
    const isAny = slot.forms.length === 0 || other.forms.length === 0;
    const forms =
      isAny && !isActant(slot.functor) ? [] : [...new Set([...slot.forms, ...other.forms])];
    return { ...slot, forms, type: slot.type === 'obl' ? other.type : slot.type };
  });
  return inFrameOrder([...merged, ...rest.map(loosened)]);
}

function unionById<T extends { readonly id: string }>(a: readonly T[], b: readonly T[]): T[] {
  return [...a, ...b.filter(({ id }) => !a.some((item) => item.id === id))];
}

/** Takes the frame's assignments with it. */
export function removeFrame(entry: Entry, id: string): Entry {
  return {
    ...entry,
    frames: entry.frames.filter((frame) => frame.id !== id),
    assignments: entry.assignments.filter(({ to }) => to !== id),
  };
}

/** A new entry beside the lemma's others, numbered as a homograph if its headword is taken. */
export function entryBeside(
  others: readonly Entry[],
  lemma: string,
  reflexive: Entry['reflexive'],
): Entry {
  const taken = others.filter((other) => other.reflexive === reflexive);
  const homograph = taken.length > 0 ? Math.max(1, ...taken.map((each) => each.homograph)) + 1 : 0;
  return newEntry(lemma, { reflexive, homograph });
}

/** Assigns occurrences, by `keyOfOccurrence`, to a frame or an error; with no target, unassigns them. */
export function assign(entry: Entry, ids: readonly string[], to: string | undefined): Entry {
  const byId = new Map(entry.assignments.map((each) => [each.id, each]));
  for (const id of ids) {
    if (to === undefined) byId.delete(id);
    else byId.set(id, { ...byId.get(id), id, to });
  }
  return withAssignments(entry, byId);
}

/** By their old ids. One whose new occurrence is assigned elsewhere already stays where it is. */
export function withAssignmentsMoved(
  entry: Entry,
  moves: ReadonlyMap<string, Omit<Assignment, 'to'>>,
): Entry {
  const byId = new Map(entry.assignments.map((each) => [each.id, each]));
  const moving = entry.assignments.filter(({ id }) => moves.has(id));
  for (const { id, to } of moving) {
    const moved = { ...moves.get(id)!, to };
    if ((byId.get(moved.id) ?? moved).to !== to) continue;
    byId.delete(id);
    byId.set(moved.id, moved);
  }
  return moving.length > 0 ? withAssignments(entry, byId) : entry;
}

/** In one order for everyone, so that colleagues' exports are alike. */
function withAssignments(entry: Entry, byId: ReadonlyMap<string, Assignment>): Entry {
  return { ...entry, assignments: [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1)) };
}
