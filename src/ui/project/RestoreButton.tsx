import { useState } from 'react';
import { sidePool } from '../../workers/pools';
import { FileButton } from '../components/FileButton';
import { notifyFailure } from '../stores/notices';
import { addressOf } from '../stores/project';

export function RestoreButton() {
  const [isBusy, setIsBusy] = useState(false);
  function restore([file]: File[]) {
    if (!file) return;
    setIsBusy(true);
    sidePool.run('restoreBackup', [file]).then(
      (project) => location.assign(addressOf(project, { update: true })),
      (error: unknown) => {
        notifyFailure(file.name, error);
        setIsBusy(false);
      },
    );
  }
  return (
    <FileButton
      multiple={false}
      disabled={isBusy}
      title="It opens as a new project; nothing is overwritten"
      onFiles={restore}
    >
      {isBusy ? 'Restoring…' : 'Restore a backup'}
    </FileButton>
  );
}
