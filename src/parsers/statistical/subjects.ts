import { groupBy } from '../../common/collections';
import { ROOT } from '../../corpus/tree';
import type { Opinion } from './network/reader';
import { highest } from './scoring';
import { bestTree } from './spanning-tree';

/** UD lets only an outer subject stand beside another. */
export const isSubject = (relation: string): boolean => /^[nc]subj(?!:outer)/.test(relation);

/** Each costs a search for the best tree. Whatever rivals remain then only lose their relation. */
const MAX_ROUNDS = 3;

interface Settled {
  readonly parents: number[];
  /** Words that may be no subject of their parents, which have a better one. */
  readonly demoted: ReadonlySet<number>;
}

/**
 * The best tree in which no word has two subjects. Of rivals, the one that has the most to lose
 * stays. Each of the others takes another relation or another head, whichever costs it less.
 */
export function withOneSubject(
  opinions: readonly Opinion[],
  headScores: readonly (readonly number[])[],
  subjects: readonly boolean[],
): Settled {
  const heads = opinions.map((opinion) => opinion.heads);
  const scores = headScores.map((ofWord) => [...ofWord]);
  const refused = opinions.map(() => new Array<number>());
  for (let round = 1; ; round++) {
    const parents = bestTree(heads, scores);
    const isDemoted = (word: number) => refused[word]!.includes(parents[word]!);
    const claims = parents.flatMap((head, word) => {
      if (head === ROOT || isDemoted(word)) return [];
      const k = heads[word]!.indexOf(head);
      const lead = leadOfSubject(opinions[word]!.relations[k]!, subjects);
      if (lead <= 0) return [];
      const elsewhere = highest(scores[word]!.with(k, -Infinity));
      return { word, head, k, lead, loss: Math.min(lead, scores[word]![k]! - elsewhere) };
    });
    const losers = [...groupBy(claims, ({ head }) => head).values()].flatMap((rivals) =>
      rivals.sort((a, b) => b.loss - a.loss).slice(1),
    );
    for (const { word, head, k, lead } of losers) {
      refused[word]!.push(head);
      scores[word]![k]! -= lead;
    }
    if (losers.length === 0 || round === MAX_ROUNDS) {
      return { parents, demoted: new Set([...parents.keys()].filter(isDemoted)) };
    }
  }
}

/** By how much the best relation of a subject outscores the best of the others. */
function leadOfSubject(scores: Float32Array, subjects: readonly boolean[]): number {
  let [subject, other] = [-Infinity, -Infinity];
  for (let k = 0; k < scores.length; k++) {
    if (subjects[k]) subject = Math.max(subject, scores[k]!);
    else other = Math.max(other, scores[k]!);
  }
  return subject - other;
}

/** For each word the index of its best relation, which for a demoted one is no subject's. */
export function bestRelations(
  opinions: readonly Opinion[],
  { parents, demoted }: Settled,
  subjects: readonly boolean[],
): number[] {
  return opinions.map(({ heads, relations }, word) => {
    const scores = relations[heads.indexOf(parents[word]!)]!;
    const maySubject = !demoted.has(word);
    let [best, most] = [0, -Infinity];
    for (let k = 0; k < scores.length; k++) {
      if (scores[k]! > most && (maySubject || !subjects[k])) [best, most] = [k, scores[k]!];
    }
    return best;
  });
}
