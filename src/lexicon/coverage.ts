import { groupBy, increase } from '../common/collections';
import { keyOfFrame, type Frame } from '../frames/frame';
import type { CountedFrame } from '../frames/hierarchy';
import type { Attestation } from '../frames/observe';
import { hasSentence, totalOf, weightOf } from '../frames/weight';
import { sourceOf } from './draft';
import { isCorpusError, keyOfSource, type Entry } from './entry';
import { createMatcher, type Match, type MatchOptions } from './match';

/** The occurrences of one observed frame, and what became of them. */
export interface FrameCoverage extends CountedFrame {
  readonly match: Match | undefined;
  /** By matching or by hand. */
  readonly explained: number;
  readonly errors: number;
  readonly unexplained: number;
}

export interface Coverage {
  /** By `keyOfFrame`. */
  readonly observed: ReadonlyMap<string, FrameCoverage>;
  /** How many occurrences each of the entries' frames explains, by its id. */
  readonly byFrame: ReadonlyMap<string, number>;
  readonly explained: number;
  readonly errors: number;
  readonly unexplained: number;
  /** Of the occurrences that are not errors; 0 if there are none. */
  readonly share: number;
  /** The observed frames with unexplained occurrences, the one with the most first. */
  readonly queue: readonly Frame[];
}

/** One verb's occurrences, grouped once so that an edit costs only a match per distinct frame. */
export interface FrameIndex {
  readonly frames: readonly CountedFrame[];
  /** By each of `keysToAssign`: its `keyOfFrame`, and how many occurrences it names. Made on demand. */
  readonly assignable: () => ReadonlyMap<string, { readonly key: string; readonly count: number }>;
}

/**
 * What an assignment of all these is kept under, with how many occurrences each key names. Those
 * that a frame table counts but does not show have one key for each frame.
 */
function* sharesOf(attestations: readonly Attestation[]) {
  for (const attestation of attestations) {
    const { file, passive, frame } = attestation;
    const key = keyOfFrame(frame);
    const shown = Number(hasSentence(attestation));
    const unseen = weightOf(attestation) - shown;
    if (shown) yield { id: keyOfSource(sourceOf(attestation)), key, count: 1 };
    if (unseen > 0) {
      const id = `${file}#${passive ? 'passive' : 'active'}(${key})`;
      yield { id, key, count: unseen };
    }
  }
}

export function keysToAssign(attestations: readonly Attestation[]): string[] {
  return [...new Set(Array.from(sharesOf(attestations), ({ id }) => id))];
}

/** Of the active occurrences. */
export function indexFrames(attestations: readonly Attestation[]): FrameIndex {
  const active = attestations.filter(({ passive }) => !passive);
  const frames = [...groupBy(active, ({ frame }) => keyOfFrame(frame)).values()].map((group) => ({
    frame: group[0]!.frame,
    count: totalOf(group),
  }));
  let assignable: ReturnType<typeof indexShares> | undefined;
  return { frames, assignable: () => (assignable ??= indexShares(active)) };
}

function indexShares(active: readonly Attestation[]) {
  const assignable = new Map<string, { key: string; count: number }>();
  for (const { id, key, count } of sharesOf(active)) {
    // Shards may give two sentences one id. If their frames differ too, the last one has the key.
    const before = assignable.get(id);
    assignable.set(id, { key, count: count + (before?.key === key ? before.count : 0) });
  }
  return assignable;
}

/** Where each occurrence was put by hand, by `keyOfSource`. One whose frame is gone is left out. */
export function assignmentsOf(entries: readonly Entry[]): Map<string, string> {
  const frames = new Set(entries.flatMap((entry) => entry.frames.map(({ id }) => id)));
  const all = entries.flatMap(({ assignments }) => assignments);
  const valid = all.filter(({ to }) => frames.has(to) || isCorpusError(to));
  return new Map(valid.map(({ id, to }) => [id, to]));
}

/** How much of one lemma's corpus evidence its entries explain. */
export function coverageOf(
  entries: readonly Entry[],
  index: FrameIndex,
  options?: MatchOptions,
): Coverage {
  const byFrame = new Map<string, number>();
  const byHand = new Map<string, { explained: number; errors: number }>();
  for (const [id, to] of assignmentsOf(entries)) {
    const assigned = index.assignable().get(id);
    if (!assigned) continue;
    const { key, count } = assigned;
    const counts = byHand.get(key) ?? { explained: 0, errors: 0 };
    byHand.set(key, counts);
    counts[isCorpusError(to) ? 'errors' : 'explained'] += count;
    if (!isCorpusError(to)) increase(byFrame, to, count);
  }

  const matchOf = createMatcher(entries, options);
  const totals = { explained: 0, errors: 0, unexplained: 0 };
  const observed = new Map<string, FrameCoverage>();
  for (const { frame, count } of index.frames) {
    const key = keyOfFrame(frame);
    const { explained: assigned = 0, errors = 0 } = byHand.get(key) ?? {};
    const rest = count - assigned - errors;
    const match = matchOf(frame);
    if (match) increase(byFrame, match.frame, rest);
    const [explained, unexplained] = match ? [assigned + rest, 0] : [assigned, rest];
    observed.set(key, { frame, count, match, explained, errors, unexplained });
    totals.explained += explained;
    totals.errors += errors;
    totals.unexplained += unexplained;
  }
  const queue = [...observed.values()]
    .filter(({ unexplained }) => unexplained > 0)
    .sort((a, b) => b.unexplained - a.unexplained || a.frame.length - b.frame.length)
    .map(({ frame }) => frame);
  const share = totals.explained / (totals.explained + totals.unexplained || 1);
  return { observed, byFrame, ...totals, share, queue };
}

/** The observed frames that a reference dictionary's entries do not explain, the commonest first. */
export function lackedBy(
  reference: readonly Entry[],
  observed: readonly CountedFrame[],
  options?: MatchOptions,
): CountedFrame[] {
  const matchOf = createMatcher(reference, options);
  return observed.filter(({ frame }) => !matchOf(frame)).sort((a, b) => b.count - a.count);
}
