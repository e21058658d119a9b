import { useEffect, useState } from 'react';
import { notifyFailure } from '../stores/notices';
import { offerFiles } from '../stores/offered';
import { droppedFiles } from './dropped-files';

/** Makes the whole window take corpus files, so that a near miss never navigates away. */
export function DropTarget() {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const unmounted = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) => {
      const forFiles = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(type, forFiles, unmounted);
    };
    on('dragover', () => setIsOver(true));
    on('dragleave', ({ relatedTarget }) => setIsOver(relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setIsOver(false);
      droppedFiles(dataTransfer!).then(offerFiles, (error: unknown) =>
        notifyFailure('The folder', error),
      );
    });
    return () => unmounted.abort();
  }, []);
  return isOver && <div className="drop-target">Drop to add to the corpus</div>;
}
