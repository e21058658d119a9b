import { expose } from 'comlink';
import { describeStorageError } from '../storage/database';
import { performer } from '../threads/serve';
import * as adapting from './jobs/adapt-parser';
import * as analysing from './jobs/analyse-block';
import * as answering from './jobs/answer-question';
import * as attaching from './jobs/attach-work';
import * as backingUp from './jobs/backup';
import * as drafting from './jobs/draft-verbs';
import * as editing from './jobs/edit-grammar';
import * as exchanging from './jobs/exchange';
import * as exporting from './jobs/export-corrected';
import * as recurring from './jobs/find-recurrences';
import * as importing from './jobs/import-part';
import * as importingTables from './jobs/import-table';
import * as judging from './jobs/judge-verb';
import * as previewing from './jobs/preview-input';
import * as publishing from './jobs/publish-run';
import * as queueing from './jobs/review-queue';
import * as scoring from './jobs/score-block';
import * as searching from './jobs/search-corpus';
import * as reviewing from './jobs/sentence-trees';
import * as tagging from './jobs/tag-text';
import * as meeting from './jobs/team';
import * as tracing from './jobs/trace';
import * as training from './jobs/train-model';
import * as trying from './jobs/try-grammar';
import * as tryingParsers from './jobs/try-parser';
import * as viewing from './jobs/view-sentences';

/** Every function that a module of jobs exports is a job. */
const jobs = {
  ...adapting,
  ...analysing,
  ...answering,
  ...attaching,
  ...backingUp,
  ...drafting,
  ...editing,
  ...exchanging,
  ...exporting,
  ...importing,
  ...importingTables,
  ...judging,
  ...meeting,
  ...previewing,
  ...publishing,
  ...queueing,
  ...recurring,
  ...reviewing,
  ...scoring,
  ...searching,
  ...tagging,
  ...tracing,
  ...training,
  ...trying,
  ...tryingParsers,
  ...viewing,
};

export type Jobs = typeof jobs;

expose(performer(jobs, describeStorageError));
