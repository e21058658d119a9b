import type { Assignment, Entry, Example, ValencyFrame, ValencySlot } from './entry';
import type { Conflict } from './merge-entry';
import { printNotation, printSlots } from './notation';

/** One side of a conflict, for people. */
export function describeSide(conflict: Conflict, side: 'base' | 'mine' | 'theirs'): string {
  const value = conflict[side];
  if (value === undefined) return side === 'base' ? '' : '(deleted)';
  const describeFrame = (frame: ValencyFrame) => `${printNotation(frame)} ${frame.gloss}`.trim();
  switch (conflict.field) {
    case 'entry':
      return (value as Entry).frames.map(describeFrame).join('; ');
    case 'frame':
      return describeFrame(value as ValencyFrame);
    case 'slots':
      return printSlots(value as ValencySlot[]);
    case 'example':
      return (value as Example).text;
    case 'assignment':
      return (value as Assignment).to;
    default:
      return typeof value === 'string' ? value : JSON.stringify(value);
  }
}
