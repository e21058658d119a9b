import type { ReactNode } from 'react';
import { crossingArcs } from '../../corpus/convert-tree';
import { ROOT } from '../../corpus/tree';
import { PARSER_NAMES } from '../../pipeline/parser-names';
import { Choice } from '../components/Choice';
import { Switch } from '../components/Switch';
import { Canvas } from '../drawing/Canvas';
import { plural } from '../format';
import { go, hrefWith } from '../location';
import { useCommands } from '../stores/commands';
import { SentenceText } from './SentenceText';
import type { Picture } from './usePicture';
import type { Review } from './useReview';

const PICTURES = [
  ['arcs', 'Arcs'],
  ['prague', 'Tree', 'The Prague picture, which keeps the word order'],
  ['phrases', 'Phrases', 'Constituents, with any gaps'],
  ['mixed', 'Both', 'Phrases contain their heads, and the other parts depend on those'],
] as const;

const set = (name: string, value: string | undefined) =>
  go(hrefWith({ [name]: value }), { replace: true });

interface Props {
  readonly review: Review;
  readonly picture: Picture;
  /** What is said under the picture. */
  readonly children: ReactNode;
}

/** The picture of a sentence's tree, under the choice of what it shows. */
export function TreePicture({ review, picture, children }: Props) {
  const { trees, shown, sentence } = review;
  const { kind, tree, figure, compared, differing, node, folded, select, fold, nextDifference } =
    picture;
  const { length } = sentence.words;
  const stepTree = (by: 1 | -1) =>
    set('shown', trees.at((trees.indexOf(shown) + by) % trees.length)!.id);
  useCommands([
    { label: 'Show the next tree of the sentence', keys: 'p', run: () => stepTree(1) },
    { label: 'Show the previous tree of the sentence', keys: 'Shift+P', run: () => stepTree(-1) },
  ]);

  // Another parser is run once it is chosen.
  const unused = PARSER_NAMES.filter((name) => !trees.some(({ id }) => id === `parser:${name}`));
  const options = [
    ...trees.map(({ id, label }) => [id, label] as const),
    ...unused.map((name) => [`parser:${name}`, `the parser ${name}`] as const),
  ];
  return (
    <>
      <div className="toolbar">
        <Switch<string>
          label="Picture"
          value={kind}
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
            onChange={(id) => set('against', id)}
          />
        </label>
      </div>
      <SentenceText sentence={sentence} picture={picture} />
      <Canvas
        label="Tree of the sentence"
        figure={figure}
        subject={`${kind} ${compared?.id} ${[...folded].join()}`}
        selected={node}
        marked={picture.marked}
        gestures={{
          select,
          fold,
          drop(word, onto = ROOT) {
            if (word < length && onto < length) review.setHead(word, onto);
            select(word);
          },
        }}
      />
      {children}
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
        {tree.phrases.length === 0 && crossingArcs(tree).size > 0 && (
          <span className="warning">Dashed arcs cross.</span>
        )}
      </footer>
    </>
  );
}
