import {
  Archive,
  exchanged,
  fingerprintOf,
  unarchived,
  withAncestors,
  type Exchanged,
} from './ancestry';
import { headwordOf, type Entry } from './entry';
import { mergeEntry, type Choice, type Conflict } from './merge-entry';
import { pairEntries } from './pairing';

export type { Choice, Conflict };

interface MergeInput {
  readonly mine: readonly Entry[];
  readonly theirs: readonly Entry[];
  /** The dictionary that both started from, if the user knows it. */
  readonly base?: readonly Entry[];
  /** Otherwise each entry's base is sought here. With none, every difference is a conflict. */
  readonly archive?: readonly Exchanged[];
}

interface Merge {
  /** The whole dictionary. An entry that the merge did not touch is the very object from `mine`. */
  readonly entries: Entry[];
  /** All of them, settled or not. The list does not depend on the choices. */
  readonly conflicts: Conflict[];
  /** Ids of the entries that are new, and of those whose content changed. */
  readonly added: string[];
  readonly changed: string[];
  /** To add to the archive once the merge is applied. */
  readonly archived: Exchanged[];
}

/**
 * Call it with no choices to learn the conflicts, and again with the user's choices, by conflict
 * id. A conflict with no choice keeps both sides. An entry that their file lacks stays: a file may
 * be a part of a dictionary.
 */
export function mergeDictionaries(
  { mine, theirs, base = [], archive = [] }: MergeInput,
  choices: ReadonlyMap<string, Choice> = new Map(),
): Merge {
  const result: Omit<Merge, 'archived'> = { entries: [], conflicts: [], added: [], changed: [] };
  const settle = (conflict: Conflict) => {
    result.conflicts.push(conflict);
    return choices.get(conflict.id) ?? 'both';
  };
  const known = new Archive(archive);
  const counterparts = pairEntries(mine, theirs);
  const bases = pairEntries(theirs, base);
  const lineOf = (entry: Entry) => [...entry.ancestry, fingerprintOf(entry)];

  for (const ours of mine) {
    const their = counterparts.get(ours);
    if (!their) {
      result.entries.push(ours);
      continue;
    }
    const merged = mergeEntry(bases.get(their) ?? known.baseOf(ours, their), ours, their, settle);
    const isChanged = fingerprintOf(merged) !== fingerprintOf(ours);
    if (isChanged) result.changed.push(ours.id);
    const stamped = withAncestors(isChanged ? merged : ours, lineOf(their));
    result.entries.push(
      !isChanged && stamped.ancestry.join() === ours.ancestry.join() ? ours : stamped,
    );
  }

  const paired = new Set(counterparts.values());
  const exports = archive.filter(({ direction }) => direction === 'exported');
  const sent = new Map(exports.map(({ entry }) => [entry.id, entry]));
  for (const their of theirs.filter((entry) => !paired.has(entry))) {
    // I had it and deleted it. With nothing of mine left, this is a restore and no dispute.
    const had = mine.length > 0 ? (bases.get(their) ?? sent.get(their.id)) : undefined;
    const about = {
      entry: their.id,
      headword: headwordOf(their),
      frame: undefined,
      item: undefined,
    };
    const sides = { base: had, mine: undefined, theirs: their };
    if (had && settle({ id: `${their.id}//entry/`, field: 'entry', ...about, ...sides }) === 'mine')
      continue;
    result.added.push(their.id);
    result.entries.push(withAncestors(their, lineOf(their)));
  }
  const versions = theirs.map((entry) => exchanged(entry, 'imported'));
  return { ...result, archived: unarchived(versions, archive) };
}
