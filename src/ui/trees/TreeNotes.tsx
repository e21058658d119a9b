import { useMemo } from 'react';
import { doubtsIn } from '../../corpus/tree';
import { FROM_REVIEW } from '../../review/correction';
import { reattachmentOf } from '../../review/recurrence';
import { violationsIn } from '../../review/violations';
import type { Summary } from '../../storage/rows';
import { formatShare } from '../format';
import { Recurrences } from './Recurrences';
import type { Picture } from './usePicture';
import { dependencyOf, type Review } from './useReview';

const SHOWN_DOUBTS = 5;

interface Props {
  readonly review: Review;
  readonly picture: Picture;
  readonly summary: Summary;
}

/** What the reviewer should look at in the tree that is shown. */
export function TreeNotes({
  review: { trees, shown, sentence, dependency },
  picture,
  summary,
}: Props) {
  const { node, compared, select } = picture;
  const wordButton = (word: number, suffix = '') => (
    <button key={word} className="quiet" title="Select this word" onClick={() => select(word)}>
      {sentence.words[word]!.form}
      {suffix}
    </button>
  );
  const doubts = doubtsIn((shown.tree.confidences || !compared ? shown : compared).tree).slice(
    0,
    SHOWN_DOUBTS,
  );
  const violations = useMemo(() => violationsIn(sentence, dependency), [sentence, dependency]);
  const unreviewed = shown.id === FROM_REVIEW ? trees[1] : undefined;
  const change =
    unreviewed && node !== undefined && node < sentence.words.length
      ? reattachmentOf(sentence, dependencyOf(sentence, unreviewed), dependency, node)
      : undefined;
  return (
    <div className="tree-notes">
      <div className="grow">
        {shown.tree.remark && <p className="muted">{shown.tree.remark}</p>}
        {violations.length > 0 && (
          <ul className="warning" aria-label="Against the rules of UD">
            {violations.map(({ word, message }) => (
              <li key={word}>
                {wordButton(word)} {message}
              </li>
            ))}
          </ul>
        )}
        {doubts.length > 0 && (
          <p className="muted">
            The parser is unsure of the head of
            {doubts.map(({ word, confidence }) =>
              wordButton(word, ` ${formatShare(confidence, 1)}`),
            )}
          </p>
        )}
      </div>
      {change && <Recurrences key={node} change={change} summary={summary} />}
    </div>
  );
}
