// The work that a team shares, read from the tables and settings that hold it, and written back.
import type { WordLists } from '../languages/language';
import { languageOf } from '../languages/registry';
import { isSame } from '../sharing/field';
import type { OwnWork } from '../sharing/team-round';
import type { Ledgers, Member } from '../sharing/team-work';
import { listFiles } from './corpus';
import { db } from './database';
import { LEDGER_TABLES, loadLedgers, saveLedgers } from './ledgers';
import { loadPreferences, savePreferences, type Preferences } from './preferences';
import { saveAutomatic, TOPICS } from './work';

const TABLES = [...LEDGER_TABLES, ...TOPICS, 'preferences', 'files', 'changes'];

export interface TeamState {
  readonly ledgers: Ledgers;
  readonly work: OwnWork;
  readonly me: Member;
  readonly language: string;
}

function settingsIn({ allotments, cleaning, forms, language }: Preferences) {
  const texts = { 'form list': forms, 'description of the language': language?.description };
  return {
    allotments,
    lists: Object.entries(cleaning.lists).map(([id, words]) => ({ id, words })),
    texts: Object.entries(texts).flatMap(([id, text]) => (text ? { id, text } : [])),
  };
}

/** As it all was at one moment. */
export function loadTeamState(): Promise<TeamState> {
  return db.transaction('r', TABLES, async () => {
    const preferences = await loadPreferences();
    const work = {
      ...settingsIn(preferences),
      entries: await db.entries.toArray(),
      corrections: await db.corrections.toArray(),
      grammars: await db.grammars.toArray(),
    };
    const files = (await listFiles()).map(({ name, fingerprint, sentences }) => ({
      name,
      fingerprint,
      sentences,
    }));
    const isBlank = files.length + work.entries.length === 0;
    const language = isBlank ? '' : languageOf(preferences.language).code;
    const me = { id: preferences.team!.copy, name: preferences.author.trim(), files };
    return { ledgers: await loadLedgers(), work, me, language };
  });
}

/** In one transaction, since rows that lagged behind their ledger would be taken for edits. */
export function saveTeamState(
  { ledgers: before, work }: TeamState,
  after: Ledgers,
  author: string,
): Promise<void> {
  return db.transaction('rw', TABLES, async () => {
    await saveLedgers(before, after);
    for (const topic of TOPICS) {
      const read = new Map<string, unknown>(work[topic].map((row) => [row.id, row]));
      const rows = [...after[topic].values()].map(
        ({ id, row }) => [id, read.get(id), row] as const,
      );
      await saveAutomatic({ topic, label: 'take in the team’s work', author }, rows);
    }
    await savePreferences(await changedSettings(work, after));
  });
}

/** A setting that the user has changed meanwhile is left to the next round. */
async function changedSettings(work: OwnWork, after: Ledgers): Promise<Partial<Preferences>> {
  const preferences = await loadPreferences();
  const now = settingsIn(preferences);
  const rowsOf = <K extends keyof typeof now>(kind: K) => {
    const byId = (rows: readonly { id: string }[]) => new Map(rows.map((row) => [row.id, row]));
    const [read, stored] = [byId(work[kind]), byId(now[kind])];
    const rows = [...new Set([...after[kind].keys(), ...stored.keys()])].flatMap(
      (id) =>
        (isSame(read.get(id), stored.get(id)) ? after[kind].get(id)?.row : stored.get(id)) ?? [],
    );
    const isChanged =
      rows.length !== stored.size || rows.some((row) => !isSame(row, stored.get(row.id)));
    return isChanged ? (rows as ReturnType<typeof settingsIn>[K]) : undefined;
  };
  const [allotments, lists, texts] = [rowsOf('allotments'), rowsOf('lists'), rowsOf('texts')];
  const textOf = (name: string) => texts?.find(({ id }) => id === name)?.text;
  const words = Object.fromEntries(
    lists?.map(({ id, words }) => [id, words]) ?? [],
  ) as Partial<WordLists>;
  const description = textOf('description of the language');
  const { code } = languageOf(preferences.language);
  return {
    ...(allotments && { allotments }),
    ...(lists && { cleaning: { ...preferences.cleaning, lists: words } }),
    ...(texts && { forms: textOf('form list') ?? '' }),
    ...(texts &&
      description !== preferences.language?.description && {
        language: { code, ...preferences.language, description },
      }),
  };
}
