// Where in the corpus the sentences are that assignments, examples and corrections are about.
import { append } from '../common/collections';
import { printIn, printOfSentence, wordAt } from '../corpus/anchor';
import type { Sentence } from '../corpus/sentence';
import { textOf } from '../corpus/tokens';
import type { Entry } from '../lexicon/entries/entry';
import {
  correctionIdOf,
  olderCorrectionIdOf,
  printOfCorrected,
  type Correction,
} from '../review/correction';
import type { Place } from '../pipeline/attestations';
import { loadBlock } from '../storage/corpus';
import { db } from '../storage/database';
import { loadSummary } from '../storage/results';
import type { Summary } from '../storage/rows';
import { readerOf } from './block-cache';

export interface HandWork {
  readonly entries: readonly Entry[];
  readonly corrections: readonly Correction[];
}

export interface Whereabouts extends Place {
  readonly file: string;
}

export async function loadHandWork(): Promise<HandWork> {
  return { entries: await db.entries.toArray(), corrections: await db.corrections.toArray() };
}

/** What a frame table counts but does not show has no sentence. */
export const isOfTable = (key: string): boolean => /#(active|passive)\(.*\)$/s.test(key);

/** A line number or a plain count says where a sentence stood, and not which it is. */
const isPositional = (id: string) => /^(line-)?[\d-]+$/.test(id);

export async function sentenceAt({ block, index }: Place): Promise<Sentence> {
  return (await readerOf(block)).sentence(index);
}

/** The verb of an assignment or an example, by either kind of key. */
export function wordOf(sentence: Sentence, key: string): number {
  return printIn(key) ? wordAt(sentence, key) : Number(key.slice(key.lastIndexOf(':') + 1)) - 1;
}

/** By the id of each piece of work that is certainly about a sentence of these blocks. */
export async function whereabouts(
  { entries, corrections }: HandWork,
  blocks: Summary['blocks'],
): Promise<Map<string, Whereabouts>> {
  type Test = (place: Whereabouts, id: string) => Promise<boolean> | boolean;
  const [byPrint, byId] = [
    new Map<string, [string, Test][]>(),
    new Map<string, [string, Test][]>(),
  ];
  for (const { id: key } of entries.flatMap(({ assignments }) => assignments)) {
    const print = printIn(key);
    if (print) append(byPrint, print, [key, () => true]);
    else append(byId, key.slice(0, key.lastIndexOf(':')), [key, isStillInPlace]);
  }
  for (const { id: key, text, source } of entries.flatMap(({ frames }) =>
    frames.flatMap(({ examples }) => examples),
  )) {
    if (source && !printIn(key))
      append(byId, source.sentence, [
        key,
        async (place) => textOf(await sentenceAt(place)) === text,
      ]);
  }
  for (const { id: key, sentence } of corrections) {
    const print = printOfCorrected(key);
    const idOf = print ? correctionIdOf : olderCorrectionIdOf;
    append(print ? byPrint : byId, print ?? sentence, [
      key,
      async (place) => idOf(await sentenceAt(place)) === key,
    ]);
  }

  const found = new Map<string, Whereabouts>();
  const key = (await loadSummary())?.keys.frames ?? '';
  for (const [block, file] of byPrint.size + byId.size > 0 ? blocks : []) {
    const { sentenceIds, prints } = await namesIn(block, key);
    for (const [index, id] of sentenceIds.entries()) {
      const older = byId.size > 0 ? [byId.get(id), byId.get(`${file}#${id}`)] : [];
      for (const tests of [byPrint.get(prints[index]!), ...older]) {
        for (const [own, isAbout] of tests ?? []) {
          if (!found.has(own) && (await isAbout({ block, index, file }, id)))
            found.set(own, { block, index, file });
        }
      }
    }
  }
  return found;
}

/** Version 0.2 kept no text with an assignment, so a position is trusted only in a file that it imported itself. */
async function isStillInPlace({ block }: Place, id: string): Promise<boolean> {
  return !isPositional(id) || (await loadBlock(block)).language === undefined;
}

async function namesIn(block: string, key: string) {
  const { sentenceIds, prints } = (await db.blockOutcomes.get([block, key])) ?? {};
  if (sentenceIds && prints) return { sentenceIds, prints };
  const sentences = (await readerOf(block)).all();
  return { sentenceIds: sentences.map(({ id }) => id), prints: sentences.map(printOfSentence) };
}
