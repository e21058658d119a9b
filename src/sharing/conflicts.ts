import { BLANK, inCodeOrder, isSame, written, type Version } from './field';
import { partOf, shownParts, withBuried } from './history';
import { isForwarding, isPart, type Flat, type History, type Shape } from './shape';

export interface Side {
  /** Null for an emptied field. Of a part, whether it exists. */
  readonly value: unknown;
  readonly by?: string | undefined;
}

/** Two people have changed one thing, and neither knew of the other. Both values stay until someone chooses. */
export interface Dispute {
  readonly path: string;
  readonly sides: readonly [Side, Side];
}

/** With `mine`, the side that it has comes first. Of three rivals, the third comes up when two are settled. */
export function disputesIn<Row>(shape: Shape<Row>, history: History, mine?: Flat): Dispute[] {
  const parts = shownParts(shape, history);
  return [...history].flatMap(([path, { live }]): Dispute | [] => {
    const isOpen = isPart(path)
      ? parts.has(path) && live.some(({ value }) => value === false)
      : live.length > 1 && !isForwarding(path) && shape.kindOf(path) === 'disputable';
    if (!isOpen) return [];
    const counts = ({ value }: Version) =>
      value !== undefined && parts.has(partOf(shape, path, value));
    const sides: Partial<Side>[] = [
      ...live.filter(counts),
      ...(isPart(path) ? [{ value: true }] : []),
    ];
    const own = mine?.get(path) ?? (isPart(path) ? false : null);
    const isMine = ({ value }: Partial<Side>) => Number(mine !== undefined && isSame(value, own));
    // By author, so that each side of a frame's disputes is one person's.
    const [first, ...others] = sides.sort(
      (a, b) => isMine(b) - isMine(a) || inCodeOrder(a.by ?? '', b.by ?? ''),
    );
    const second = others.find(({ value }) => !isSame(value, first!.value));
    const bare = ({ value, by }: Partial<Side>) => ({ value, by });
    return second ? { path, sides: [bare(first!), bare(second)] } : [];
  });
}

/** The value takes the place of both sides. */
export function settled<Row>(
  shape: Shape<Row>,
  history: History,
  { path, sides }: Dispute,
  value: unknown,
  by: string,
): History {
  const isSide = (version: Version) => sides.some((side) => isSame(side.value, version.value));
  const next = new Map(history).set(path, written(history.get(path) ?? BLANK, value, by, isSide));
  return isPart(path) && value === false ? withBuried(shape, next, [path]) : next;
}
