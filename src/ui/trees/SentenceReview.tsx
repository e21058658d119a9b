import { ArrowLeft } from 'lucide-react';
import { useMemo, useState } from 'react';
import { toConstituency, toDependency, toMixed } from '../../corpus/convert-tree';
import { textOf } from '../../corpus/tokens';
import { ROOT } from '../../corpus/tree';
import type { Summary } from '../../storage/results';
import type { SentenceTrees } from '../../workers/jobs/review';
import { Choice } from '../components/Choice';
import { Comments } from '../components/Comments';
import { Pane } from '../components/Pane';
import { Switch } from '../components/Switch';
import { UndoButtons } from '../components/UndoButtons';
import { layOutArcs } from '../drawing/arcs';
import { Canvas } from '../drawing/Canvas';
import { differences } from '../drawing/figure';
import { layOutLevels } from '../drawing/levels';
import { plural } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { useCommands } from '../stores/commands';
import { ExportMenu } from './ExportMenu';
import { Inspector } from './Inspector';
import { ObservedFrames } from './ObservedFrames';
import { useReview } from './useReview';

interface Props extends SentenceTrees {
  readonly summary: Summary;
  readonly onDone: () => void;
}

const PICTURES = [
  ['arcs', 'Arcs'],
  ['prague', 'Tree', 'The Prague picture, which keeps the word order'],
  ['phrases', 'Phrases', 'Constituents, with any gaps'],
  ['mixed', 'Both', 'Phrases contain their heads, and the other parts depend on those'],
] as const;

const set = (name: string, value: string | undefined) =>
  go(hrefWith({ [name]: value }), { replace: true });

export function SentenceReview({
  sentence: original,
  trees: others,
  caseless,
  rejectedBy,
  summary,
  onDone,
}: Props) {
  const { picture = 'arcs', against, back } = useQuery();
  const review = useReview(original, others);
  const { correction, trees, shown, sentence, dependency } = review;
  const [selected, setSelected] = useState<number>();
  const [folded, setFolded] = useState<ReadonlySet<number>>(new Set());

  const compared = trees.find(({ id }) => id === against && id !== shown.id);
  const other = useMemo(
    () => compared && toDependency(sentence, compared.tree),
    [sentence, compared],
  );
  const tree = useMemo(() => {
    if (picture !== 'phrases' && picture !== 'mixed') return dependency;
    const constituency = toConstituency(sentence, shown.tree);
    return picture === 'mixed' ? toMixed(constituency, dependency) : constituency;
  }, [picture, sentence, shown, dependency]);
  const figure = useMemo(
    () => (picture === 'arcs' ? layOutArcs : layOutLevels)({ sentence, tree, other, folded }),
    [picture, sentence, tree, other, folded],
  );

  const { length } = sentence.words;
  const node = selected !== undefined && selected < tree.parents.length ? selected : undefined;
  const fold = (target: number | undefined) => {
    if (target === undefined) return;
    setFolded(
      new Set(
        folded.has(target) ? [...folded].filter((each) => each !== target) : [...folded, target],
      ),
    );
  };
  const inView = figure.marks.flatMap(({ node, style }) => (style === 'word' ? node! : []));
  const stepWord = (by: 1 | -1) =>
    setSelected(
      inView.at(node === undefined ? Math.min(by, 0) : (inView.indexOf(node) + by) % inView.length),
    );
  const differing = differences(dependency, other);
  const nextDifference = () =>
    setSelected(differing.find((word) => word > (node ?? -1)) ?? differing[0]);
  const stepTree = (by: 1 | -1) =>
    set('shown', trees.at((trees.indexOf(shown) + by) % trees.length)!.id);
  const judge = (verdict: 'accepted' | 'rejected') => () => {
    review.judge(verdict);
    onDone();
  };
  const isFromHere = back?.startsWith('#/') ?? false;
  useCommands([
    { label: 'Accept the tree, and go on', keys: 'y', run: judge('accepted') },
    { label: 'Reject the sentence, and go on', keys: 'r', run: judge('rejected') },
    { label: 'Select the next word', keys: 'ArrowRight', run: () => stepWord(1) },
    { label: 'Select the previous word', keys: 'ArrowLeft', run: () => stepWord(-1) },
    {
      label: 'Select the node above',
      keys: 'u',
      run: () =>
        setSelected(node === undefined || tree.parents[node] === ROOT ? node : tree.parents[node]),
    },
    { label: 'Select the next difference', keys: 'n', run: nextDifference },
    { label: 'Fold or unfold the selected subtree', keys: 'f', run: () => fold(node) },
    { label: 'Show the next tree of the sentence', keys: 'p', run: () => stepTree(1) },
    { label: 'Show the previous tree of the sentence', keys: 'Shift+P', run: () => stepTree(-1) },
    ...(isFromHere ? [{ label: 'Go back to the examples', keys: 'b', run: () => go(back!) }] : []),
  ]);

  const options = trees.map(({ id, label }) => [id, label] as const);
  return (
    <div className="screen sentence-review">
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
        <div className="toolbar">
          <Switch<string>
            label="Picture"
            value={picture}
            options={PICTURES}
            onChange={(chosen) => set('picture', chosen)}
          />
          <label className="row grow">
            By{' '}
            <Choice
              className="grow"
              aria-label="Tree shown"
              value={shown.id}
              options={options}
              onChange={(id) => set('shown', id)}
            />
          </label>
          <label className="row grow">
            against
            <Choice
              className="grow"
              aria-label="Tree to compare with"
              value={compared?.id ?? ''}
              options={[['', 'nothing'], ...options.filter(([id]) => id !== shown.id)]}
              onChange={(id) => set('against', id || undefined)}
            />
          </label>
        </div>
        <p className="serif review-text">{textOf(sentence)}</p>
        <Canvas
          label="Tree of the sentence"
          figure={figure}
          subject={`${picture} ${compared?.id} ${[...folded].join()}`}
          selected={node}
          gestures={{
            select: setSelected,
            fold,
            drop(word, onto = ROOT) {
              if (word < length && onto < length) review.setHead(word, onto);
              setSelected(word);
            },
          }}
        />
        <footer className="row muted">
          {compared ? (
            <span role="status">
              <button className="quiet" title="Select the next (n)" onClick={nextDifference}>
                {plural(differing.length, 'difference')}
              </button>{' '}
              <span className="success">{shown.label}</span> against{' '}
              <span className="error">{compared.label}</span>.
            </span>
          ) : (
            <span>Drag a word onto its head; double-click to fold.</span>
          )}
          <span className="warning">Dashed arcs cross.</span>
        </footer>
      </Pane>
      <Pane
        title={
          node === undefined
            ? 'Sentence'
            : (sentence.words[node]?.form ?? tree.phrases[node - length])
        }
      >
        <div className="body stack inspector">
          {node !== undefined && (
            <Inspector key={node} node={node} tree={tree} original={original} review={review} />
          )}
          <ObservedFrames
            sentence={sentence}
            tree={dependency}
            caseless={caseless}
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
            onChange={(comments) => review.save({ ...correction, comments }, 'comment')}
          />
        </div>
      </Pane>
    </div>
  );
}
