import { useMemo, useState } from 'react';

/**
 * A cursor in a list that is sorted anew as one works. What it has passed keeps its order, so that
 * nothing moves under the eye; only what lies ahead does. If its item leaves, the next one has it.
 */
export function useSteadyCursor<T>(sorted: readonly T[]) {
  const [{ passed, at }, setState] = useState({ passed: [] as readonly T[], at: 0 });
  const [items, current] = useMemo(() => {
    const [present, seen] = [new Set(passed.length > 0 ? sorted : []), new Set(passed)];
    const all = [
      ...passed.filter((each) => present.has(each)),
      ...sorted.filter((each) => !seen.has(each)),
    ];
    const index = passed.slice(0, at).filter((each) => present.has(each)).length;
    return [all, all[Math.min(index, all.length - 1)]];
  }, [sorted, passed, at]);

  function moveTo(item: T) {
    const index = items.indexOf(item);
    const seen = new Set(passed);
    const reached = items.findLastIndex((each, i) => i === index || seen.has(each));
    setState({ passed: items.slice(0, reached + 1), at: index });
  }
  function advance() {
    const next = items[items.indexOf(current!) + 1] ?? current;
    if (next) moveTo(next);
  }
  return { items, current, moveTo, advance };
}
