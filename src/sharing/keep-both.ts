// Settles the disputes of an entry so that nothing is lost. The result does not depend on which
// side is whose, so two people who keep both at once have made the same edit.
import { ATTRIBUTES, itemsOf, stableId } from '../lexicon/entries/entry';
import { settled, type Dispute } from './conflicts';
import { ENTRY_SHAPE, pathOfFrame, placeOf } from './entry-shape';
import { BLANK, canonical, inCodeOrder, written } from './field';
import { flatOf, rowOf } from './history';
import { isPart, type History } from './shape';

/** They make a frame what it is, so two versions of them are two frames. */
const SENSE = ['gloss', 'slots'];

const isOfSense = ({ path }: Dispute) =>
  placeOf(path).frame !== undefined && SENSE.includes(placeOf(path).field);

/** The disputes of one frame's sense, and which side moves to a second frame. */
function splitOf(dispute: Dispute, all: readonly Dispute[]) {
  const { frame } = placeOf(dispute.path);
  const disputes = SENSE.flatMap((name) =>
    all.filter(({ path }) => path === pathOfFrame(frame!) + name),
  );
  const [one, other] = disputes[0]!.sides.map(({ value }) => canonical(value)) as [string, string];
  const twinSide = one < other ? 1 : 0;
  return {
    frame: frame!,
    disputes,
    twinSide,
    twin: stableId('f', frame!, [one, other][twinSide]!),
  } as const;
}

/** Whether someone has kept both before, as a file with no history shows by having the second frame. */
export function isKeptAlready(
  history: History,
  dispute: Dispute,
  all: readonly Dispute[],
): boolean {
  return isOfSense(dispute) && history.has(pathOfFrame(splitOf(dispute, all).twin));
}

export function withBothKept(before: History, disputes: readonly Dispute[], by: string): History {
  let history = before;
  const remarks: string[] = [];
  for (const dispute of disputes.filter((each) => !isOfSense(each))) {
    const { value, remark } = combined(dispute);
    history = settled(ENTRY_SHAPE, history, dispute, value, by);
    if (remark) remarks.push(remark);
  }
  for (const dispute of disputes.filter(isOfSense)) {
    const split = splitOf(dispute, disputes);
    if (split.disputes[0] === dispute) history = withTwin(history, split, by);
  }
  if (remarks.length === 0) return history;
  const notes = linesOf([
    flatOf(ENTRY_SHAPE, rowOf(ENTRY_SHAPE, '', history)).get('notes'),
    ...remarks,
  ]);
  return new Map(history).set('notes', written(history.get('notes') ?? BLANK, notes, by));
}

const linesOf = (texts: readonly unknown[]) =>
  [...new Set(texts.flatMap((text) => (typeof text === 'string' ? text.split('\n') : [])))].join(
    '\n',
  );

/** Where a field has room for one value, the other goes to the entry's notes. */
function combined({ path, sides }: Dispute): { value: unknown; remark?: string } {
  if (isPart(path)) return { value: true };
  const values = sides.map(({ value }) => value).filter((value) => value !== null);
  const [first, second] = values.sort((a, b) => inCodeOrder(canonical(a), canonical(b)));
  const { field, item } = placeOf(path);
  if (second === undefined) return { value: first };
  if (field === 'notes') return { value: linesOf(values) };
  if (ATTRIBUTES.some((name) => name === field)) {
    return { value: [...new Set((values as string[]).flatMap(itemsOf))].join(', ') };
  }
  const other = second as string;
  const what =
    field === 'assignments'
      ? `assigns ${item!} to ${other}`
      : `has ${field === 'examples' ? 'the example' : field} “${other}”`;
  return { value: first, remark: `The other version ${what}.` };
}

function withTwin(
  before: History,
  { frame, disputes, twinSide, twin }: ReturnType<typeof splitOf>,
  by: string,
): History {
  let history = before;
  for (const each of disputes)
    history = settled(ENTRY_SHAPE, history, each, each.sides[1 - twinSide]!.value, by);
  const [from, to] = [pathOfFrame(frame), pathOfFrame(twin)];
  if (history.has(to)) return history;

  // With their histories, so that twins which were made at different times merge without conflict.
  const next = new Map(history);
  for (const [path, field] of before)
    if (path.startsWith(from)) next.set(to + path.slice(from.length), field);
  for (const { path, sides } of disputes) {
    next.set(to + path.slice(from.length), written(before.get(path)!, sides[twinSide].value, by));
  }
  const order = rowOf(ENTRY_SHAPE, '', history)!.frames.flatMap(({ id }) =>
    id === frame ? [id, twin] : id,
  );
  return next.set('frames', written(history.get('frames') ?? BLANK, order, by));
}
