import type { Reading } from '../run/reading';
import type { Listener } from '../run/run';
import { lineOf } from './step';

/** What an application did: `⟨zlý pes⟩ spí → ⟨pes⟩ spí`. */
export function describeApplication(result: Reading): string {
  const { before, from, to } = result.application!;
  const end = to + result.items.length - before.items.length;
  return `${lineOf(before, from, to)} → ${lineOf(result, from, end)}`;
}

/** Reports on the filters and rules that are marked `debug` (Bojar 2002, §5.7.3). */
export function debugListener(report: (line: string) => void): Listener {
  return {
    filtered({ debug, name }, reading, passed) {
      if (debug) report(`${name}: ${passed ? 'passed' : 'rejected'}: ${lineOf(reading)}`);
    },
    tried({ debug, name }, _, results) {
      if (debug) for (const result of results) report(`${name}: ${describeApplication(result)}`);
    },
  };
}
