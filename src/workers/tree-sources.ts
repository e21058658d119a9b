import type { Sentence } from '../corpus/sentence';
import type { Tree } from '../corpus/tree';
import { pairingKeyOf } from '../parsers/evaluation';
import type { Parser } from '../parsers/parser';
import type { Resources } from '../parsers/rule-language';
import { openLibrary, type UserLibrary } from '../pipeline/library';
import { loadParser } from '../pipeline/parsers';
import { db } from '../storage/database';
import { loadModel } from '../storage/models';
import { BoundedMemo } from '../common/bounded-memo';
import { nameOfSystem, type System } from './systems';

const parsers = new BoundedMemo<string, Promise<Parser>>(8);

export function resourcesOf(library: UserLibrary): Resources {
  return openLibrary(library, loadModel);
}

export function parserNamed(name: string, library: UserLibrary): Promise<Parser> {
  return parsers.get(JSON.stringify([name, library]), () => loadParser(name, resourcesOf(library)));
}

/** Sentences with the same words are told apart by their ids, where the two files agree on those. */
export function keysOfOutsideTree(sentence: Sentence): string[] {
  const words = pairingKeyOf(sentence);
  return [`${words} ${sentence.id}`, words];
}

/** Gives a sentence's tree by that system; none if an outside file does not have the sentence. */
export async function treeSourceOf(
  system: System,
  library: UserLibrary,
): Promise<(sentence: Sentence) => Tree | undefined> {
  if (system.startsWith('parser:')) {
    const parser = await parserNamed(nameOfSystem(system), library);
    return (sentence) => parser.parse(sentence).trees[0];
  }
  const outside = await db.outsideParses.get(nameOfSystem(system));
  return (sentence) =>
    keysOfOutsideTree(sentence)
      .map((key) => outside?.trees.get(key))
      .find(Boolean);
}
