import { morphologyOf } from '../corpus/morphology';
import type { Sentence } from '../corpus/sentence';
import { isPragueStyle, ROOT, type Tree } from '../corpus/tree';
import type { Derivation, Reduction } from './derivation';
import type { Rule } from './program';

interface Contradiction {
  readonly rule: Rule;
  readonly cause: string;
}

/** The owner of a word that has been deleted. */
const GONE = -2;

/**
 * The applications that a known tree rules out (Bojar 2002, §5.8.3). A link must be one of its
 * arcs. Words merged with no link must be connected in it, so that merging contracts its edges.
 * Words deleted outright must leave no dependent behind.
 */
export function contradictionsOf(
  { words }: Sentence,
  gold: Tree,
  { reductions }: Derivation,
): Contradiction[] {
  const quoted = (word: number) => (word === ROOT ? 'the root' : `“${words[word]!.form}”`);
  const isPunctuation = (word: number) => morphologyOf(words[word]!.analyses[0]!).cat === 'punct';
  // Links are in UD style, so against a Prague tree only the merging can be checked.
  const checksLinks = !isPragueStyle(gold);
  /** For each word, the word of the present reading that it has been merged into. */
  const owners = words.map((_, word) => word);
  const linked = new Set<number>();

  function causeOf({ arcs, consumed, kept }: Reduction): string | undefined {
    const fresh = checksLinks ? arcs.filter(({ dependent }) => !linked.has(dependent)) : [];
    for (const { dependent } of fresh) linked.add(dependent);
    const wrong = fresh.find(({ head, dependent }) => gold.parents[dependent] !== head);
    if (wrong) {
      const due = quoted(gold.parents[wrong.dependent]!);
      return `links ${quoted(wrong.dependent)} to ${quoted(wrong.head)}, not to ${due}`;
    }
    const removed = consumed.filter(
      (w) => !kept.includes(w) && !linked.has(w) && !isPunctuation(w),
    );
    const anchors = kept.length > 0 ? kept : arcs.map(({ head }) => head);
    if (anchors.length > 0) {
      const reached = connected(anchors, consumed);
      const apart = removed.find((word) => !reached.has(word));
      if (apart === undefined) return undefined;
      return `merges ${quoted(apart)} with ${quoted(anchors[0]!)}, which no arc joins`;
    }
    const orphan = gold.parents.findIndex(
      (head, word) =>
        owners[word] === word &&
        !consumed.includes(word) &&
        !isPunctuation(word) &&
        removed.includes(owners[head] ?? GONE),
    );
    if (orphan < 0) return undefined;
    return `deletes ${quoted(gold.parents[orphan]!)}, on which ${quoted(orphan)} depends`;
  }

  function connected(starts: readonly number[], within: readonly number[]): Set<number> {
    const reached = new Set(starts);
    for (const owner of reached) {
      gold.parents.forEach((head, word) => {
        const ends = [owners[word]!, owners[head] ?? GONE];
        if (ends.includes(owner))
          for (const end of ends) if (within.includes(end)) reached.add(end);
      });
    }
    return reached;
  }

  return reductions.flatMap((reduction) => {
    const cause = causeOf(reduction);
    const { rule, arcs, consumed, kept } = reduction;
    const heir = kept[0] ?? arcs[0]?.head ?? GONE;
    owners.forEach((owner, word) => {
      if (consumed.includes(owner) && !kept.includes(owner)) owners[word] = heir;
    });
    return cause ? { rule, cause } : [];
  });
}
