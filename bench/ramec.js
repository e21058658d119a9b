import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** What the built command prints. */
export function ramec(args, input) {
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' };
  return execFileSync(process.execPath, [CLI, ...args], options);
}
