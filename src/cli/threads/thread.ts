import { parentPort, workerData } from 'node:worker_threads';
import { expose } from 'comlink';
import { performer } from '../../threads/serve';
import { endpointOf } from './node-threads';
import { carryOut, type Assignment, type Task } from './task';

const TASKS = import.meta.glob<Task<unknown, unknown>>('../tasks/*.ts', { import: 'task' });

const { name, setup } = workerData as { name: string; setup: unknown };
const task = await TASKS[`../tasks/${name}.ts`]!();
const work = await task.prepare(setup);

const jobs = { carryOut: (assignment: Assignment) => carryOut(assignment, work) };
expose(performer(jobs, String), endpointOf(parentPort!));
