import { byCount, increase } from '../../common/collections';
import { keyOfFrame, type Frame } from '../../frames/frame';
import type { Attestation } from '../../frames/observe';
import { assignmentsOf, decisionsOf, keyOfOccurrence, sharesOf } from '../assignments';
import { isCorpusError, type Entry } from '../entry';
import { Matcher, type Assigned, type Fit } from './match';
import type { Model } from './model';
import type { Reading } from './reading';

/** An assignment by hand is sure, unless it marks an error. */
type Tally = Record<Fit | 'errors', number>;

/** The active occurrences of one observed frame, and what became of them. */
export interface FrameCoverage extends Readonly<Tally> {
  readonly frame: Frame;
  /** The id of the entry's frame that explains most of them, if any does. */
  readonly explainedBy: string | undefined;
}

export interface Coverage extends Readonly<Tally> {
  /** By `keyOfFrame`. */
  readonly observed: ReadonlyMap<string, FrameCoverage>;
  /** How many active occurrences each of the entries' frames explains, by its id. */
  readonly byFrame: ReadonlyMap<string, number>;
  /** For each occurrence, passive ones too: the id of its likeliest frame, and how well that fits. */
  readonly frames: readonly (string | undefined)[];
  readonly fits: readonly Fit[];
}

/** One lemma's occurrences, each with its readings. */
export interface Evidence {
  readonly attestations: readonly Attestation[];
  readonly readings: readonly (readonly Reading[])[];
}

/** A lemma's assigned sentences teach no more than this many of them do. */
const MOST_ASSIGNED = 2000;

/** The occurrences that a person, or the corpus's own `Frame=`, has given to a frame of these entries. */
export function assignedIn(
  attestations: readonly Attestation[],
  entries: readonly Entry[],
): [index: number, frame: string][] {
  const decisions = decisionsOf(entries);
  const ids = new Set(entries.flatMap(({ frames }) => frames.map(({ id }) => id)));
  const assigned = attestations.flatMap((each, i): [number, string][] => {
    const id =
      (decisions.size > 0 ? decisions.get(keyOfOccurrence(each)) : undefined) ?? each.goldFrame;
    return id !== undefined && ids.has(id) ? [[i, id]] : [];
  });
  const step = Math.ceil(assigned.length / MOST_ASSIGNED);
  return assigned.filter((_, i) => i % step === 0);
}

/** One that has learned from the assigned occurrences what tells the frames apart. */
export function matcherFor(
  model: Model,
  entries: readonly Entry[],
  { attestations, readings }: Evidence,
): Matcher {
  const assigned = assignedIn(attestations, entries).map(([i, id]): Assigned => [readings[i]!, id]);
  return new Matcher(model, entries, new Matcher(model, entries).learnSenses(assigned));
}

const nothing = (): Tally => ({ sure: 0, doubtful: 0, unexplained: 0, errors: 0 });

/** How much of one lemma's corpus evidence its entries explain. */
export function coverageOf(model: Model, entries: readonly Entry[], evidence: Evidence): Coverage {
  const matcher = matcherFor(model, entries, evidence);
  const byHand = assignmentsOf(entries);
  const totals = nothing();
  const byFrame = new Map<string, number>();
  const tallies = new Map<string, { frame: Frame; tally: Tally; frames: Map<string, number> }>();
  const [frames, fits]: [(string | undefined)[], Fit[]] = [[], []];

  evidence.attestations.forEach((attestation, i) => {
    const match = matcher.match(evidence.readings[i]!);
    frames.push(match?.frame.id);
    fits.push(match?.fit ?? 'unexplained');
    if (attestation.passive) return;
    const key = keyOfFrame(attestation.frame);
    const own = tallies.get(key) ?? {
      frame: attestation.frame,
      tally: nothing(),
      frames: new Map<string, number>(),
    };
    tallies.set(key, own);
    for (const { id, count } of sharesOf(attestation)) {
      const assigned = byHand.get(id);
      const fate = assigned === undefined ? fits[i]! : isCorpusError(assigned) ? 'errors' : 'sure';
      totals[fate] += count;
      own.tally[fate] += count;
      if (fate === 'errors' || fate === 'unexplained') continue;
      for (const counts of [byFrame, own.frames]) increase(counts, assigned ?? frames[i]!, count);
    }
  });
  const observed = new Map(
    [...tallies].map(([key, { frame, tally, frames }]): [string, FrameCoverage] => {
      const [id, count = 0] = byCount(frames)[0] ?? [];
      return [key, { ...tally, frame, explainedBy: count > tally.unexplained ? id : undefined }];
    }),
  );
  return { ...totals, observed, byFrame, frames, fits };
}
