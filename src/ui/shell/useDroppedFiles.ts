import { useLayoutEffect, useState } from 'react';
import { notifyFailure } from '../stores/notices';
import { droppedFiles } from './dropped-files';

/**
 * Takes the files that are dropped anywhere in the window, and tells whether some are held over it.
 * A screen that `takesOver` gets them in place of the shell.
 */
export function useDroppedFiles(
  take: (files: File[]) => unknown,
  { takesOver = false } = {},
): boolean {
  const [isOver, setIsOver] = useState(false);
  useLayoutEffect(() => {
    const unmounted = new AbortController();
    const handle = (event: DragEvent) => {
      const { type, dataTransfer, relatedTarget } = event;
      if (!dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setIsOver(type === 'dragover' || (type === 'dragleave' && relatedTarget !== null));
      if (type !== 'drop') return;
      droppedFiles(dataTransfer).then(take, (error: unknown) => notifyFailure('The folder', error));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, handle, { capture: takesOver, signal: unmounted.signal });
    }
    return () => unmounted.abort();
  }, [take, takesOver]);
  return isOver;
}
