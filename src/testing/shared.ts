import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Real treebanks and expected results live beside the project, which may not hold them. */
export const sharedPath = (path: string) => resolve('../shared', path);

export const lacksShared = !existsSync(sharedPath('data'));

if (lacksShared) console.warn('There is no ../shared, so the tests on real data are skipped.');
