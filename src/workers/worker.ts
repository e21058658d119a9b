import { expose } from 'comlink';
import { describeStorageError } from '../storage/database';
import { performer } from '../threads/serve';
import * as jobs from './all-jobs';

export type Jobs = typeof jobs;

expose(performer(jobs, describeStorageError));
