import { setFlagsFromString } from 'node:v8';

/** V8's defaults suit a server that runs for days. These hold for every thread, and change no result. */
export function tuneEngine(): void {
  // Each thread compiles for itself, on the cores that the work needs. Less inlining shortens that.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // The collector's helpers would only wait for a core, and be waited for.
  setFlagsFromString('--no-parallel-scavenge');
  // By default a heap may grow fourfold before it is collected.
  setFlagsFromString('--heap-growing-percent=40');
}
