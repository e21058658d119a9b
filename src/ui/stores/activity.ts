import { create } from 'zustand';
import type { Cleaning } from '../../frames/cleaning';
import type { ImportOptions } from '../../formats/corpus/corpus-file';
import { keysOf } from '../../pipeline/recipe';
import type { TreeSettings } from '../../pipeline/settings';
import { listFiles, removeFile } from '../../storage/corpus';
import { versionsOf } from '../../storage/corrections';
import { PROJECT_ID } from '../../storage/projects';
import { collectGarbage, loadSummary } from '../../storage/results';
import type { PipelineRun } from '../../workers/block-analysis';
import { importFile, languageOfFile, type Replacing } from '../../workers/import-file';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { isUpToDate, runPipeline } from '../../workers/run-pipeline';
import { attachAfterRun } from './attachment';
import { adoptLanguage } from './language';
import { notifyFailure } from './notices';
import { setPreferences, usePreferences } from './preferences';
import { currentRecipe } from './recipe';
import { saveWork, useWork } from './work';

interface Activity {
  readonly label: string;
  readonly fraction: number;
}

/** The long work on the corpus: importing the files that wait, then bringing results up to date. */
export const useActivity = create<{ activity: Activity | undefined }>(() => ({
  activity: undefined,
}));

type Import = readonly [CorpusInput, ImportOptions & Replacing];

let waitingFiles: Import[] = [];
let isDue = false;
let cancelled = new AbortController();
let outdated = new AbortController();

export function importInputs(imports: readonly Import[]): void {
  waitingFiles.push(...imports);
  updateResults();
}

/** A run under way is for older settings, and gives way. An import goes on. */
export function updateResults(): void {
  isDue = true;
  outdated.abort();
  if (!useActivity.getState().activity) void work();
}

/** The frames follow each correction. A run under way may finish: the next one redoes little. */
export function followCorrections(): void {
  useWork.subscribe((now, before) => {
    if (now.corrections === before.corrections) return;
    isDue = true;
    if (!useActivity.getState().activity) void work();
  });
}

export function changePipeline(changed: Partial<TreeSettings>): void {
  setPreferences({ trees: { ...usePreferences.getState().trees, ...changed } });
  updateResults();
}

export function changeCleaning(changed: Partial<Cleaning>): void {
  setPreferences({ cleaning: { ...usePreferences.getState().cleaning, ...changed } });
  updateResults();
}

/** Gives up a run that was stopped: the settings and the files are again those of the last results. */
export async function discardRun(): Promise<void> {
  const summary = await loadSummary();
  if (summary) setPreferences({ language: undefined, ...summary.recipe.settings });
  for (const { id, blocks } of await listFiles())
    if (!blocks.every((block) => summary?.blocks.has(block))) await removeFile(id);
  updateResults();
}

export function cancelActivity(): void {
  waitingFiles = [];
  isDue = false;
  cancelled.abort();
}

/** Drawing every step would take time from the work. */
const VISIBLE_STEP = 0.02;

function report(label: string): (fraction: number) => void {
  useActivity.setState({ activity: { label, fraction: 0 } });
  return (fraction) => {
    // A worker's last message can arrive after its job has ended.
    const { activity } = useActivity.getState();
    if (activity?.label !== label || fraction < activity.fraction + VISIBLE_STEP) return;
    useActivity.setState({ activity: { label, fraction } });
  };
}

async function work(): Promise<void> {
  while (isDue) {
    isDue = false;
    const { signal } = (cancelled = new AbortController());
    report('Starting');
    await reporting('The corpus', () => withCorpusLocked(signal, () => importAndRun(signal)));
  }
  useActivity.setState({ activity: undefined });
}

function currentRun(): PipelineRun {
  const recipe = currentRecipe();
  return {
    recipe,
    keys: keysOf(recipe),
    versions: versionsOf(useWork.getState().corrections.values()),
  };
}

async function importAndRun(signal: AbortSignal): Promise<void> {
  for (let next = waitingFiles.shift(); next; next = waitingFiles.shift()) {
    const [input, options] = next;
    await saveWork();
    await reporting(input.name, async () => {
      const onProgress = report(`Reading ${input.name}`);
      const language = await languageOfFile(input, options, signal);
      await adoptLanguage(language);
      await importFile(input, { ...options, language }, currentRun(), onProgress, signal);
    });
  }
  const stop = AbortSignal.any([signal, (outdated = new AbortController()).signal]);
  const run = currentRun();
  const { recipe, versions } = run;
  try {
    // The workers read the corrections from the database.
    await saveWork();
    if (useWork.getState().failure) return;
    const before = await loadSummary();
    if (isUpToDate(before, await listFiles(), recipe, versions)) return;
    await runPipeline(run, report('Filtering, parsing and counting'), stop);
    await attachAfterRun(before, (await loadSummary())!);
  } finally {
    await collectGarbage(run.keys);
  }
}

const CORPUS_LOCK = `${PROJECT_ID}-corpus`;

/** Another tab must not take this one's unfinished import for garbage. */
async function withCorpusLocked(signal: AbortSignal, task: () => Promise<void>): Promise<void> {
  // Locks exist on secure origins only, which loopback and https are.
  await (isSecureContext ? navigator.locks.request(CORPUS_LOCK, { signal }, task) : task());
}

function reporting(subject: string, task: () => Promise<void>): Promise<void> {
  return task().catch((error: unknown) => notifyFailure(subject, error));
}
