// Keeps this copy in step with its team: looks into the folder, takes in what has changed, and writes its own file.
import { nameOfTeamFile, TEAM_FORMAT } from '../../formats/project/team-folder';
import { languageOf } from '../../languages/registry';
import { newId } from '../../lexicon/entries/entry';
import type { Choice } from '../../sharing/merge-dictionary';
import { upkeepPool } from '../../workers/pools';
import { download } from '../download';
import { useCorpus } from '../stores/corpus';
import { adoptLanguage } from '../stores/language';
import {
  currentLanguage,
  savedPreferences,
  setPreferences,
  usePreferences,
} from '../stores/preferences';
import { useTeam } from '../stores/team';
import { saveWork, useWork } from '../stores/work';
import { teamFileOf, teamFilesIn, writeInto, WRITING, type TeamFile } from './folder';

const LOOK_EVERY_MS = 1500;
/** A file that was refused may have been filled in without a sign. */
const RETRY_EVERY_MS = 20_000;

/** By the name of each file, its stamp when it was last read, and until when that holds. */
const read = new Map<string, { readonly stamp: string; readonly until: number }>();
/** What the last round was made of. */
let lastWork = '';
let queue = Promise.resolve();

const stampOf = ({ header, file }: TeamFile) => `${header} ${file.size}`;
const currentWork = () =>
  [useWork.getState().mark, ...useCorpus.getState().files.map(({ id }) => id)].join();

function inTurn(task: () => Promise<void>): Promise<void> {
  return (queue = queue.then(task).catch((error: unknown) => {
    const { name, message } = error as Error;
    const failure =
      name === 'NotFoundError'
        ? 'The folder has been moved or deleted, or its drive is not connected.'
        : message;
    useTeam.setState({ failure });
  }));
}

export async function keepInStep(): Promise<never> {
  for (;;) {
    await inTurn(() => round());
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
  }
}

async function round(
  brought: readonly TeamFile[] = [],
  choices = new Map<string, Choice>(),
): Promise<void> {
  const { team } = usePreferences.getState();
  if (!team) return;
  const isPaused =
    team.folder !== undefined && (await team.folder.queryPermission(WRITING)) !== 'granted';
  const folder = isPaused ? undefined : team.folder;
  useTeam.setState({ isPaused });
  const present = folder ? await teamFilesIn(folder) : [];
  const isFresh = (each: TeamFile) => {
    const last = read.get(each.file.name);
    return last?.stamp !== stampOf(each) || last.until < performance.now();
  };
  const fresh = [...brought, ...present.filter(isFresh)];
  if (fresh.length + choices.size > 0 || lastWork !== currentWork()) await meet(fresh, choices);

  const { news, refused } = useTeam.getState();
  const own = present.find(({ file }) => file.name === team.fileName);
  if (own && Number(fieldOf(own, 'version')) > TEAM_FORMAT.version)
    throw new Error(refused.get(team.fileName));
  if (folder && (own?.header !== news!.header || refused.has(team.fileName))) {
    await writeInto(folder, team.fileName, news!.file);
    read.set(team.fileName, { stamp: `${news!.header} ${news!.file.size}`, until: Infinity });
  }
  const isThere = (name: string) =>
    name !== team.fileName && (!folder || present.some(({ file }) => file.name === name));
  const stillRefused = [...refused].filter(([name]) => isThere(name));
  useTeam.setState({
    failure: undefined,
    ...(folder && { publishedMark: news!.mark }),
    ...(stillRefused.length < refused.size && { refused: new Map(stillRefused) }),
  });
}

const fieldOf = ({ header }: TeamFile, name: string) =>
  new RegExp(`"${name}":"?([^",]*)`).exec(header)?.[1] ?? '';

async function meet(
  files: readonly TeamFile[],
  choices: ReadonlyMap<string, Choice>,
): Promise<void> {
  const code = files.map((each) => fieldOf(each, 'language')).find(Boolean);
  if (code) await adoptLanguage({ code });
  const refused = new Map(useTeam.getState().refused);
  for (const each of files) {
    const [{ name }, language] = [each.file, fieldOf(each, 'language') || currentLanguage().code];
    if (language === currentLanguage().code) refused.delete(name);
    else
      refused.set(
        name,
        `${name} is of a project in ${languageOf(language).name}, and this one is in ${currentLanguage().name}.`,
      );
  }
  await Promise.all([saveWork(), savedPreferences()]);
  const work = currentWork();
  const taken = files.flatMap(({ file }) => (refused.has(file.name) ? [] : file));
  const news = await upkeepPool.run('meetTeam', [taken, choices]);
  lastWork = work;
  for (const [name, cause] of news.refused) refused.set(name, cause);
  // What was passed over while a verb was kept apart must now be read again.
  if (useTeam.getState().news?.blind.some((lemma) => !news.blind.includes(lemma))) read.clear();
  else
    for (const each of files)
      read.set(each.file.name, {
        stamp: stampOf(each),
        until: refused.has(each.file.name) ? performance.now() + RETRY_EVERY_MS : Infinity,
      });
  useTeam.setState({ news, refused });
}

/** With no folder, files are exchanged by hand. A copy keeps its file's name when it changes folders. */
export function join(folder?: FileSystemDirectoryHandle): Promise<void> {
  const { team, author } = usePreferences.getState();
  const copy = team?.copy ?? newId('c').slice(2);
  setPreferences({
    team: { copy, fileName: team?.fileName ?? nameOfTeamFile(author, copy), folder },
  });
  read.clear();
  useTeam.setState({ publishedMark: undefined });
  return inTurn(() => round());
}

export function leave(): void {
  setPreferences({ team: undefined });
  lastWork = '';
  useTeam.setState({ refused: new Map() }, true);
}

export async function resume(): Promise<void> {
  await usePreferences.getState().team?.folder?.requestPermission(WRITING);
  await inTurn(() => round());
}

export const takeIn = (files: readonly File[]) =>
  inTurn(async () => round(await Promise.all(files.map(teamFileOf))));

export const settle = (id: string, choice: Choice) =>
  inTurn(() => round([], new Map([[id, choice]])));

export function handOver(): Promise<void> {
  return inTurn(async () => {
    await meet([], new Map());
    const [{ news }, { team }] = [useTeam.getState(), usePreferences.getState()];
    download(team!.fileName, news!.file, 'application/octet-stream');
    setPreferences({ team: { ...team!, handedOver: news!.header } });
  });
}
