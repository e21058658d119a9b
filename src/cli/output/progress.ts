const PATIENCE_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

let isShown = false;

/** Before anything else is written to the terminal. The bar comes back with the next step. */
export function hideProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}

/**
 * Draws how many of the bytes are done, if standard error is a terminal and the work is not soon
 * over. A total of 0 is that of a stream, whose end is not known.
 */
export function progressBar(total: number, label?: string): (done: number) => void {
  const startedAt = performance.now();
  let dueAt = startedAt + PATIENCE_MS;
  return (done) => {
    const now = performance.now();
    if (!process.stderr.isTTY || now < dueAt) return;
    dueAt = now + REDRAW_MS;
    const line = describeProgress(done, total, (now - startedAt) / 1000, label);
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    isShown = true;
  };
}

export function describeProgress(
  done: number,
  total: number,
  seconds: number,
  label = `${Math.round(done / 1e6)} MB`,
): string {
  if (total === 0) return `${label} in ${duration(seconds)}`;
  const share = Math.min(done / total, 1);
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  const left = share > 0 ? `, ${duration(seconds / share - seconds)} left` : '';
  return `${bar} ${Math.floor(100 * share)} %, ${label}${left}`;
}

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
