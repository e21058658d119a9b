import { FolderOpen } from 'lucide-react';
import { onDemand } from '../components/onDemand';
import { useState } from 'react';
import { isBackupDue, resumeBackupFile, useBackup } from '../stores/backup';
import { useCommands } from '../stores/commands';
import { usePreferences } from '../stores/preferences';
import { currentProject, useProject } from '../stores/project';
import { useWork } from '../stores/work';

const ProjectDialog = onDemand(() => import('./ProjectDialog'));

/** Names the project, and is where the reminder to back it up appears. */
export function ProjectButton() {
  const [isOpen, setIsOpen] = useState(false);
  const { name } = useProject(currentProject);
  const { lastBackup, backupFile } = usePreferences();
  const isDue = useWork((state) => isBackupDue(state, lastBackup));
  const isPaused = useBackup((state) => state.isPaused);
  const open = () => setIsOpen(true);
  useCommands([{ label: 'Back up, restore or switch the project', run: open }]);
  return (
    <>
      {isPaused && backupFile ? (
        <button className="warning" onClick={() => void resumeBackupFile()}>
          Resume backups
        </button>
      ) : (
        isDue && (
          <button className="warning" onClick={open}>
            Time for a backup
          </button>
        )
      )}
      <button className="project-button" title="Project and backups" onClick={open}>
        <FolderOpen /> <span className="clipped">{name}</span>
      </button>
      {isOpen && <ProjectDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}
