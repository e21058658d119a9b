import { useState } from 'react';
import { replaceReference } from '../../storage/reference';
import { sidePool } from '../../workers/pools';
import { Dialog } from '../components/Dialog';
import { FileButton } from '../components/FileButton';
import { plural } from '../format';
import { notify, notifyFailure } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { MergeDialog } from './MergeDialog';

export function ImportDialog({ onClose }: { onClose: () => void }) {
  const [merging, setMerging] = useState<File>();
  const referenceName = usePreferences((state) => state.referenceName);
  if (merging) return <MergeDialog file={merging} onClose={onClose} />;

  function loadReference([file]: File[]) {
    if (!file) return;
    onClose();
    sidePool.run('loadReference', [file]).then(
      (count) =>
        notify('info', `${file.name} is the reference, with ${plural(count, 'entry', 'entries')}.`),
      (error: unknown) => notifyFailure(file.name, error),
    );
  }
  const removeReference = () =>
    void replaceReference('', []).catch((error: unknown) => notifyFailure(referenceName, error));

  return (
    <Dialog title="Import a dictionary" onClose={onClose}>
      <p className="muted">
        Ramec JSON, a table, VALLEX as text or XML, or PDT-Vallex as XML or JSON.
      </p>
      <div className="row">
        <p className="grow">
          Merge a colleague’s work into yours. You see every change first, and can undo it all.
        </p>
        <FileButton className="primary" multiple={false} onFiles={([file]) => setMerging(file)}>
          Merge a file
        </FileButton>
      </div>
      <div className="row">
        <p className="grow">
          Or keep one to read beside your entries{referenceName && `, in place of ${referenceName}`}
          .
        </p>
        {referenceName && <button onClick={removeReference}>Remove it</button>}
        <FileButton multiple={false} onFiles={loadReference}>
          Load a reference
        </FileButton>
      </div>
    </Dialog>
  );
}
