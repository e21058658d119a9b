import { hoverTooltip } from '@codemirror/view';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Mention } from '../../../ax/compile/scope';
import { FeatureMatrix } from '../../components/FeatureMatrix';

/** Hovering a shortcut or an instant structure draws its matrix. */
export function matrixTooltip(mentions: () => readonly Mention[]) {
  return hoverTooltip((_, offset) => {
    const mention = mentions().find(({ from, to }) => from <= offset && offset <= to);
    if (!mention) return null;
    return {
      pos: mention.from,
      end: mention.to,
      create() {
        const dom = Object.assign(document.createElement('div'), { className: 'matrix-tooltip' });
        const root = createRoot(dom);
        // At once, because the editor measures the tooltip to place it.
        flushSync(() => root.render(<FeatureMatrix structure={mention.structure} />));
        return { dom, destroy: () => queueMicrotask(() => root.unmount()) };
      },
    };
  });
}
