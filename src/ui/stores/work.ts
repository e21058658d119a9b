import { create } from 'zustand';
import { applyPatches, diff } from '../../lexicon/editing/patch';
import { describeStorageError } from '../../storage/database';
import type { Action, Topic, WorkRows } from '../../storage/rows';
import { watch } from '../../storage/watch';
import {
  lastRevision,
  loadWork,
  saveActions,
  takeStep,
  TOPICS,
  type Step,
  type Update,
} from '../../storage/work';
import { markOfWork } from '../../storage/work-mark';
import { notify } from './notices';
import { usePreferences } from './preferences';
import { otherTabs, thisTab } from './tabs';

type Rows = { readonly [Name in Topic]: ReadonlyMap<string, WorkRows[Name]> };

interface WorkState extends Rows {
  /** Shown already, and waiting their turn to be written. */
  readonly unsaved: readonly Action[];
  /** Why the first of them could not be. */
  readonly failure: string | undefined;
  /** Of the stored work, as far as this tab has seen it. */
  readonly revision: number;
  /** The `markOfWork` of what is stored. */
  readonly mark: string;
}

/**
 * All human work, in memory. An edit shows at once and is written in the background; if writing
 * fails it stays here, where it can be retried or exported.
 */
export const useWork = create<WorkState>(() => ({
  ...(Object.fromEntries(TOPICS.map((topic) => [topic, new Map()])) as unknown as Rows),
  unsaved: [],
  failure: undefined,
  revision: 0,
  mark: '',
}));

let isLoaded = false;
let queue: Promise<unknown> = Promise.resolve();

/** One at a time, so that a read never falls between an action's write and its leaving `unsaved`. */
function inTurn<T>(task: () => Promise<T>): Promise<T> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}

/** Puts new versions in the place of rows, by id; undefined deletes. It is one step of undo. */
export function editRows<Name extends Topic>(
  topic: Name,
  label: string,
  versions: Iterable<readonly [id: string, row: WorkRows[Name] | undefined]>,
  { isTyping = false, learned }: Partial<Pick<Action, 'isTyping' | 'learned'>> = {},
): void {
  const rows = new Map<string, unknown>(useWork.getState()[topic]);
  const edits = [...versions].flatMap(([rowId, row]) => {
    const patches = diff(rows.get(rowId), row);
    setOrDelete(rows, rowId, row);
    return patches.length > 0 ? { rowId, patches } : [];
  });
  if (edits.length === 0) return;
  const { author } = usePreferences.getState();
  const action = {
    topic,
    label,
    author,
    time: Date.now(),
    edits,
    isTyping,
    tab: thisTab(),
    ...(learned && { learned }),
  };
  useWork.setState(({ unsaved }) => ({ [topic]: rows, unsaved: [...unsaved, action] }));
  void saveWork();
}

export function saveWork(): Promise<void> {
  return inTurn(async () => {
    const { unsaved: due, failure } = useWork.getState();
    if (due.length === 0 && !failure) return;
    try {
      for (const batch of due.every(({ isTyping }) => isTyping) ? [due] : due.map((one) => [one])) {
        await saveActions(batch, await otherTabs());
        useWork.setState(({ unsaved }) => ({
          unsaved: unsaved.slice(batch.length),
          failure: undefined,
        }));
      }
      await catchUp();
      if (failure) useWork.setState({ failure: undefined });
    } catch (error) {
      useWork.setState({ failure: describeStorageError(error) });
    }
  });
}

/** For work that reads the database, and must not miss an edit. */
export async function savedWork(): Promise<void> {
  await saveWork();
  if (useWork.getState().failure)
    throw new Error('An edit is not saved yet. Export it from the top bar.');
}

export function step(topic: Topic, direction: Step): void {
  inTurn(async () => {
    if (useWork.getState().failure) throw new Error('An earlier edit is not saved yet.');
    const change = await takeStep(topic, direction, await otherTabs());
    await catchUp();
    const done = direction === 'undo' ? 'Undone' : 'Redone';
    notify('info', change ? `${done}: ${change.label}` : `Nothing to ${direction}.`);
  }).catch((error: unknown) => notify('error', describeStorageError(error)));
}

async function catchUp(): Promise<void> {
  const update = await loadWork(isLoaded ? useWork.getState().revision : undefined);
  isLoaded = true;
  useWork.setState((state) => ({ ...withUpdate(state, update), revision: update.revision }));
}

/** Stored rows, with what this tab has not written yet laid over them. */
function withUpdate(state: WorkState, update: Update): Partial<Rows> {
  const changed: Partial<Record<Topic, Map<string, unknown>>> = {};
  for (const [topic, id, stored] of update.rows) {
    const edits = state.unsaved.flatMap((action) => (action.topic === topic ? action.edits : []));
    const patches = edits.flatMap((edit) => (edit.rowId === id ? edit.patches : []));
    const row = applyPatches(stored, patches);
    if (diff(state[topic].get(id), row).length === 0) continue;
    setOrDelete((changed[topic] ??= new Map<string, unknown>(state[topic])), id, row);
  }
  return changed as Partial<Rows>;
}

function setOrDelete(rows: Map<string, unknown>, id: string, row: unknown): void {
  if (row === undefined) rows.delete(id);
  else rows.set(id, row);
}

export function watchWork(): Promise<void> {
  addEventListener('beforeunload', (event) => {
    if (useWork.getState().unsaved.length > 0) event.preventDefault();
  });
  return new Promise((resolve, reject) => {
    watch(markOfWork, (mark) => useWork.setState({ mark }), reject);
    watch(lastRevision, () => void inTurn(catchUp).then(resolve, reject), reject);
  });
}
