// Up to version 0.2, a merge found its base by the fingerprints of whole entries. Such files and
// projects are still read; `sharing/` has what took the place of that.
import { stableId, type Entry } from './entry';

/** A version of an entry that left or came in as a file. */
export interface Exchanged {
  readonly fingerprint: string;
  readonly direction: 'exported' | 'imported';
  readonly entry: Entry;
}

/** Of the entry's content: its own id and its ancestry do not count. */
export function fingerprintOf(entry: Entry): string {
  const sorted = (_: string, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return stableId('v', JSON.stringify({ ...entry, id: '', ancestry: [] }, sorted));
}

/** The earlier versions of these entries, oldest first. An import that was undone is not among them. */
export function ancestorsIn(archive: readonly Exchanged[], entries: readonly Entry[]): Entry[] {
  const heirs = new Map(entries.flatMap(({ id, ancestry }) => ancestry.map((each) => [each, id])));
  return archive.flatMap(({ fingerprint, direction, entry }) => {
    const id = direction === 'exported' ? entry.id : heirs.get(fingerprint);
    return id === entry.id ? entry : [];
  });
}
