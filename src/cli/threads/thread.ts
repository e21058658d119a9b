import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { carryOut, type Assignment, type Task } from './task';

const TASKS = import.meta.glob<Task<unknown, unknown>>('../tasks/*.ts', { import: 'task' });

const { name, setup } = workerData as { name: string; setup: unknown };
const task = await TASKS[`../tasks/${name}.ts`]!();
const work = await task.prepare(setup);

for await (const [assignment] of on(parentPort!, 'message') as AsyncIterable<[Assignment]>) {
  parentPort!.postMessage(await carryOut(assignment, work).catch(() => undefined));
}
