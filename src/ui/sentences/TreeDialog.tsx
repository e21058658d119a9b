import { useCallback } from 'react';
import { FROM_FILE } from '../../corpus/tree';
import type { Occurrence } from '../../frames/observe';
import type { SentenceView } from '../../workers/jobs/view-sentences';
import { Dialog } from '../components/Dialog';
import { hueOf } from '../components/SlotChips';
import { drawArcs } from '../drawing/arcs';
import { Canvas } from '../drawing/Canvas';
import type { Layer } from '../drawing/layer';
import { MarkedSentence } from './MarkedSentence';

interface Props {
  readonly view: SentenceView;
  readonly occurrence: Occurrence | undefined;
  readonly onClose: () => void;
}

export function TreeDialog({ view, occurrence, onClose }: Props) {
  const { sentence } = view;
  const tree = view.tree!;
  const draw = useCallback(
    (layer: Layer) => {
      const kept = occurrence?.complements.filter(({ droppedBy }) => !droppedBy) ?? [];
      const classes = new Map(kept.map(({ word, slot }) => [word, hueOf(slot)]));
      if (occurrence) classes.set(occurrence.word, 'verb');
      return drawArcs(layer, sentence, tree, classes);
    },
    [sentence, tree, occurrence],
  );
  const origin = tree.source === FROM_FILE ? `from ${view.file}` : `by the parser ${tree.source}`;
  return (
    <Dialog wide title={`Tree of ${sentence.id}, ${origin}`} onClose={onClose}>
      <MarkedSentence view={view} occurrence={occurrence} />
      <Canvas label="Dependency tree" draw={draw} />
    </Dialog>
  );
}
