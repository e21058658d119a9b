// A ledger is all that one copy of a project knows of one kind of work. Merging two is a join, so
// copies that have heard of the same edits have the same rows, in whatever order they heard.
import { groupBy } from '../common/collections';
import { firstVersion, isSame } from './field';
import { Forwarding } from './forwarding';
import { joinHistories } from './history';
import { INTO, type History, type Identified, type Shape } from './shape';
import { packed, unpacked, withRow, type SharedRow } from './shared-row';

/** By id. */
export type Ledger<Row> = ReadonlyMap<string, SharedRow<Row>>;

export const ledgerOf = <Row>(rows: Iterable<SharedRow<Row>>): Ledger<Row> =>
  new Map(Array.from(rows, (shared) => [shared.id, shared]));

export const rowsIn = <Row>(ledger: Ledger<Row>): Row[] =>
  [...ledger.values()].flatMap(({ row }) => row ?? []);

/** With the edits that have made these rows of its own. A row that is not among them is deleted. */
export function withRows<Row extends Identified>(
  shape: Shape<Row>,
  ledger: Ledger<Row>,
  rows: readonly Row[],
  by: string,
): Ledger<Row> {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ledgerOf(
    [...new Set([...ledger.keys(), ...byId.keys()])].map((id) =>
      withRow(shape, ledger.get(id) ?? { id, history: {} }, byId.get(id), by),
    ),
  );
}

export interface Meeting {
  /** Who stands behind each side, for the versions that do not say. */
  readonly names?: readonly [mine: string, theirs: string];
  /** They have worked apart on purpose, so parts that are only alike are taken for the same. */
  readonly isComparison?: boolean;
}

/** A row that nothing has happened to is the very object from `mine`. */
export function joinLedgers<Row>(
  shape: Shape<Row>,
  mine: Ledger<Row>,
  theirs: Ledger<Row>,
  { names = ['', ''], isComparison = false }: Meeting = {},
): Ledger<Row> {
  const { forwarding, paired } = forwardingAmong(shape, mine, theirs);
  const [ours, their] = [mine, theirs].map((side) =>
    groupBy(side.values(), ({ id }) => forwarding.targetOf(id)),
  );
  const joined = new Map(mine);
  const put = (id: string, history: History) => {
    const shared = packed(shape, id, history);
    if (!isSame(mine.get(id), shared)) joined.set(id, shared);
  };
  for (const id of new Set([...ours!.keys(), ...their!.keys()])) {
    const [own, other] = [ours!.get(id) ?? [], their!.get(id) ?? []];
    const isSettled = own.every((each) => each.id === id || isForwarder(each));
    if (isSettled && other.every((each) => isSame(each, mine.get(each.id)))) continue;
    const [a, b] = [own, other].map((side) =>
      joinHistories(side.map((each) => ownFieldsOf(shape, each))),
    ) as [History, History];
    const [signedA, signedB] = [signed(a, b, names[0]), signed(b, a, names[1])];
    put(
      id,
      shape.join?.(signedA, signedB, isComparison || paired.has(id)) ??
        joinHistories([signedA, signedB]),
    );
  }
  for (const [from, to] of forwarding.all()) put(from, new Map([[INTO, firstVersion(to)]]));
  return joined;
}

const isForwarder = ({ history, row }: SharedRow<unknown>) =>
  !row && Object.keys(history).join() === INTO;

function ownFieldsOf<Row>(shape: Shape<Row>, shared: SharedRow<Row>): History {
  return new Map([...unpacked(shape, shared)].filter(([path]) => path !== INTO));
}

function forwardingAmong<Row>(shape: Shape<Row>, mine: Ledger<Row>, theirs: Ledger<Row>) {
  const forwarding = new Forwarding();
  for (const { id, history } of [...mine.values(), ...theirs.values()]) {
    for (const { value } of history[INTO]?.live ?? []) forwarding.add(id, String(value));
  }
  const unknownTo = (other: Ledger<Row>, side: Ledger<Row>) => {
    const known = new Set([...other.keys()].map((id) => forwarding.targetOf(id)));
    const rows = [...side.values()].filter(
      ({ id, row }) => row && !known.has(forwarding.targetOf(id)),
    );
    return groupBy(shape.identityOf ? rows : [], ({ row }) => shape.identityOf!(row!));
  };
  const [onlyMine, onlyTheirs] = [unknownTo(theirs, mine), unknownTo(mine, theirs)];
  const paired = new Set<string>();
  for (const [identity, [own]] of onlyMine) {
    const [other] = onlyTheirs.get(identity) ?? [];
    if (!other) continue;
    forwarding.add(own!.id, other.id);
    paired.add(forwarding.targetOf(other.id));
  }
  return { forwarding, paired };
}

/** A first version does not say whose it is until that matters, which is when it meets another. */
function signed(history: History, other: History, name: string): History {
  if (!name) return history;
  return new Map(
    [...history].map(([path, field]) => {
      const isKnown = (id: string) => other.get(path)?.live.some((each) => each.id === id) ?? true;
      const live = field.live.map((each) =>
        each.by || isKnown(each.id) ? each : { ...each, by: name },
      );
      return [path, { ...field, live }];
    }),
  );
}
