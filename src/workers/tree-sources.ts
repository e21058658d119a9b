import type { Sentence } from '../corpus/sentence';
import type { Tree } from '../corpus/tree';
import { pairingKeyOf } from '../parsers/evaluation';
import type { Parser } from '../parsers/parser';
import { openLibrary, type UserLibrary } from '../pipeline/library';
import { loadParser } from '../pipeline/parsers';
import { db } from '../storage/database';
import { BoundedMemo } from '../unification/bounded-memo';
import { nameOfSystem, type System } from './systems';

const parsers = new BoundedMemo<string, Parser>(8);

export function parserNamed(name: string, library: UserLibrary): Parser {
  return parsers.get(JSON.stringify([name, library]), () => loadParser(name, openLibrary(library)));
}

/** Gives a sentence's tree by that system; none if an outside file does not have the sentence. */
export async function treeSourceOf(
  system: System,
  library: UserLibrary,
): Promise<(sentence: Sentence) => Tree | undefined> {
  if (system.startsWith('parser:')) {
    const parser = parserNamed(nameOfSystem(system), library);
    return (sentence) => parser.parse(sentence).trees[0];
  }
  const outside = await db.outsideParses.get(nameOfSystem(system));
  return (sentence) => outside?.trees.get(pairingKeyOf(sentence));
}
