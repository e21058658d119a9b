import type { Table } from 'dexie';
import { applyPatches, diff, invert, ORDER, valueAt, type Patch } from '../lexicon/editing/patch';
import { db } from './database';
import type { Action, Change, Edit, Topic } from './rows';

export const TOPICS = ['entries', 'grammars', 'corrections'] as const satisfies Topic[];

/** The ids of the project's other open tabs. */
export type Tabs = ReadonlySet<string | undefined>;

const TYPING_PAUSE_MS = 5000;

const tableOf = (topic: Topic): Table<unknown, string> => db.table(topic);

function inState(topic: Topic, state: Change['state']) {
  return db.changes.where('[topic+state+id]').between([topic, state, 0], [topic, state, Infinity]);
}

export async function lastRevision(): Promise<number> {
  const [revision = 0] = await db.changes.orderBy('revision').reverse().limit(1).keys();
  return revision as number;
}

/** Patches the rows as they are stored now, so that an edit made in another tab survives. */
async function applyEdits(
  topic: Topic,
  edits: readonly Edit[],
  isDue: (patch: Patch, row: unknown) => boolean = () => true,
): Promise<void> {
  const table = tableOf(topic);
  const stored = await table.bulkGet(edits.map(({ rowId }) => rowId));
  const rows = edits.map(({ patches }, i) =>
    applyPatches(
      stored[i],
      patches.filter((patch) => isDue(patch, stored[i])),
    ),
  );
  await table.bulkPut(rows.filter(Boolean));
  await table.bulkDelete(edits.filter((_, i) => !rows[i]).map(({ rowId }) => rowId));
}

/** Undo does not overwrite a value that someone else has changed since. */
function isAsLeft({ path, before }: Patch, row: unknown): boolean {
  const isWhole = typeof before === 'object' && !Array.isArray(before);
  return isWhole || path.at(-1) === ORDER || diff(valueAt(row, path), before).length === 0;
}

async function applyLearned({ learned = [] }: Action, side: 'before' | 'after'): Promise<void> {
  const rows = learned.flatMap(({ [side]: shared }) =>
    shared ? { kind: 'entries' as const, id: shared.id, shared } : [],
  );
  await db.ledgers.bulkPut(rows);
  await db.ledgers.bulkDelete(
    learned.flatMap((each) => (each[side] ? [] : [['entries', each.after.id]])),
  );
}

/** The last change may be a merge of megabytes, so it is read only if a keystroke can join it. */
let wasTyping = false;

export async function saveAction(action: Action, otherTabs: Tabs = new Set()): Promise<void> {
  const { topic, edits } = action;
  const mayJoin = wasTyping && action.isTyping;
  wasTyping = action.isTyping;
  const isOwn = ({ tab }: Change) => tab === action.tab;
  await db.transaction('rw', tableOf(topic), db.changes, db.ledgers, async () => {
    // All at once, since each answer has to wait for the page to finish drawing the edit.
    const [abandoned, last, before] = await Promise.all([
      inState(topic, 'undone')
        .filter((change) => !otherTabs.has(change.tab))
        .modify({ state: 'abandoned' }),
      mayJoin ? inState(topic, 'done').last() : undefined,
      lastRevision(),
      applyEdits(topic, edits),
      action.learned && applyLearned(action, 'after'),
    ]);
    const revision = before + 1;
    const joined = last && isOwn(last) && abandoned === 0 && joinTyping(last, action);
    const rowIds = edits.map(({ rowId }) => rowId);
    await db.changes.put({ ...(joined || action), revision, rowIds, state: 'done' });
  });
}

/** Each transaction waits for the disk, so keystrokes that have queued up share one. */
export function saveActions(actions: readonly Action[], otherTabs?: Tabs): Promise<void> {
  return db.transaction('rw', [db.changes, db.ledgers, ...TOPICS.map(tableOf)], async () => {
    for (const action of actions) await saveAction(action, otherTabs);
  });
}

