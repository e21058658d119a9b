import { Gzip, strToU8 } from 'fflate';
import { writeBackup } from '../../formats/backup';
import { bytesOf } from '../../formats/bytes';
import { restore, rowsToBackUp } from '../../storage/backup';
import { db } from '../../storage/database';
import type { Project } from '../../storage/projects';

export async function makeBackup(project: string, withCorpus: boolean): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const gzip = new Gzip({ level: 3 }, (chunk) => chunks.push(chunk));
  for await (const line of writeBackup(project, rowsToBackUp(db, withCorpus)))
    gzip.push(strToU8(line));
  gzip.push(new Uint8Array(), true);
  return new Blob(chunks, { type: 'application/gzip' });
}

export function restoreBackup(file: Blob): Promise<Project> {
  return restore(bytesOf(file));
}
