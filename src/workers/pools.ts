// The page's workers all serve the same jobs. They are kept apart by what must not wait for what.
import { PROJECT_ID } from '../storage/projects';
import { Pool, type BackEnd } from '../threads/pool';
import type { Jobs } from './worker';

const webWorker: BackEnd = (onCrash) => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: PROJECT_ID,
  });
  worker.addEventListener('error', onCrash);
  return { endpoint: worker, stop: () => worker.terminate() };
};

const poolOf = (size: number) => new Pool<Jobs>(size, webWorker);

/** Each has its own copy of the grammars and weights, which bounds them before the cores do. */
const MAX_WORKERS = 12;

/** For importing and analysing. */
export const pipelinePool = poolOf(Math.min(navigator.hardwareConcurrency || 2, MAX_WORKERS));

/** For cutting a file into the parts that those import, and for adding up their results. */
export const cuttingPool = poolOf(1);

/** For what the user is waiting to see, which must not queue behind a long run. */
export const viewPool = poolOf(1);

/** For the model of valency, which stays in this one worker and learns there between jobs. */
export const modelPool = poolOf(1);

/** For other slow work, such as trying a grammar or merging dictionaries. */
export const sidePool = poolOf(1);

/** Training is long, and neither a backup nor a grammar's trial should wait for it. */
export const trainingPool = poolOf(1);

/** For what goes on unasked: exchanging with a team, and keeping hand work attached. */
export const upkeepPool = poolOf(1);

/** For statistics and searches, whose results stay in this one worker between jobs. */
export const questionPool = poolOf(1);
