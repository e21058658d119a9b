import { offerFiles } from '../stores/offered';
import { useDroppedFiles } from './useDroppedFiles';

/** Makes the whole window take corpus files, so that a near miss never navigates away. */
export function DropTarget() {
  return (
    useDroppedFiles(offerFiles) && <div className="drop-target">Drop to add to the corpus</div>
  );
}
