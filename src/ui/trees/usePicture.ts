import { useMemo, useState } from 'react';
import { toConstituency, toMixed } from '../../corpus/convert-tree';
import { childrenOf, doubtsIn, ROOT, subtreeOf } from '../../corpus/tree';
import { layOutArcs } from '../drawing/arcs';
import { differences } from '../drawing/differences';
import { layOutLevels } from '../drawing/levels';
import { useQuery } from '../location';
import { useCommands } from '../stores/commands';
import { useLanguage } from '../stores/preferences';
import { dependencyOf, type Review } from './useReview';

const NONE: ReadonlySet<number> = new Set();

/** Why the sentence is in the queue: the words to look at, and a tree to compare with. */
export interface Pointers {
  readonly marked: readonly number[];
  readonly against: string | undefined;
}

export type Picture = ReturnType<typeof usePicture>;

/** How the shown tree is drawn, what is selected and folded in it, and the keys that move there. */
export function usePicture({ trees, shown, sentence, dependency }: Review, pointers: Pointers) {
  const { picture: kind = 'arcs' } = useQuery();
  const { direction } = useLanguage();
  const [selected, setSelected] = useState<number>();
  // A phrase's number means another phrase, or none, in another picture or tree.
  const drawn = `${kind} ${kind === 'phrases' || kind === 'mixed' ? shown.id : ''}`;
  const [folds, setFolds] = useState({ drawn, nodes: NONE });
  const folded = folds.drawn === drawn ? folds.nodes : NONE;
  const setFolded = (nodes: ReadonlySet<number>) => setFolds({ drawn, nodes });

  const compared = trees.find(({ id }) => id === pointers.against && id !== shown.id);
  const other = useMemo(() => compared && dependencyOf(sentence, compared), [sentence, compared]);
  const tree = useMemo(() => {
    if (kind !== 'phrases' && kind !== 'mixed') return dependency;
    const constituency = toConstituency(sentence, shown.tree);
    return kind === 'mixed' ? toMixed(constituency, dependency) : constituency;
  }, [kind, sentence, shown, dependency]);
  const figure = useMemo(
    () =>
      (kind === 'arcs' ? layOutArcs : layOutLevels)({
        sentence,
        tree,
        dependency,
        other,
        folded,
        direction,
      }),
    [kind, sentence, tree, dependency, other, folded, direction],
  );

  const node = selected !== undefined && selected < tree.parents.length ? selected : undefined;
  const fold = (target: number | undefined) => {
    if (target === undefined) return;
    setFolded(
      new Set(
        folded.has(target) ? [...folded].filter((each) => each !== target) : [...folded, target],
      ),
    );
  };
  /** A word under a folded node is brought to light. */
  const select = (target: number | undefined) => {
    const children = childrenOf(tree.parents);
    const hides = (each: number) =>
      each !== target && each in children && subtreeOf(children, each).includes(target ?? ROOT);
    if ([...folded].some(hides)) setFolded(new Set([...folded].filter((each) => !hides(each))));
    setSelected(target);
  };
  const inView = figure.marks.flatMap(({ node, style }) => (style === 'word' ? node! : []));
  const stepWord = (by: 1 | -1) =>
    setSelected(
      inView.at(node === undefined ? Math.min(by, 0) : (inView.indexOf(node) + by) % inView.length),
    );
  const differing = differences(dependency, other);
  const marked = useMemo(
    () =>
      [...new Set([...pointers.marked, ...doubtsIn(shown.tree).map(({ word }) => word)])].filter(
        (word) => word in sentence.words,
      ),
    [pointers.marked, shown, sentence],
  );
  const stops = [...new Set([...differing, ...marked])].sort((a, b) => a - b);
  const nextDifference = () => select(stops.find((word) => word > (node ?? -1)) ?? stops[0]);
  useCommands([
    { label: 'Select the word to the right', keys: 'ArrowRight', run: () => stepWord(1) },
    { label: 'Select the word to the left', keys: 'ArrowLeft', run: () => stepWord(-1) },
    {
      label: 'Select the node above',
      keys: 'u',
      run: () =>
        setSelected(node === undefined || tree.parents[node] === ROOT ? node : tree.parents[node]),
    },
    { label: 'Select the next difference or marked word', keys: 'n', run: nextDifference },
    { label: 'Fold or unfold the selected subtree', keys: 'f', run: () => fold(node) },
  ]);
  return {
    kind,
    tree,
    figure,
    compared,
    differing,
    marked,
    node,
    folded,
    select,
    fold,
    nextDifference,
  };
}
