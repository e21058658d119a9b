// The team's folder, through the File System Access API.
import { isTeamFile } from '../../formats/project/team-folder';

declare global {
  interface Window {
    showDirectoryPicker?: (options: { mode: 'readwrite' }) => Promise<FileSystemDirectoryHandle>;
  }
  interface FileSystemDirectoryHandle {
    queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  }
}

export const canUseFolder = 'showDirectoryPicker' in window;

export const WRITING = { mode: 'readwrite' } as const;

const MAX_HEADER = 2000;

export interface TeamFile {
  readonly file: File;
  /** Its first line has a checksum of the rest, so no clock is needed to tell that it has changed. */
  readonly header: string;
}

export async function teamFileOf(file: File): Promise<TeamFile> {
  const [header = ''] = (await file.slice(0, MAX_HEADER).text()).split(/\r?\n/);
  return { file, header };
}

/** One that a sync client is replacing just now is left for the next look. */
export async function teamFilesIn(folder: FileSystemDirectoryHandle): Promise<TeamFile[]> {
  const files: TeamFile[] = [];
  for await (const handle of folder.values()) {
    if (handle.kind !== 'file' || !isTeamFile(handle.name)) continue;
    const file = await handle
      .getFile()
      .then(teamFileOf)
      .catch(() => undefined);
    if (file) files.push(file);
  }
  return files;
}

/** The browser swaps the new contents in on closing, so the file is never half written. */
export async function writeInto(
  folder: FileSystemDirectoryHandle,
  name: string,
  contents: Blob,
): Promise<void> {
  const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
  await stream.write(contents);
  await stream.close();
}
