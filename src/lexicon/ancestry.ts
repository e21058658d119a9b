import { groupBy } from '../common/collections';
import { stableId, type Entry } from './entry';

/**
 * A version of an entry that left or came in as a file. The archive of them, oldest first, is
 * where a merge finds its base. Adding to it never needs undoing: an imported version counts as an
 * ancestor only while the entry's own `ancestry` names it, and that is undone with the merge.
 */
export interface Exchanged {
  readonly fingerprint: string;
  readonly direction: 'exported' | 'imported';
  readonly entry: Entry;
}

/** Beyond this many, the oldest ancestors are forgotten, which can only cause more conflicts. */
const MAX_ANCESTORS = 20;

/** Of the entry's content: its own id and its ancestry do not count. */
export function fingerprintOf(entry: Entry): string {
  const sorted = (_: string, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return stableId('v', JSON.stringify({ ...entry, id: '', ancestry: [] }, sorted));
}

export function exchanged(entry: Entry, direction: Exchanged['direction']): Exchanged {
  return { fingerprint: fingerprintOf(entry), direction, entry };
}

export function withAncestors(entry: Entry, more: readonly string[]): Entry {
  return { ...entry, ancestry: [...new Set([...entry.ancestry, ...more])].slice(-MAX_ANCESTORS) };
}

export class Archive {
  private readonly byFingerprint: Map<string, number[]>;
  private readonly exportsById: Map<string, Exchanged[]>;

  constructor(private readonly versions: readonly Exchanged[]) {
    this.byFingerprint = groupBy(versions.keys(), (i) => versions[i]!.fingerprint);
    const exports = versions.filter(({ direction }) => direction === 'exported');
    this.exportsById = groupBy(exports, ({ entry }) => entry.id);
  }

  /** The entry as it goes into a file: it also names the versions of it that went out before. */
  stamped(entry: Entry): Entry {
    const earlier = this.exportsById.get(entry.id)?.map(({ fingerprint }) => fingerprint);
    if (!earlier) return entry;
    const own = fingerprintOf(entry);
    // A version that is its own ancestor is one that somebody went back to.
    while (earlier.at(-1) === own) earlier.pop();
    return withAncestors(entry, earlier);
  }

  /** The latest version that both provably descend from. */
  baseOf(mine: Entry, theirs: Entry): Entry | undefined {
    const [ours, their] = [fingerprintOf(mine), fingerprintOf(theirs)];
    const ancestors = this.stamped(mine).ancestry;
    const [isBehind, isAhead] = [theirs.ancestry.includes(ours), ancestors.includes(their)];
    // Each has seen the other's version and turned it down, or one has gone back.
    if (isBehind && isAhead) return undefined;
    if (isAhead) return theirs;
    if (isBehind && !ancestors.includes(ours)) return mine;
    const shared = theirs.ancestry.filter((each) => ancestors.includes(each));
    const known = shared.flatMap((each) => this.byFingerprint.get(each) ?? []);
    return known.length > 0 ? this.versions[Math.max(...known)]!.entry : undefined;
  }
}

/** The entries to write to a `json` file, and the versions to add to the archive once it is saved. */
export function prepareExport(entries: readonly Entry[], archive: readonly Exchanged[]) {
  const known = new Archive(archive);
  const stamped = entries.map((entry) => known.stamped(entry));
  const versions = entries.map((entry) => exchanged(entry, 'exported'));
  return { entries: stamped, archived: unarchived(versions, archive) };
}

/** Those that differ from the last version of the same entry that went the same way. */
export function unarchived(
  versions: readonly Exchanged[],
  archive: readonly Exchanged[],
): Exchanged[] {
  const keyOf = ({ direction, entry }: Exchanged) => `${direction} ${entry.id}`;
  const latest = new Map(archive.map((each) => [keyOf(each), each.fingerprint]));
  return versions.filter((each) => latest.get(keyOf(each)) !== each.fingerprint);
}
