// A table, an XML file or an older JSON file has entries and no history. What is new in it has to
// be told from what the format has lost and from what is only out of date.
import { fingerprintOf } from '../lexicon/entries/ancestry';
import type { Entry, ValencyFrame } from '../lexicon/entries/entry';
import { pairEntries, pairFrames, withFrameIds } from '../lexicon/comparing/pairing';
import { ENTRY_SHAPE, forwardingOfFrames, isOrder, pathOfFrame, placeOf } from './entry-shape';
import { BLANK, firstVersion, hasValue, isSame, joinFields, knows, written } from './field';
import { flatOf, joinHistories, withEdits } from './history';
import { rowsIn, type Ledger } from './ledger';
import { INTO, type Flat, type History } from './shape';
import { packed, unpacked, type SharedRow } from './shared-row';

export interface PlainFile {
  readonly entries: readonly Entry[];
  /** Entries as they would come back from the file's format. */
  readonly carry: (entries: readonly Entry[]) => readonly Entry[];
  /** The dictionary that the file started from, if the user knows it. */
  readonly base?: readonly Entry[];
  /** Nothing says that it was made from my entries, so what it has otherwise is never taken for an edit of them. */
  readonly isStranger?: boolean;
}

const flat = (entry: Entry | undefined) => flatOf(ENTRY_SHAPE, entry);

/**
 * `mine` has my latest edits, and `exchanged` is the same ledger without them. `theirs` are the
 * file's entries under my ids.
 */
export function withPlainFile(mine: Ledger<Entry>, exchanged: Ledger<Entry>, file: PlainFile) {
  const own = rowsIn(mine);
  const counterparts = counterpartsIn(mine, file.entries);
  const { base = [], carry } = file;
  const bases = pairEntries(file.entries, base);
  const carried = new Map(
    [own, base].flatMap((side) => [
      ...pairEntries(side, counterparts.size + base.length > 0 ? carry(side) : []),
    ]),
  );
  const ledger = new Map(mine);
  const theirs = file.entries.map((written) => {
    const shared = counterparts.get(written) ?? { id: unusedId(written, mine), history: {} };
    const history = unpacked(ENTRY_SHAPE, shared);
    const { row } = shared;
    const isLater =
      row && written.ancestry.length > 0 && written.ancestry.includes(fingerprintOf(row));
    const start = bases.get(written) ?? (isLater ? row : undefined);
    const entry = {
      ...underIdsOf(row, start ? underIdsOf(start, written) : written, history),
      id: shared.id,
    };
    const asCarried = (original: Entry | undefined) =>
      flat(original && underIdsOf(original, carried.get(original) ?? original));
    const isEarlier =
      row && row.ancestry.length > 0 && row.ancestry.includes(fingerprintOf(written));
    if (isEarlier || (history.size > 0 && !row && !start)) return entry;
    const next = start
      ? joinHistories([history, historyFrom(flat(start), asCarried(start), flat(entry), history)])
      : withNews(history, flat(entry), {
          known: [flat(row), asCarried(row)],
          exchanged: unpacked(ENTRY_SHAPE, file.isStranger ? undefined : exchanged.get(shared.id)),
          isSameItem: (frame) =>
            frame === undefined
              ? written.frames.some(({ id }) => history.has(pathOfFrame(id)))
              : written.frames.some(({ id }) => id === frame),
        });
    const result = packed(ENTRY_SHAPE, shared.id, next);
    if (!isSame(result, shared)) ledger.set(shared.id, result);
    return entry;
  });
  return { ledger, theirs };
}

/** An entry that was renamed here may have the id that the file has made from a headword. */
function unusedId({ id }: Entry, mine: Ledger<Entry>): string {
  while (mine.has(id)) id += '+';
  return id;
}

/** Also where mine has since been renamed or deleted. */
function counterpartsIn(
  mine: Ledger<Entry>,
  entries: readonly Entry[],
): Map<Entry, SharedRow<Entry>> {
  const pairs = new Map(
    [...pairEntries(entries, rowsIn(mine))].map(([their, { id }]) => [their, mine.get(id)!]),
  );
  const taken = new Set(pairs.values());
  const changed = [...mine.values()].filter(
    (each) =>
      !taken.has(each) &&
      !each.history[INTO] &&
      ('lemma' in each.history || 'reflexive' in each.history || 'homograph' in each.history),
  );
  for (const entry of entries.filter((each) => !pairs.has(each))) {
    const hadHeadword = ({ history, row }: SharedRow<Entry>) =>
      (['lemma', 'reflexive', 'homograph'] as const).every((name) =>
        !entry[name]
          ? true
          : history[name]
            ? knows(history[name], entry[name])
            : row?.[name] === entry[name],
      );
    const hadFrame = ({ history, row }: SharedRow<Entry>) =>
      entry.frames.some(
        ({ id }) => pathOfFrame(id) in history || row?.frames.some((each) => each.id === id),
      );
    const isPlain = ({ history }: SharedRow<Entry>) =>
      entry.frames.length === 0 &&
      !('frames' in history) &&
      !entry.reflexive === !('reflexive' in history);
    const found = changed.find(
      (each) =>
        !taken.has(each) &&
        (each.id === entry.id || (hadHeadword(each) && (hadFrame(each) || isPlain(each)))),
    );
    if (!found) continue;
    pairs.set(entry, found);
    taken.add(found);
  }
  return pairs;
}

