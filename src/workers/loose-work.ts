// Hand work that is about no sentence of the corpus, and the sentences that it might be about.
import { textOf } from '../corpus/tokens';
import { keyOfOccurrence, sourceOf } from '../lexicon/editing/assignments';
import { nameOfTarget } from '../lexicon/editing/describe-patch';
import { headwordOf, isCorpusError, type Source } from '../lexicon/entries/entry';
import { correctionIdOf } from '../review/correction';
import { db } from '../storage/database';
import { loadAttestations } from '../storage/results';
import type { Summary } from '../storage/rows';
import { isOfTable, sentenceAt, whereabouts, type HandWork } from './hand-work';

export interface LoosePiece {
  /** The id of the assignment or the correction. */
  readonly key: string;
  /** Only of an assignment. */
  readonly entry?: { readonly id: string; readonly lemma: string };
  /** What was said of the sentence, such as `dát, frame 2`. */
  readonly what: string;
  readonly text: string | undefined;
  /** The id that its sentence had, and where known its file. */
  readonly sentence: string;
  readonly file?: string | undefined;
  /** The sentence is there, but the word is no longer taken for that verb. */
  readonly isRetagged?: boolean;
}

export interface Candidate {
  /** The id that the piece would have there. */
  readonly key: string;
  readonly text: string;
  readonly source: Source;
  readonly form?: string;
  /** From 0 to 1. It is 1 only for the very same text. */
  readonly likeness: number;
}

export async function loosePieces(
  work: HandWork,
  { blocks, keys }: Summary,
): Promise<LoosePiece[]> {
  const found = await whereabouts(work, blocks);
  const outcomes = new Map<string, readonly string[]>();
  async function isUsed(key: string): Promise<boolean> {
    const { block, index } = found.get(key)!;
    if (!outcomes.has(block))
      outcomes.set(block, (await db.blockOutcomes.get([block, keys.frames]))?.outcomes ?? []);
    return outcomes.get(block)![index]?.startsWith('rejected') === false;
  }

  const pieces: LoosePiece[] = [];
  for (const entry of work.entries.filter(({ assignments }) => assignments.length > 0)) {
    const { id, lemma, lexeme } = entry;
    const family = work.entries.filter(
      (each) => each === entry || (lexeme && each.lexeme === lexeme),
    );
    const attested = await Promise.all(family.map((each) => loadAttestations(each.lemma, blocks)));
    const occurrences = new Set(attested.flat().map(keyOfOccurrence));
    for (const { id: key, to, text, source } of entry.assignments) {
      if (isOfTable(key) || occurrences.has(key)) continue;
      // An error that has been put right, or a sentence that the filter holds back, needs nobody's care.
      if (found.has(key) && (isCorpusError(to) || !(await isUsed(key)))) continue;
      const [, file, sentence = ''] = /^(.*)#(.*):\d+$/s.exec(key) ?? [];
      const what = `${headwordOf(entry)}, ${nameOfTarget(to, entry).replace('-error', ' error')}`;
      pieces.push({
        key,
        entry: { id, lemma },
        what,
        text,
        file,
        sentence,
        ...source,
        isRetagged: found.has(key),
      });
    }
  }
  for (const { id: key, verdict, comments, text, sentence } of work.corrections) {
    const what = verdict ? `tree ${verdict}` : 'comment';
    if (!found.has(key) && (verdict || comments.length > 0))
      pieces.push({ key, what, text, sentence });
  }
  return pieces;
}

const MAX_CANDIDATES = 3;
const LEAST_LIKENESS = 0.5;

const wordsIn = (text: string) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));

function likenessOf(piece: LoosePiece, text: string, sentence: string): number {
  if (piece.text === undefined) return sentence === piece.sentence ? LEAST_LIKENESS : 0;
  if (piece.text.replace(/\s/g, '') === text.replace(/\s/g, '')) return 1;
  const [own, other] = [wordsIn(piece.text), wordsIn(text)];
  return (2 * [...own].filter((word) => other.has(word)).length) / (own.size + other.size + 0.1);
}

/** For each piece, the likeliest first: of an assignment among its verb's occurrences, and of a correction by its sentence's id. */
export async function candidatesOf(
  pieces: readonly LoosePiece[],
  summary: Summary,
): Promise<Candidate[][]> {
  const byVerb = new Map<string, Promise<Omit<Candidate, 'likeness'>[]>>();
  const all: Candidate[][] = [];
  for (const piece of pieces) {
    const { lemma } = piece.entry ?? {};
    if (lemma !== undefined && !byVerb.has(lemma)) byVerb.set(lemma, occurrencesOf(lemma, summary));
    const places = await (lemma === undefined ? namesakesOf(piece, summary) : byVerb.get(lemma)!);
    const alike = places
      .map((each) => ({ ...each, likeness: likenessOf(piece, each.text, each.source.sentence) }))
      .filter(({ likeness }) => likeness >= LEAST_LIKENESS);
    all.push(alike.sort((a, b) => b.likeness - a.likeness).slice(0, MAX_CANDIDATES));
  }
  return all;
}

async function occurrencesOf(lemma: string, { blocks }: Summary) {
  const byKey = new Map<string, Omit<Candidate, 'likeness'>>();
  for (const each of (await loadAttestations(lemma, blocks)).filter(({ length }) => length > 0)) {
    const [sentence, key] = [await sentenceAt(each), keyOfOccurrence(each)];
    byKey.set(key, {
      key,
      text: textOf(sentence),
      source: sourceOf(each),
      form: sentence.words[each.word]!.form,
    });
  }
  return [...byKey.values()];
}

/** A tree fits only a sentence with as many words. */
async function namesakesOf({ key, sentence: id }: LoosePiece, { blocks, keys }: Summary) {
  const { words = [] } = (await db.corrections.get(key)) ?? {};
  const places: Omit<Candidate, 'likeness'>[] = [];
  for (const [block, file] of blocks) {
    const index = (await db.blockOutcomes.get([block, keys.frames]))?.sentenceIds.indexOf(id) ?? -1;
    const sentence = index < 0 ? undefined : await sentenceAt({ block, index });
    if (!sentence || (words.length > 0 && words.length !== sentence.words.length)) continue;
    places.push({
      key: correctionIdOf(sentence),
      text: textOf(sentence),
      source: { file, sentence: id, word: 0 },
    });
  }
  return places;
}
