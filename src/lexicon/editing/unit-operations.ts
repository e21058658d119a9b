import { newId, type Entry, type Example, type ValencyFrame } from '../entries/entry';
import type { Lexeme, Unit } from '../entries/lexeme';
import { mergeFrames, removeFrame, revised, splitFrame } from './operations';

// Each gives the lexeme's entries as they are afterwards, with all copies of a unit kept in step.

export function changeUnit(
  { entries }: Pick<Lexeme, 'entries'>,
  id: string,
  change: (frame: ValencyFrame, entry: Entry) => ValencyFrame,
): Entry[] {
  return entries.map((entry) => ({
    ...entry,
    frames: entry.frames.map((frame) => (frame.id === id ? change(frame, entry) : frame)),
  }));
}

/** A changed unit goes back for review as a whole, though the change be in one copy. */
export function reviseUnit(
  lexeme: Lexeme,
  id: string,
  fields: (frame: ValencyFrame, entry: Entry) => Partial<ValencyFrame>,
): Entry[] {
  return changeUnit(lexeme, id, (frame, entry) => revised(frame, fields(frame, entry)));
}

/** For all the headwords. An example from the corpus is only for `lemma`, whose sentence it is. */
export function addUnit({ entries }: Lexeme, frame: ValencyFrame, lemma?: string): Entry[] {
  return entries.map((entry) => {
    const isOwn = lemma === undefined || entry.lemma === lemma;
    const examples = frame.examples.filter(({ source }) => isOwn || !source);
    return { ...entry, frames: [...entry.frames, { ...frame, examples }] };
  });
}

export function removeUnit({ entries }: Lexeme, id: string): Entry[] {
  return entries.map((entry) => removeFrame(entry, id));
}

/** Gives the units to these headwords too, with the first gloss and without the examples. */
export function widen(lexeme: Lexeme, units: readonly Unit[], to: readonly Entry[]): Entry[] {
  const widened = lexeme.entries.map((entry) => {
    const lacked = units.filter(({ copies }) => copies.every((copy) => copy.entry !== entry));
    const copies = lacked.map(({ copies: [first] }) => ({ ...first!.frame, examples: [] }));
    return to.includes(entry) ? { ...entry, frames: [...entry.frames, ...copies] } : entry;
  });
  return inOrder(widened, lexeme.units);
}

export function withdraw({ entries }: Lexeme, id: string, from: Entry): Entry[] {
  return entries.map((entry) => (entry === from ? removeFrame(entry, id) : entry));
}

/** The example is kept for the headwords that `isFor` picks, and taken from the others. */
export function setExample(
  lexeme: Lexeme,
  id: string,
  example: Example,
  isFor: (entry: Entry) => boolean,
): Entry[] {
  return reviseUnit(lexeme, id, ({ examples }, entry) => {
    const at = examples.findIndex((each) => each.id === example.id);
    const kept = isFor(entry) ? [example] : [];
    return { examples: examples.toSpliced(at < 0 ? examples.length : at, 1, ...kept) };
  });
}

/** Two units with no headword in common have no order to change, so it moves on past such a one. */
export function moveUnit({ entries, units }: Lexeme, id: string, by: 1 | -1): Entry[] {
  const at = units.findIndex((unit) => unit.id === id);
  const meets = ({ copies }: Unit) =>
    copies.some(({ entry }) => entry.frames.some((frame) => frame.id === id));
  const to =
    by > 0
      ? units.findIndex((unit, i) => i > at && meets(unit))
      : units.findLastIndex((unit, i) => i < at && meets(unit));
  if (to < 0) return [...entries];
  return inOrder(entries, units.toSpliced(at, 1).toSpliced(to, 0, units[at]!));
}

/** The later half of the examples go to the new unit. */
export function splitUnit({ entries }: Lexeme, { id, frame }: Unit, author: string) {
  const later = frame.examples.slice(Math.ceil(frame.examples.length / 2));
  const split = { id: newId('f'), examples: later.map((example) => example.id), author };
  return { id: split.id, entries: entries.map((entry) => splitFrame(entry, id, split)) };
}

/** The result is for the headwords of both. Each keeps only the glosses that it had. */
export function mergeUnits(lexeme: Lexeme, into: Unit, from: Unit): Entry[] {
  const owners = [...into.copies, ...from.copies].map(({ entry }) => entry);
  const unglossed = [into, from].map(({ copies, ...unit }) => ({
    ...unit,
    copies: copies.map(({ entry, frame }) => ({ entry, frame: { ...frame, gloss: '' } })),
  }));
  return widen(lexeme, unglossed, owners).map((entry) => mergeFrames(entry, into.id, from.id));
}

function inOrder(entries: readonly Entry[], units: readonly Unit[]): Entry[] {
  const ranks = new Map(units.map(({ id }, rank) => [id, rank]));
  return entries.map((entry) => ({
    ...entry,
    frames: entry.frames.toSorted((a, b) => ranks.get(a.id)! - ranks.get(b.id)!),
  }));
}
