import { parentPort, workerData } from 'node:worker_threads';
import { expose } from 'comlink';
import { performer } from '../../threads/serve';
import { endpointOf } from './crew';
import { onParts, type Task } from './task';

const TASKS = import.meta.glob<Task<unknown, unknown>>('../tasks/*.ts', { import: 'task' });

const { name, isOnParts, setup } = workerData as Task<unknown, unknown> & { setup: unknown };
const task = await TASKS[`../tasks/${name}.ts`]!();
const work = await (isOnParts ? onParts(task) : task).prepare(setup);

expose(performer({ work }, String), endpointOf(parentPort!));