/** For what Ramec itself has done, or a colleague. `rows` are as they were read and as they are to be. */
export function saveAutomatic(
  { topic, label, author }: Pick<Action, 'topic' | 'label' | 'author'>,
  rows: Iterable<readonly [id: string, before: unknown, after: unknown]>,
): Promise<void> {
  const edits = [...rows]
    .map(([rowId, before, after]) => ({ rowId, patches: diff(before, after) }))
    .filter(({ patches }) => patches.length > 0);
  return db.transaction('rw', tableOf(topic), db.changes, async () => {
    if (edits.length === 0) return;
    await applyEdits(topic, edits);
    const [revision, rowIds] = [(await lastRevision()) + 1, edits.map(({ rowId }) => rowId)];
    await db.changes.add({
      topic,
      label,
      author,
      time: Date.now(),
      edits,
      isTyping: false,
      revision,
      rowIds,
      state: 'automatic',
    });
  });
}

/** The first keystroke may do more than the later ones: start a comment, or take back an acceptance. */
function joinTyping(last: Change, next: Action): Change | undefined {
  if (!last.isTyping || next.time - last.time > TYPING_PAUSE_MS) return undefined;
  const later = new Set(
    next.edits.flatMap(({ rowId, patches }) => patches.map((patch) => ({ rowId, ...patch }))),
  );
  const edits = last.edits.map(({ rowId, patches }) => ({
    rowId,
    patches: patches.map((patch): Patch => {
      const within = [...later].filter(
        (each) => each.rowId === rowId && patch.path.every((step, i) => step === each.path[i]),
      );
      for (const each of within) later.delete(each);
      const inner = within.map((each) => ({ ...each, path: each.path.slice(patch.path.length) }));
      return { ...patch, after: applyPatches(patch.after, inner) };
    }),
  }));
  return later.size === 0 ? { ...last, edits, time: next.time } : undefined;
}

export type Step = 'undo' | 'redo';

function nextStep(topic: Topic, step: Step, otherTabs: Tabs): Promise<Change | undefined> {
  const changes = inState(topic, step === 'undo' ? 'done' : 'undone').filter(
    ({ tab }) => !otherTabs.has(tab),
  );
  return step === 'undo' ? changes.last() : changes.first();
}

/** Returns the change that was undone or redone, if there was one. */
export function takeStep(
  topic: Topic,
  step: Step,
  otherTabs: Tabs = new Set(),
): Promise<Change | undefined> {
  return db.transaction(
    'rw',
    [tableOf(topic), db.changes, db.ledgers, db.preferences],
    async () => {
      const change = await nextStep(topic, step, otherTabs);
      if (!change) return undefined;
      const backwards = change.edits.map((edit) => ({ ...edit, patches: invert(edit.patches) }));
      await applyEdits(topic, step === 'undo' ? backwards : change.edits, isAsLeft);
      // What a team has heard of cannot be forgotten, so there the undoing travels as an edit.
      const isInTeam = (await db.preferences.get('team'))?.value !== undefined;
      if (!isInTeam) await applyLearned(change, step === 'undo' ? 'before' : 'after');
      const state = step === 'undo' ? 'undone' : 'done';
      await db.changes.put({ ...change, state, revision: (await lastRevision()) + 1 });
      return change;
    },
  );
}

/** Rows by topic and id; undefined for one that was deleted. */
export interface Update {
  readonly revision: number;
  readonly rows: readonly (readonly [Topic, string, unknown])[];
}

/** The rows that changed after a revision, or with none all the rows that there are. */
export function loadWork(since?: number): Promise<Update> {
  return db.transaction('r', [db.changes, ...TOPICS.map(tableOf)], async () => {
    const changes =
      since === undefined ? undefined : await db.changes.where('revision').above(since).toArray();
    const rows: [Topic, string, unknown][] = [];
    for (const topic of TOPICS) {
      const table = tableOf(topic);
      const ids = changes
        ? changes.flatMap((change) => (change.topic === topic ? change.rowIds : []))
        : await table.toCollection().primaryKeys();
      const values = await (changes ? table.bulkGet(ids) : table.toArray());
      ids.forEach((id, i) => rows.push([topic, id, values[i]]));
    }
    return { revision: await lastRevision(), rows };
  });
}

/** The changes to these rows, the latest first. */
export async function historyOfRows(rowIds: readonly string[]): Promise<Change[]> {
  const changes = await db.changes.where('rowIds').anyOf(rowIds).distinct().toArray();
  return changes.sort((a, b) => b.id - a.id);
}
