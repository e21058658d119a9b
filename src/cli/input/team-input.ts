import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { DictionaryFile } from '../../formats/dictionary/formats';
import { readTeamFile } from '../../formats/project/team-file';
import { isTeamFile } from '../../formats/project/team-folder';
import { rowsIn } from '../../sharing/ledger';
import { joinedTeam, type Published } from '../../sharing/team-round';
import { isBlind } from '../../sharing/team-work';
import { reporting } from './files';
import { Failure, inform } from '../output/output';

/** Undefined unless it is a folder or one of a team's files. A file that cannot be read is reported, and the rest still count. */
export async function readTeamDictionary(path: string): Promise<DictionaryFile | undefined> {
  const isFolder = await stat(path).then(
    (found) => found.isDirectory(),
    () => false,
  );
  if (!isFolder && !isTeamFile(basename(path))) return undefined;
  const files = isFolder
    ? (await readdir(path))
        .filter(isTeamFile)
        .sort()
        .map((name) => join(path, name))
    : [path];
  const copies: Published[] = [];
  for (const file of files) {
    await reporting(file, async () => {
      copies.push(readTeamFile(await readFile(file, 'utf8')));
    });
  }
  if (copies.length === 0)
    throw new Failure(`${path}: It has no file of a team's that can be read.`);
  const { entries, allotments } = joinedTeam(copies);
  const waiting = rowsIn(allotments)
    .filter(isBlind)
    .map(({ id }) => id);
  if (waiting.length > 0)
    inform(
      `${path}: The work on these verbs is left out until it is compared: ${waiting.join(', ')}.`,
    );
  const language = copies.find((each) => each.language)?.language;
  return { format: 'json', entries: rowsIn(entries), ledger: entries, language };
}