/** Its frames and examples under the ids that they have in `own`, or that they had by its history. */
function underIdsOf(own: Entry | undefined, entry: Entry, history: History = new Map()): Entry {
  const forwarding = forwardingOfFrames(history);
  const ownFrames = own?.frames ?? [];
  const free = new Set([
    ...[...history.keys()].flatMap((path) => (path.endsWith('/') ? placeOf(path).frame! : [])),
    ...ownFrames.map(({ id }) => id),
  ]);
  const pairs = new Map<ValencyFrame, ValencyFrame>();
  const wasOnce = (id: string, { slots, gloss }: ValencyFrame) =>
    Object.entries({ slots, gloss }).every(([name, value]) => {
      const field = history.get(pathOfFrame(id) + name);
      return field ? knows(field, value) : value.length === 0;
    });
  const ways = [
    ({ id }: ValencyFrame) => [forwarding.targetOf(id)].find((target) => free.has(target)),
    (frame: ValencyFrame) =>
      history.size > 0 ? [...free].find((id) => wasOnce(id, frame)) : undefined,
  ];
  const unpaired = () => entry.frames.filter((frame) => ![...pairs.values()].includes(frame));
  for (const idOf of ways) {
    for (const frame of unpaired()) {
      const id = idOf(frame);
      if (id !== undefined && free.delete(id)) pairs.set({ ...frame, id }, frame);
    }
  }
  const alike = pairFrames(
    ownFrames.filter(({ id }) => free.has(id)),
    unpaired(),
  );
  const renamed = withFrameIds(entry, new Map([...pairs, ...alike]));
  const frames = renamed.frames.map((frame) => {
    const known = ownFrames.find(({ id }) => id === frame.id)?.examples ?? [];
    const examples = frame.examples.map((example) => {
      const same =
        known.find(({ id }) => id === example.id) ??
        known.find(({ text }) => text === example.text);
      return same ? { ...same, text: example.text } : example;
    });
    return { ...frame, examples };
  });
  return { ...renamed, frames };
}

/** The history that the file would have: the base, and then what the file has otherwise than the format leaves it. */
function historyFrom(base: Flat, carried: Flat, theirs: Flat, mine: History): History {
  const start = [...base].map(([path, value]) => {
    const live = mine.get(path)?.live.filter((each) => hasValue(each, value)) ?? [];
    return [
      path,
      live.length > 0
        ? { live: live.map((each) => ({ ...each, value })), past: [] }
        : firstVersion(value),
    ] as const;
  });
  const edited = new Map(base);
  for (const path of new Set([...carried.keys(), ...theirs.keys()])) {
    if (isSame(carried.get(path), theirs.get(path))) continue;
    if (theirs.has(path)) edited.set(path, theirs.get(path));
    else edited.delete(path);
  }
  return withEdits(ENTRY_SHAPE, new Map(start), edited, '');
}

interface Knowledge {
  /** My entry, whole and as the format would leave it. */
  readonly known: readonly [Flat, Flat];
  readonly exchanged: History;
  /** Whether the file has my own frame, or for no frame my own entry, and not only one like it. */
  readonly isSameItem: (frame: string | undefined) => boolean;
}

/** What the file lacks says nothing, and neither does a value that the field has had before. */
function withNews(
  history: History,
  theirs: Flat,
  { known, exchanged, isSameItem }: Knowledge,
): History {
  const next = new Map(history);
  const [shown] = known;
  for (const [path, value] of theirs) {
    const field = history.get(path) ?? BLANK;
    const { frame, field: name } = placeOf(path);
    const part = ENTRY_SHAPE.partOf!(path, value);
    const isDeleted = history.has(part) && !shown.has(part);
    if (isDeleted || known.some((each) => isSame(each.get(path), value)) || knows(field, value))
      continue;
    const isExample = (other: string) =>
      other.startsWith(`${part}examples/`) && knows(history.get(other)!, value);
    if (name === 'examples' && !isOrder(path) && [...history.keys()].some(isExample)) continue;
    const kind = ENTRY_SHAPE.kindOf(path);
    if (isOrder(path)) {
      const order = [...new Set([shown.get(path) ?? [], value].flat())];
      if (!isSame(order, shown.get(path))) next.set(path, written(field, order, ''));
    } else if (kind !== 'bookkeeping' || field === BLANK) {
      // Where everyone has only ever had one value, a new one can only be an edit of that.
      const isEdit =
        kind === 'disputable' &&
        isSameItem(frame) &&
        field.past.length === 0 &&
        field.live.length === 1 &&
        isSame(field, exchanged.get(path));
      next.set(path, isEdit ? written(field, value, '') : joinFields(field, firstVersion(value)));
    }
  }
  return next;
}
