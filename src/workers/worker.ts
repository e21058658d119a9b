import { expose } from 'comlink';
import { InputError } from '../formats/problem';
import { describeStorageError } from '../storage/database';
import type { Result } from './failure';
import { analyseBlock } from './jobs/analyse-block';
import { draftVerbs } from './jobs/draft-verbs';
import { checkGrammar, evaluatePair, findAnalyses } from './jobs/edit-grammar';
import { exportEntries, loadReference, planMerge } from './jobs/exchange';
import { importShare } from './jobs/import-share';
import { listInputs, previewInput } from './jobs/preview-input';
import { publishRun } from './jobs/publish-run';
import { openGraphText, traceOverview, traceSteps } from './jobs/trace';
import { tryGrammar } from './jobs/try-grammar';
import { placesWithOutcome, viewSentences } from './jobs/view-sentences';

const jobs = {
  listInputs,
  previewInput,
  importShare,
  analyseBlock,
  publishRun,
  placesWithOutcome,
  viewSentences,
  checkGrammar,
  evaluatePair,
  findAnalyses,
  tryGrammar,
  traceOverview,
  traceSteps,
  openGraphText,
  draftVerbs,
  planMerge,
  exportEntries,
  loadReference,
};

export type Jobs = typeof jobs;

async function perform(name: keyof Jobs, ...args: unknown[]): Promise<Result<unknown>> {
  try {
    return { value: await (jobs[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    const line = error instanceof InputError ? error.line : undefined;
    const file = error instanceof InputError ? error.file : undefined;
    return { failure: { cause: describeStorageError(error), line, file } };
  }
}

export type Perform = typeof perform;

expose(perform);
