import { formatCount } from '../format';
import { go, hrefWith } from '../location';
import type { HierarchyView } from './hierarchy-view';

/** The two thresholds of Bojar 2002, §3.4.3. */
export function Expansion({ n, usualN, p }: HierarchyView) {
  const set = (expand: string) => go(hrefWith({ expand }), { replace: true });
  return (
    <div className="expansion">
      <label title="A frame is unfolded if it has at least this many occurrences, with richer ones.">
        <span>n = {formatCount(n)}</span>
        <input
          type="range"
          min={usualN / 20}
          step={usualN / 20}
          max={usualN * 10}
          value={n}
          onChange={(e) => set(`${e.target.value},${p}`)}
        />
      </label>
      <label title="A child takes its parent's place if it has at least this share of it.">
        <span>p = {p} %</span>
        <input
          type="range"
          min={1}
          max={100}
          value={p}
          onChange={(e) => set(`${n},${e.target.value}`)}
        />
      </label>
    </div>
  );
}
