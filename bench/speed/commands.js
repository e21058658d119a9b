import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { CLI } from '../ramec.js';

export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));

export const COMMANDS = {
  frames: ['frames', '--json'],
  ax: ['ax', join(SHARED, 'conformance/appendix-a.ax')],
  parse: ['parse'],
  draft: ['draft'],
};

/** Makes Node write its peak memory, in kB and for all its threads, to descriptor 3. */
const TELL_MEMORY = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

async function run(program, args) {
  const startedAt = performance.now();
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  const [errors, told, [status]] = await Promise.all([
    text(child.stderr),
    text(child.stdio[3]),
    once(child, 'exit'),
  ]);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${errors}`);
  return { seconds: (performance.now() - startedAt) / 1000, megabytes: (1024 * told) / 1e6 };
}

export async function measureBaseline(corpus) {
  return (await run('python3', [join(SHARED, 'bench/baseline.py'), corpus])).seconds;
}

export async function measureCommand(name, corpus) {
  const args = ['--import', TELL_MEMORY, CLI, ...COMMANDS[name], corpus];
  const { seconds, megabytes } = await run(process.execPath, args);
  return { [name]: seconds, [`${name}Memory`]: megabytes };
}
