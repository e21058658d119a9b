import CZECH_TABLE from '../languages/cs/prepositions.government?raw';
import { readGovernmentTable } from './government-reader';
import type { Meanings } from './government-table';

/** The rows of meanings in a table of government, as plain data; undefined if it has errors. */
export function readMeanings(source: string): Meanings | undefined {
  return readGovernmentTable('', source).table?.meanings;
}

let builtIn: Meanings | undefined;

export function builtInMeanings(): Meanings {
  return (builtIn ??= readMeanings(CZECH_TABLE)!);
}
