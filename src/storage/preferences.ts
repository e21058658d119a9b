import type { ColumnRole } from '../formats/corpus/columns/roles';
import type { Spelling } from '../frames/frame';
import type { Method } from '../lexicon/model/drafting/methods';
import { DEFAULT_SETTINGS, type Settings, type TreeSettings } from '../pipeline/settings';
import type { Allotment } from '../sharing/team-work';
import { db } from './database';

/** What the user has set for one language, and means nothing in another. */
export interface LanguageSettings extends Pick<TreeSettings, 'parser' | 'filter' | 'government'> {
  readonly lists: Settings['cleaning']['lists'];
  readonly description?: string | undefined;
}

/** This copy's place in a team. With no folder, its file is exchanged by hand. */
export interface Team {
  readonly copy: string;
  readonly fileName: string;
  readonly folder?: FileSystemDirectoryHandle | undefined;
  /** The header of the file that was last handed over, where there is no folder. */
  readonly handedOver?: string;
}

export interface Preferences extends Settings {
  /** Those of the languages that the project has had before, by code. */
  readonly setAside: Readonly<Record<string, LanguageSettings>>;
  /** The user's form list for AX, as text. */
  readonly forms: string;
  readonly spelling: Spelling;
  readonly author: string;
  /** How arguments are told from adjuncts. */
  readonly method: Method;
  /** The file that the reference dictionary came from; empty if there is none. */
  readonly referenceName: string;
  /** The columns that were last chosen for each shape of vertical or table. */
  readonly chosenColumns: Readonly<Record<string, readonly ColumnRole[]>>;
  readonly allotments: readonly Allotment[];
  /** `revision` is that of the work which it holds, and `mark` its `markOfWork`. */
  readonly lastBackup?: {
    readonly time: number;
    readonly revision: number;
    readonly mark?: string;
    readonly withCorpus?: boolean;
  };
  readonly backupFile?: FileSystemFileHandle;
  readonly team?: Team | undefined;
}

/** They mean nothing in another browser, so backups leave them out. */
export const DEVICE_PREFERENCES = ['lastBackup', 'backupFile', 'team'];

export const DEFAULT_PREFERENCES: Preferences = {
  ...DEFAULT_SETTINGS,
  language: undefined,
  setAside: {},
  forms: '',
  spelling: 'thesis',
  author: '',
  method: { name: 'combined' },
  referenceName: '',
  chosenColumns: {},
  allotments: [],
};

/** A setting that did not exist when the others were stored has its default. */
export async function loadPreferences(): Promise<Preferences> {
  const rows = await db.preferences.toArray();
  const stored: Partial<Preferences> = Object.fromEntries(rows.map((r) => [r.name, r.value]));
  return {
    ...DEFAULT_PREFERENCES,
    ...stored,
    trees: { ...DEFAULT_PREFERENCES.trees, ...stored.trees },
    cleaning: { ...DEFAULT_PREFERENCES.cleaning, ...stored.cleaning },
  };
}

export async function savePreferences(changed: Partial<Preferences>): Promise<void> {
  const rows = Object.entries(changed).map(([name, value]) => ({ name, value }));
  await db.transaction('rw', db.preferences, () => db.preferences.bulkPut(rows));
}
