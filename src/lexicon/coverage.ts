import { keyOfFrame, type Frame } from '../frames/frame';
import type { CountedFrame } from '../frames/hierarchy';
import type { Attestation } from '../frames/observe';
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
  /** From `keyOfSource` to `keyOfFrame`. */
  readonly frameOf: ReadonlyMap<string, string>;
}

/** Of the active occurrences. */
export function indexFrames(attestations: readonly Attestation[]): FrameIndex {
  const frames = new Map<string, CountedFrame>();
  const frameOf = new Map<string, string>();
  for (const attestation of attestations.filter(({ passive }) => !passive)) {
    const key = keyOfFrame(attestation.frame);
    frames.set(key, { frame: attestation.frame, count: 1 + (frames.get(key)?.count ?? 0) });
    frameOf.set(keyOfSource(sourceOf(attestation)), key);
  }
  return { frames: [...frames.values()], frameOf };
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
  const credit = (id: string, n: number) => byFrame.set(id, n + (byFrame.get(id) ?? 0));
  const byHand = new Map<string, { explained: number; errors: number }>();
  for (const [id, to] of assignmentsOf(entries)) {
    const key = index.frameOf.get(id);
    if (key === undefined) continue;
    const counts = byHand.get(key) ?? { explained: 0, errors: 0 };
    byHand.set(key, counts);
    counts[isCorpusError(to) ? 'errors' : 'explained']++;
    if (!isCorpusError(to)) credit(to, 1);
  }

  const matchOf = createMatcher(entries, options);
  const totals = { explained: 0, errors: 0, unexplained: 0 };
  const observed = new Map<string, FrameCoverage>();
  for (const { frame, count } of index.frames) {
    const key = keyOfFrame(frame);
    const { explained: assigned = 0, errors = 0 } = byHand.get(key) ?? {};
    const rest = count - assigned - errors;
    const match = matchOf(frame);
    if (match) credit(match.frame, rest);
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
