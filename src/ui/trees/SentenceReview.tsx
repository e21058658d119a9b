import { ArrowLeft } from 'lucide-react';
import { NO_LABELS } from '../../corpus/labels';
import type { Summary } from '../../storage/rows';
import type { SentenceTrees } from '../../workers/jobs/sentence-trees';
import { Comments } from '../components/Comments';
import { Pane } from '../components/Pane';
import { UndoButtons } from '../components/UndoButtons';
import { go, useQuery } from '../location';
import { useCommands } from '../stores/commands';
import { useLabels } from '../stores/labels';
import { ExportMenu } from './ExportMenu';
import { Inspector } from './Inspector';
import { ObservedFrames } from './ObservedFrames';
import { TreePicture } from './TreePicture';
import { TreeNotes } from './TreeNotes';
import { usePicture, type Pointers } from './usePicture';
import { useReview } from './useReview';

interface Props extends SentenceTrees {
  readonly summary: Summary;
  readonly pointers: Pointers;
  readonly onDone: () => void;
}

export function SentenceReview({
  sentence: original,
  trees: others,
  caseless,
  language,
  rejectedBy,
  summary,
  pointers,
  onDone,
}: Props) {
  const { back } = useQuery();
  const review = useReview(original, others);
  const { correction, sentence, dependency } = review;
  const picture = usePicture(review, pointers);
  const labels = useLabels(summary) ?? NO_LABELS;
  const { tree, figure, node } = picture;
  const judge = (verdict: 'accepted' | 'rejected') => () => {
    review.judge(verdict);
    onDone();
  };
  const isFromHere = back?.startsWith('#/') ?? false;
  useCommands([
    { label: 'Accept the tree, and go on', keys: 'y', run: judge('accepted') },
    { label: 'Reject the sentence, and go on', keys: 'r', run: judge('rejected') },
    ...(isFromHere ? [{ label: 'Go back to the examples', keys: 'b', run: () => go(back!) }] : []),
  ]);

  return (
    <div className={`screen sentence-review ${picture.kind === 'arcs' ? 'wide-picture' : ''}`}>
      <Pane
        title={
          <>
            <span className="clipped">{sentence.id}</span>
            <span className="muted clipped">
              {correction.verdict || (rejectedBy && `filtered out: ${rejectedBy}`)}
            </span>
          </>
        }
        tools={
          <>
            {isFromHere && (
              <a className="button" href={back}>
                <ArrowLeft /> Back
              </a>
            )}
            <UndoButtons topic="corrections" />
            <ExportMenu sentence={sentence} tree={tree} dependency={dependency} figure={figure} />
            <button title="Leave the sentence out of the frames (r)" onClick={judge('rejected')}>
              Reject
            </button>
            <button
              className="primary"
              title="The tree as it is shown is right (y)"
              onClick={judge('accepted')}
            >
              Accept
            </button>
          </>
        }
      >
        <TreePicture review={review} picture={picture}>
          <TreeNotes review={review} picture={picture} summary={summary} />
        </TreePicture>
      </Pane>
      <Pane
        title={
          node === undefined
            ? 'Sentence'
            : (sentence.words[node]?.form ?? tree.phrases[node - sentence.words.length])
        }
      >
        <div className="body stack inspector">
          {node !== undefined && (
            <Inspector
              key={node}
              node={node}
              tree={tree}
              original={original}
              review={review}
              labels={labels}
            />
          )}
          <div className="stack">
            <ObservedFrames
              sentence={sentence}
              tree={dependency}
              caseless={caseless}
              language={language}
              summary={summary}
            />
            {node === undefined && (
              <p className="muted">
                Select a word, by click or by <kbd>←</kbd> <kbd>→</kbd>, to see its features and
                correct it.
              </p>
            )}
            <Comments
              comments={correction.comments}
              onChange={(comments) => review.save({ ...correction, comments }, 'comment', true)}
            />
          </div>
        </div>
      </Pane>
    </div>
  );
}
