import type { Entry, ValencyFrame, ValencySlot } from './entry';
import { printNotation, printSlots } from './notation';
import { ORDER, type Patch } from './patch';

const ITEM_NAMES = new Map([
  ['frames', 'frame'],
  ['examples', 'example'],
  ['comments', 'comment'],
  ['assignments', 'assignment'],
]);

/** A change to an entry in a line for people; no line for mere bookkeeping. */
export function describePatch({ path, before, after }: Patch): string[] {
  const field = path.at(-1);
  if (field === 'ancestry') return [];
  if (field === ORDER) {
    const [old, next] = [before, after] as [string[], string[]];
    const isReordered =
      old.filter((id) => next.includes(id)).join() !== next.filter((id) => old.includes(id)).join();
    return isReordered ? [`reordered the ${path.at(-2)}`] : [];
  }
  const what = field === undefined ? 'entry' : (ITEM_NAMES.get(path.at(-2) ?? '') ?? field);
  if (before === undefined) return [`new ${what}: ${printValue(what, after)}`];
  if (after === undefined) return [`deleted ${what}: ${printValue(what, before)}`];
  return [`${what}: ${printValue(what, before)} → ${printValue(what, after)}`];
}

function printValue(what: string, value: unknown): string {
  if (what === 'entry') return (value as Entry).frames.map(printNotation).join('; ');
  if (what === 'frame')
    return `${printNotation(value as ValencyFrame)} ${(value as ValencyFrame).gloss}`.trim();
  if (what === 'slots') return printSlots(value as ValencySlot[]);
  if (what === 'assignment') return (value as { id: string }).id;
  if (what === 'example' || what === 'comment') return (value as { text: string }).text;
  return [value as string].flat().join(', ') || '(empty)';
}
