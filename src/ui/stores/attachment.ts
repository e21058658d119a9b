import { printIn } from '../../corpus/anchor';
import { printOfCorrected } from '../../review/correction';
import type { Summary } from '../../storage/rows';
import { upkeepPool } from '../../workers/pools';
import { plural } from '../format';
import { notify, notifyFailure } from './notices';
import { saveWork, useWork } from './work';

const PAUSE_MS = 2000;

/** Those that cannot be found are not sought again until the corpus changes. */
const sought = new Set<string>();

/** The pieces of work that lack their sentence's text, or have a key of version 0.2. */
function unattached(): string[] {
  const { entries, corrections } = useWork.getState();
  const ofEntries = [...entries.values()].flatMap(({ assignments, frames }) => [
    ...assignments.filter(({ text }) => text === undefined),
    ...frames.flatMap(({ examples }) =>
      examples.filter(({ id, source }) => source && !printIn(id)),
    ),
  ]);
  return [
    ...ofEntries.map(({ id }) => id),
    ...[...corrections.keys()].filter((id) => !printOfCorrected(id)),
  ];
}

async function attach(leaving?: Summary['blocks']): Promise<void> {
  const due = unattached().filter((id) => !sought.has(id));
  if (due.length === 0) return;
  await saveWork();
  await upkeepPool.run('attachWork', [leaving]);
  await saveWork();
  for (const id of due) sought.add(id);
}

export function followAssignments(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function attachSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => {
      // What has been attached may come back without its text, by undo and redo.
      const open = new Set(unattached());
      for (const id of sought) if (!open.has(id)) sought.delete(id);
      attach().catch((error: unknown) => notifyFailure('Noting the sentences', error));
    }, PAUSE_MS);
  }
  useWork.subscribe((now, before) => {
    if (now.entries !== before.entries || now.corrections !== before.corrections) attachSoon();
  });
  attachSoon();
}

/** After a run, while the sentences of the results before it are still stored. */
export async function attachAfterRun(before: Summary | undefined, now: Summary): Promise<void> {
  const hasNewFile = [...now.blocks.keys()].some((block) => !before?.blocks.has(block));
  if (
    !hasNewFile &&
    before?.keys.frames === now.keys.frames &&
    before.blocks.size === now.blocks.size
  )
    return;
  sought.clear();
  await attach(before?.blocks);
  const { entries, corrections } = useWork.getState();
  const hasWork =
    corrections.size > 0 || [...entries.values()].some(({ assignments }) => assignments.length > 0);
  const loose = hasNewFile && hasWork ? await upkeepPool.run('followNewFiles', []) : 0;
  if (loose > 0)
    notify(
      'info',
      `${plural(loose, 'piece')} of hand work found no sentence. See Loose work on the Corpus screen.`,
    );
}
