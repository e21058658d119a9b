import type { Entry } from './entry';
import { keyOfLexeme } from './lexeme';

// Parted entries keep the ids of their frames, and can still be in one family through their reflexives.
// While a family is worked on, an id must name one unit, so a later lexeme's gets a mark.

const MARK = '\u001f';

export function withDistinctIds(family: readonly Entry[]): Entry[] {
  const owners = new Map<string, string>();
  return family.map((entry) => {
    const lexeme = keyOfLexeme(entry);
    for (const { id } of entry.frames) if (!owners.has(id)) owners.set(id, lexeme);
    const taken = new Set(entry.frames.flatMap(({ id }) => (owners.get(id) === lexeme ? [] : id)));
    return taken.size === 0
      ? entry
      : renamed(entry, (id) => (taken.has(id) ? id + MARK + lexeme : id));
  });
}

export const storedId = (id: string): string => id.split(MARK)[0]!;

export function asStored(entry: Entry): Entry {
  return entry.frames.some(({ id }) => id.includes(MARK)) ? renamed(entry, storedId) : entry;
}

function renamed(entry: Entry, rename: (id: string) => string): Entry {
  return {
    ...entry,
    frames: entry.frames.map((frame) => ({ ...frame, id: rename(frame.id) })),
    assignments: entry.assignments.map((each) => ({ ...each, to: rename(each.to) })),
  };
}
