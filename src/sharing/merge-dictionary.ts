import { groupBy } from '../common/collections';
import { headwordOf, type Entry } from '../lexicon/entries/entry';
import { disputesIn, settled, type Dispute } from './conflicts';
import { ENTRY_SHAPE, pathOfFrame } from './entry-shape';
import { isSame } from './field';
import { flatOf } from './history';
import { isKeptAlready, withBothKept } from './keep-both';
import { joinLedgers, rowsIn, withRows, type Ledger } from './ledger';
import { withPlainFile, type PlainFile } from './plain-file';
import { packed, unpacked, type SharedRow } from './shared-row';

export interface Conflict extends Dispute {
  /** The key of the choice that settles it. */
  readonly id: string;
  /** As it is shown while the conflict is open. */
  readonly entry: Entry;
}

/** The first side of a conflict is mine. */
export type Choice = 'mine' | 'theirs' | 'both';

export interface MergeInput {
  /** As it was last exchanged. */
  readonly ledger: Ledger<Entry>;
  readonly mine: readonly Entry[];
  readonly file: PlainFile & { readonly ledger?: Ledger<Entry> | undefined };
  readonly by?: string;
  /** By the id of the conflict. One with no choice keeps both sides. */
  readonly choices?: ReadonlyMap<string, Choice>;
  /** Whether to bring back what was deleted here and is still in the file. */
  readonly restores?: boolean;
}

export interface Merge {
  readonly ledger: Ledger<Entry>;
  /** The rows of the ledger that the file has changed. */
  readonly touched: readonly SharedRow<Entry>[];
  /** All of them, settled or not. The list does not depend on the choices. */
  readonly conflicts: readonly Conflict[];
  /** The entries and frames that were deleted here and are still in the file, by name. */
  readonly deletedHere: readonly string[];
}

/** An entry that the file lacks stays, since a file may be a part of a dictionary. */
export function mergeDictionary({
  ledger: exchanged,
  mine,
  file,
  by = '',
  choices,
  restores,
}: MergeInput): Merge {
  const own = withRows(ENTRY_SHAPE, exchanged, mine, by);
  const joined = file.ledger
    ? { ledger: joinLedgers(ENTRY_SHAPE, own, file.ledger), theirs: rowsIn(file.ledger) }
    : withPlainFile(own, exchanged, file);
  let ledger: Ledger<Entry> = joined.ledger;
  const conflicts: Conflict[] = [];
  const decided = [...ledger].map(([id, shared]) => {
    if (shared === own.get(id)) return [id, shared] as const;
    const found = conflictsIn(shared, own.get(id));
    conflicts.push(...found);
    return [id, withAllSettled(shared, found, choices, by)] as const;
  });
  ledger = new Map(decided);

  const lost = joined.theirs.flatMap((entry) => lostOf(entry, ledger.get(entry.id)!));
  if (restores) ledger = withRows(ENTRY_SHAPE, ledger, withRestored(rowsIn(ledger), lost), by);
  const deletedHere = lost.flatMap((entry) =>
    joined.ledger.get(entry.id)!.row
      ? entry.frames.map(({ gloss }) => `${headwordOf(entry)} “${gloss}”`)
      : headwordOf(entry),
  );
  const touched = [...ledger.values()].filter((shared) => !isSame(shared, own.get(shared.id)));
  return { ledger, touched, conflicts, deletedHere };
}

/** With `mine`, the side that it has comes first. */
export function conflictsIn(shared: SharedRow<Entry>, mine?: SharedRow<Entry>): Conflict[] {
  if (!shared.row || Object.keys(shared.history).length === 0) return [];
  const history = unpacked(ENTRY_SHAPE, shared);
  const all = disputesIn(ENTRY_SHAPE, history, mine && flatOf(ENTRY_SHAPE, mine.row));
  return all
    .filter((dispute) => !mine || !isKeptAlready(history, dispute, all))
    .map((dispute) => ({ ...dispute, id: `${shared.id}/${dispute.path}`, entry: shared.row! }));
}

/** Only these are settled. */
export function withSettled(
  shared: SharedRow<Entry>,
  decisions: readonly (readonly [Dispute, Choice])[],
  by: string,
): SharedRow<Entry> {
  const byChoice = groupBy(decisions, ([, choice]) => choice);
  let history = unpacked(ENTRY_SHAPE, shared);
  history = withBothKept(
    history,
    (byChoice.get('both') ?? []).map(([dispute]) => dispute),
    by,
  );
  for (const [dispute, choice] of decisions.filter(([, each]) => each !== 'both')) {
    history = settled(
      ENTRY_SHAPE,
      history,
      dispute,
      dispute.sides[choice === 'mine' ? 0 : 1].value,
      by,
    );
  }
  return packed(ENTRY_SHAPE, shared.id, history);
}

/** Where three have changed one field, settling two of them brings up the third. */
export function withAllSettled(
  shared: SharedRow<Entry>,
  conflicts = conflictsIn(shared),
  choices?: MergeInput['choices'],
  by = '',
): SharedRow<Entry> {
  const decisions = conflicts.map((each) => [each, choices?.get(each.id) ?? 'both'] as const);
  const next = decisions.length > 0 ? withSettled(shared, decisions, by) : shared;
  const left = conflictsIn(next);
  return left.length > 0 ? withAllSettled(next, left, undefined, by) : next;
}

/** The entry with only those of its frames that are deleted here, unless there are none. */
function lostOf(entry: Entry, { row, history }: SharedRow<Entry>): Entry[] {
  const isDeleted = (path: string) => history[path]?.live.some(({ value }) => value === false);
  if (!row) return isDeleted('') ? [entry] : [];
  const frames = entry.frames.filter(
    ({ id }) => isDeleted(pathOfFrame(id)) && !row.frames.some((each) => each.id === id),
  );
  const assignments = entry.assignments.filter(
    ({ id, to }) =>
      frames.some((frame) => frame.id === to) && !row.assignments.some((each) => each.id === id),
  );
  return frames.length > 0 ? [{ ...entry, frames, assignments }] : [];
}

function withRestored(entries: readonly Entry[], lost: readonly Entry[]): Entry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  for (const entry of lost) {
    const own = byId.get(entry.id);
    byId.set(
      entry.id,
      own
        ? {
            ...own,
            frames: [...own.frames, ...entry.frames],
            assignments: [...own.assignments, ...entry.assignments],
          }
        : entry,
    );
  }
  return [...byId.values()];
}
