import { versionOf, withAncestry, type Correction } from './correction';

interface Dispute {
  readonly mine: Correction;
  readonly theirs: Correction;
}

interface CorrectionMerge {
  /** Those to be saved. */
  readonly corrections: Correction[];
  /** Their versions that replace mine, or that I have none of, with no dispute. */
  readonly taken: Correction[];
  readonly disputes: Dispute[];
}

/**
 * Where one version descends from the other, the later one stands, and comments always add up.
 * A dispute is settled for theirs if its id is in `yielded`, and otherwise for mine.
 */
export function mergeCorrections(
  own: ReadonlyMap<string, Correction>,
  incoming: readonly Correction[],
  yielded: ReadonlySet<string> = new Set(),
): CorrectionMerge {
  const merge: CorrectionMerge = { corrections: [], taken: [], disputes: [] };
  for (const theirs of incoming) {
    const mine = own.get(theirs.id) ?? { ...theirs, verdict: '', words: [], ancestry: [] };
    const isSame = versionOf(mine) === versionOf(theirs);
    const follows = (later: Correction, earlier: Correction) =>
      !earlier.verdict || later.ancestry.includes(versionOf(earlier));
    const isDisputed = !isSame && follows(mine, theirs) === follows(theirs, mine);
    const takesTheirs = isDisputed ? yielded.has(theirs.id) : !isSame && follows(theirs, mine);
    if (isDisputed) merge.disputes.push({ mine, theirs });
    else if (takesTheirs) merge.taken.push(theirs);

    const [kept, other] = takesTheirs ? [theirs, mine] : [mine, theirs];
    const comments = [
      ...new Map([...mine.comments, ...theirs.comments].map((c) => [c.id, c])).values(),
    ];
    const seen = [...other.ancestry, versionOf(other)].filter(
      (version) => version !== versionOf(kept),
    );
    merge.corrections.push(
      withAncestry({ ...kept, comments: comments.sort((a, b) => a.time - b.time) }, seen),
    );
  }
  return merge;
}
