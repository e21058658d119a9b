import { Gzip, strToU8 } from 'fflate';
import { writeBackup } from '../../formats/project/backup';
import { bytesOf } from '../../formats/files/bytes';
import { restore, rowsToBackUp } from '../../storage/backup';
import { db } from '../../storage/database';
import type { Project } from '../../storage/projects';

/** Compressing a line at a time takes twice as long. */
const PIECE_LENGTH = 1 << 20;

export async function makeBackup(project: string, withCorpus: boolean): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const gzip = new Gzip({ level: 3 }, (chunk) => chunks.push(chunk));
  let piece = '';
  for await (const line of writeBackup(project, rowsToBackUp(db, withCorpus))) {
    piece += line;
    if (piece.length < PIECE_LENGTH) continue;
    gzip.push(strToU8(piece));
    piece = '';
  }
  gzip.push(strToU8(piece), true);
  return new Blob(chunks, { type: 'application/gzip' });
}

export function restoreBackup(file: Blob): Promise<Project> {
  return restore(bytesOf(file));
}
