import { findClash, printPath } from '../../unification/clash';
import { printStructure } from '../../unification/print';
import type { Path, Structure } from '../../unification/structure';
import type { Span } from '../program';
import { printReading, type Reading } from '../run/reading';

/** One line of a trace. What lies below it is worked out only when someone asks. */
export interface TraceStep {
  readonly text: string;
  readonly tone: 'success' | 'failure' | 'idle' | 'plain';
  /** Leads to the reason why the sentence was rejected. */
  readonly isDecisive?: boolean;
  readonly span?: Span;
  readonly structure?: Structure;
  readonly below?: () => TraceStep[];
}

const MAX_VALUE_LENGTH = 120;

export function brief(structure: Structure): string {
  const text = printStructure(structure);
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}

export function describeClash(
  [leftName, left]: readonly [string, Structure],
  [rightName, right]: readonly [string, Structure],
  within: Path = [],
): string {
  const clash = findClash(left, right, within);
  const place = clash.path.length > 0 ? printPath(clash.path) : 'every variant';
  return `${place} clashes: ${leftName} has ${brief(clash.left)}, ${rightName} has ${brief(clash.right)}`;
}

/** The reading's words, those from `from` up to `to` in angle brackets. */
export function lineOf(reading: Reading, from = 0, to = -1): string {
  const words = printReading(reading);
  if (to >= from) words.splice(from, to - from, `⟨${words.slice(from, to).join(' ')}⟩`);
  return words.join(' ') || '(no words)';
}

/** A reading, over its words with their structures. */
export function readingStep(label: string, reading: Reading): TraceStep {
  return {
    text: `${label}: ${lineOf(reading)}`,
    tone: 'plain',
    below: () =>
      printReading(reading).map((text, i) => {
        return { text, tone: 'plain', structure: reading.items[i]!.structure };
      }),
  };
}
