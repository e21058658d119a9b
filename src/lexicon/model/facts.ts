import { BoundedMemo } from '../../common/bounded-memo';

// A fact is a short string, such as `word animate` or `share many 3`, that weights are kept under.

const pairs = new Map<string, Map<string, string>>();
const MOST_PAIRS = 5000;

/** Always the same string, whose hash is known: making a new one would cost more than finding it. */
export function joined(first: string, second: string): string {
  let seconds = pairs.get(first);
  if (!seconds || seconds.size > MOST_PAIRS) {
    if (pairs.size > MOST_PAIRS) pairs.clear();
    pairs.set(first, (seconds = new Map<string, string>()));
  }
  return seconds.get(second) ?? seconds.set(second, `${first} ${second}`).get(second)!;
}

/** How many of the limits, which rise, the value reaches. */
export function level(value: number, limits: readonly number[]): number {
  let reached = 0;
  while (reached < limits.length && value >= limits[reached]!) reached++;
  return reached;
}

/** Names the traits that a number has the bits of. The same bits give the same list. */
export function traitNamer(
  names: readonly string[],
  of: string,
): (bits?: number) => readonly string[] {
  const known = new BoundedMemo<number, readonly string[]>(20_000);
  const name = (bits: number) =>
    names.filter((_, i) => bits & (1 << i)).map((each) => `${of} ${each}`);
  return (bits = 0) => known.get(bits, name);
}
