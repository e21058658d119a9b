import type { Assignment, Entry, ValencyFrame, ValencySlot } from '../entries/entry';
import { printNotation, printSlots } from '../entries/notation';
import { ORDER, type Patch } from './patch';

const ITEM_NAMES = new Map([
  ['frames', 'frame'],
  ['examples', 'example'],
  ['comments', 'comment'],
  ['assignments', 'assignment'],
]);

/** Changes in a line each, for people. Frames go by their numbers in this version of the entry. */
export function describePatches(patches: readonly Patch[], entry: Entry): string[] {
  return patches.flatMap((patch) => {
    const [list, id = '', field] = patch.path;
    const isInFrame = list === 'frames' && field !== undefined;
    const place = isInFrame
      ? nameOfTarget(id, entry)
      : list === 'assignments' && field && nameOfAssigned(id, entry);
    return describePatch(patch, entry).map((line) => (place ? `${place}, ${line}` : line));
  });
}

/** `frame 2`, or as it is for an error of the corpus and for a frame that the entry lacks. */
export function nameOfTarget(id: string, entry: Entry): string {
  const at = entry.frames.findIndex((frame) => frame.id === id);
  return at < 0 ? id : `frame ${at + 1}`;
}

export function nameOfAssigned(id: string, { assignments }: Entry): string {
  return assignments.find((each) => each.id === id)?.text ?? id;
}

/** No line for mere bookkeeping. */
function describePatch({ path, before, after }: Patch, entry: Entry): string[] {
  const field = path.at(-1);
  if (field === 'ancestry' || (path[0] === 'assignments' && path.length > 2 && field !== 'to'))
    return [];
  if (field === ORDER) {
    const [old, next] = [before, after] as [string[], string[]];
    const isReordered =
      old.filter((id) => next.includes(id)).join() !== next.filter((id) => old.includes(id)).join();
    return isReordered ? [`reordered the ${path.at(-2)}`] : [];
  }
  const what = field === undefined ? 'entry' : (ITEM_NAMES.get(path.at(-2) ?? '') ?? field);
  const print = (value: unknown) => printValue(what, value, entry);
  if (before === undefined) return [`new ${what}: ${print(after)}`];
  if (after === undefined) return [`deleted ${what}: ${print(before)}`];
  return [`${what}: ${print(before)} → ${print(after)}`];
}

export function printValue(what: string, value: unknown, entry: Entry): string {
  const printFrame = (frame: ValencyFrame) => `${printNotation(frame)} ${frame.gloss}`.trim();
  switch (what) {
    case 'entry':
      return (value as Entry).frames.map(printFrame).join('; ');
    case 'frame':
      return printFrame(value as ValencyFrame);
    case 'slots':
      return printSlots(value as ValencySlot[]);
    case 'assignment': {
      const { id, to, text = nameOfAssigned(id, entry) } = value as Assignment;
      return `${text} to ${nameOfTarget(to, entry)}`;
    }
    case 'to':
      return nameOfTarget(value as string, entry);
    case 'example':
    case 'comment':
      return (value as { text: string }).text;
    default:
      return [value as string].flat().join(', ') || '(empty)';
  }
}
