import { once } from 'node:events';
import { hideProgress } from './progress';

export const BAD_INPUT = 1;
export const WRONG_CALL = 2;

/** Ends the command with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status = BAD_INPUT,
  ) {
    super(message);
  }
}

/** To standard output, waiting for a slow reader so that memory stays flat. */
export async function print(text: string): Promise<void> {
  if (!text) return;
  if (process.stdout.isTTY) hideProgress();
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export async function printLines(lines: readonly string[]): Promise<void> {
  const BATCH = 10_000;
  for (let at = 0; at < lines.length; at += BATCH) {
    await print(`${lines.slice(at, at + BATCH).join('\n')}\n`);
  }
}

let isMuted = false;

/** For a first pass over input that will be read again, and reported on then. */
export async function silently<T>(work: () => Promise<T>): Promise<T> {
  isMuted = true;
  try {
    return await work();
  } finally {
    isMuted = false;
  }
}

export function inform(message: string): void {
  if (isMuted) return;
  hideProgress();
  process.stderr.write(`${message}\n`);
}

/** Informs, and makes the command end with that status however it goes on. */
export function complain(message: string, status = BAD_INPUT): void {
  inform(message);
  process.exitCode = status;
}
