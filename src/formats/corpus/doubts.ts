import { byCount, increase, sum } from '../../common/collections';
import { relationOf } from '../../corpus/relations';
import type { Sentence } from '../../corpus/sentence';
import { hasTree } from '../../corpus/tree';
import { lacksTags } from '../../tagger/gaps';
import type { Problem } from '../problem';
import type { Batch } from './corpus-format';

/** A treebank may have a few relations of its own. Another scheme has far more. */
const TOLERATED_SHARE = 0.1;

export const NO_TAGS = 'The words have no tags, and give no frames until they are tagged.';

/** Why sentences that were read without a fault will still give no frames, or wrong ones. */
export function doubtsAbout({ sentences, problems }: Batch): Problem[] {
  // A tag that the chosen tagset overruled is gone, but has been named.
  const hadTags = problems.some(({ outcome }) => outcome === 'unknown tag');
  return [
    ...(hadTags ? [] : missingTags(sentences)),
    ...foreignRelations(sentences.filter(hasTree)),
  ];
}

function missingTags(sentences: readonly Sentence[]): Problem[] {
  if (sentences.length === 0 || !sentences.every(lacksTags)) return [];
  return [{ line: sentences[0]!.line, outcome: 'unknown tag', cause: NO_TAGS }];
}

function foreignRelations(trees: readonly Sentence[]): Problem[] {
  const counts = new Map<string, number>();
  let total = 0;
  for (const { words } of trees) {
    for (const { relation } of words) {
      if (!relationOf(relation).isKnown) increase(counts, relation);
    }
    total += words.length;
  }
  if (sum(counts.values()) <= TOLERATED_SHARE * total) return [];
  const [commonest] = byCount(counts)[0]!;
  const { line } = trees.find(({ words }) => words.some(({ relation }) => relation === commonest))!;
  const example = `Relations such as "${commonest.slice(0, 60) || '_'}"`;
  const cause = `${example} are neither UD's nor Prague's, so frames from these trees will be wrong.`;
  return [{ line, outcome: 'unknown tag', cause }];
}
