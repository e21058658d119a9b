import { create } from 'zustand';
import type { Preferences } from '../../storage/preferences';
import { markOfWork } from '../../storage/work-mark';
import { sidePool } from '../../workers/pools';
import { download } from '../download';
import { notifyFailure } from './notices';
import { setPreferences, usePreferences } from './preferences';
import { currentProject, useProject } from './project';
import { savedWork, useWork } from './work';

declare global {
  interface Window {
    showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;
  }
  interface FileSystemFileHandle {
    queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  }
}

const WRITE_DELAY_MS = 5000;
const DAY_MS = 24 * 60 * 60 * 1000;
/** With no backup at all, the reminder comes after about one finished entry. */
const FIRST_REMINDER = 50;

/** `isPaused`: there is a backup file, but the browser wants a click before it may be written. */
export const useBackup = create(() => ({ isPaused: false, isBusy: false }));

export const canKeepFile = 'showSaveFilePicker' in window;

const fileName = () => `${currentProject(useProject.getState()).name}.ramec.gz`;

async function backUp(
  withCorpus: boolean,
  deliver: (backup: Blob) => Promise<void> | void,
): Promise<void> {
  useBackup.setState({ isBusy: true });
  try {
    await savedWork();
    const { revision } = useWork.getState();
    const mark = await markOfWork();
    await deliver(
      await sidePool.run('makeBackup', [currentProject(useProject.getState()).name, withCorpus]),
    );
    setPreferences({ lastBackup: { time: Date.now(), revision, mark, withCorpus } });
  } catch (error) {
    notifyFailure('The backup', error);
  }
  useBackup.setState({ isBusy: false });
}

export function downloadBackup(withCorpus: boolean): Promise<void> {
  return backUp(withCorpus, (backup) => download(fileName(), backup, backup.type));
}

/** The browser swaps the new contents in on closing, so the file is never half written. */
async function updateFile(): Promise<void> {
  const file = usePreferences.getState().backupFile;
  const isPaused =
    file !== undefined && (await file.queryPermission({ mode: 'readwrite' })) !== 'granted';
  useBackup.setState({ isPaused });
  if (!file || isPaused) return;
  await backUp(false, async (backup) => {
    const stream = await file.createWritable();
    await stream.write(backup);
    await stream.close();
  });
}

export async function chooseBackupFile(): Promise<void> {
  try {
    setPreferences({ backupFile: await window.showSaveFilePicker!({ suggestedName: fileName() }) });
    await updateFile();
  } catch (error) {
    notifyFailure('The backup file', error);
  }
}

export async function resumeBackupFile(): Promise<void> {
  await usePreferences.getState().backupFile?.requestPermission({ mode: 'readwrite' });
  await updateFile();
}

/** Keeps the backup file current, and asks for lasting storage once there is something to lose. */
export function guardWork(): void {
  let isQueued = false;
  let writing = Promise.resolve();
  let asked: Promise<boolean> | undefined;
  useWork.subscribe(({ mark, unsaved }, before) => {
    if (unsaved.length > 0) asked ??= askToPersist();
    if (mark === before.mark || mark === usePreferences.getState().lastBackup?.mark) return;
    if (isQueued) return;
    isQueued = true;
    // After the last write, or a slow one could end later and leave the older state in the file.
    writing = writing.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, WRITE_DELAY_MS));
      isQueued = false;
      await updateFile().catch((error: unknown) => notifyFailure('The backup file', error));
    });
  });
}

export function isBackupDue(
  { revision, mark }: { revision: number; mark: string },
  last: Preferences['lastBackup'],
): boolean {
  return last ? mark !== last.mark && Date.now() - last.time > DAY_MS : revision >= FIRST_REMINDER;
}

/** Without this a browser may clear the site's data when space runs low, or it goes unused. */
export async function askToPersist(): Promise<boolean> {
  return isSecureContext && navigator.storage.persist();
}
