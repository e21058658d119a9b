import { byCount, getOrAdd, increase } from '../../../common/collections';
import { keyOfFrame, type Frame } from '../../../frames/frame';
import type { Attestation } from '../../../frames/observe';
import { assignmentsOf, decisionsOf, keyOfOccurrence, sharesOf } from '../../editing/assignments';
import { isCorpusError, type Entry } from '../../entries/entry';
import { Matcher, type Assigned, type Fit } from './match';
import type { Model } from '../model';
import type { Reading } from '../reading';
import type { Weights } from '../learning/weights';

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
  /** From 0 to 1, to put the most doubtful first. */
  readonly certainties: readonly number[];
  /** By index, for those that a rule has placed. */
  readonly rules: ReadonlyMap<number, string>;
}

/** The occurrences of one lemma, or of its family, each with its readings. */
export interface Evidence {
  readonly attestations: readonly Attestation[];
  readonly readingsAt: (index: number) => readonly Reading[];
}

/** An occurrence is read when it is first asked for, since most questions need only some. */
export function evidenceOf(model: Model, attestations: readonly Attestation[]): Evidence {
  const read = new Array<readonly Reading[] | undefined>(attestations.length);
  return { attestations, readingsAt: (i) => (read[i] ??= model.readingsOf(attestations[i]!)) };
}

/** A lemma's assigned sentences teach no more than this many of them do. */
const MOST_ASSIGNED = 2000;

/** The occurrences that a person, or the corpus's own `Frame=`, has given to a frame of these entries. */
function assignedIn(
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

/** As many untouched occurrences as this hold their ground, less one for each that is assigned. */
const MOST_UNTOUCHED = 60;

/** What tells the frames apart, by the occurrences that were assigned to them. */
export function sensesOf(
  model: Model,
  entries: readonly Entry[],
  { attestations, readingsAt }: Evidence,
): Weights | undefined {
  const assigned = new Map(assignedIn(attestations, entries));
  if (assigned.size === 0) return undefined;
  // A person mostly assigns the exceptions, while a corpus's own marks are a fair sample.
  const isSample = [...assigned].some(([i, id]) => attestations[i]!.goldFrame === id);
  const others = isSample ? [] : [...attestations.keys()].filter((i) => !assigned.has(i));
  const step = Math.ceil(others.length / (MOST_UNTOUCHED - assigned.size));
  const untouched = assigned.size < MOST_UNTOUCHED ? others.filter((_, i) => i % step === 0) : [];
  return new Matcher(model, entries).learnSenses(
    [...assigned].map(([i, id]): Assigned => [readingsAt(i), id]),
    untouched.map(readingsAt),
  );
}

export function matcherFor(model: Model, entries: readonly Entry[], evidence: Evidence): Matcher {
  return new Matcher(model, entries, sensesOf(model, entries, evidence));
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
  const certainties: number[] = [];
  const rules = new Map<number, string>();

  evidence.attestations.forEach((attestation, i) => {
    const match = matcher.match(evidence.readingsAt(i));
    frames.push(match?.frame.id);
    fits.push(match?.fit ?? 'unexplained');
    certainties.push(match?.rule ? 1 : (match?.chance ?? 0) * (match?.account ?? 0));
    if (match?.rule) rules.set(i, match.rule);
    if (attestation.passive) return;
    const key = keyOfFrame(attestation.frame);
    const own = getOrAdd(tallies, key, () => ({
      frame: attestation.frame,
      tally: nothing(),
      frames: new Map<string, number>(),
    }));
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
  return { ...totals, observed, byFrame, frames, fits, certainties, rules };
}
