import { anchorOf, printIn } from '../../corpus/anchor';
import { textOf } from '../../corpus/tokens';
import { headwordOf, type Assignment, type Entry, type Example } from '../../lexicon/entries/entry';
import { withAssignmentsMoved } from '../../lexicon/editing/operations';
import { correctionIdOf } from '../../review/correction';
import { db } from '../../storage/database';
import { loadSummary } from '../../storage/results';
import type { CorpusFile, Summary } from '../../storage/rows';
import { saveAutomatic } from '../../storage/work';
import {
  isOfTable,
  loadHandWork,
  sentenceAt,
  whereabouts,
  wordOf,
  type HandWork,
  type Whereabouts,
} from '../hand-work';
import { candidatesOf, loosePieces, type Candidate, type LoosePiece } from '../loose-work';

const BY_RAMEC = { label: 'tie the work to its sentences', author: '' };

/**
 * Notes the sentence of each assignment, and gives the work of version 0.2 today's keys.
 * `leaving` are the blocks of the last results, which may be of files that have been removed since.
 */
export async function attachWork(leaving: Summary['blocks'] = new Map()): Promise<void> {
  const summary = await loadSummary();
  const [first] = summary?.blocks.keys() ?? [];
  // Results from version 0.2 know an occurrence only by its older key.
  if (!summary || (first && !(await db.blockOutcomes.get([first, summary.keys.frames]))?.prints))
    return;
  const work = await loadHandWork();
  const found = await whereabouts(work, new Map([...leaving, ...summary.blocks]));
  const entries = [];
  for (const entry of work.entries)
    entries.push([entry.id, entry, await attached(entry, found)] as const);
  await saveAutomatic({ topic: 'entries', ...BY_RAMEC }, entries);
  await saveAutomatic({ topic: 'corrections', ...BY_RAMEC }, await renamedCorrections(work, found));
}

async function attached(entry: Entry, found: ReadonlyMap<string, Whereabouts>): Promise<Entry> {
  async function occurrenceOf(key: string) {
    const place = found.get(key);
    const sentence = place && (await sentenceAt(place));
    const word = sentence ? wordOf(sentence, key) : -1;
    if (!place || !sentence?.words[word]) return undefined;
    const source = { file: place.file, sentence: sentence.id, word: word + 1 };
    return { id: anchorOf(sentence, word), text: textOf(sentence), source };
  }
  const moves = new Map<string, Omit<Assignment, 'to'>>();
  for (const { id, text } of entry.assignments) {
    const now = isOfTable(id)
      ? { id: id.slice(id.search(/#(active|passive)\(/)) }
      : text === undefined && (await occurrenceOf(id));
    if (now) moves.set(id, now);
  }
  const frames = [];
  for (const frame of entry.frames) {
    const examples = new Map<string, Example>();
    for (const example of frame.examples) {
      const { id } = (!printIn(example.id) && (await occurrenceOf(example.id))) || example;
      examples.set(id, { ...example, id });
    }
    frames.push({ ...frame, examples: [...examples.values()] });
  }
  return withAssignmentsMoved({ ...entry, frames }, moves);
}

/** Where the sentence has another correction already, this one stays as it is, and is listed. */
async function renamedCorrections(
  { corrections }: HandWork,
  found: ReadonlyMap<string, Whereabouts>,
) {
  const taken = new Set(corrections.map(({ id }) => id));
  const rows = [];
  for (const correction of corrections.filter(({ id }) => found.has(id))) {
    const id = correctionIdOf(await sentenceAt(found.get(correction.id)!));
    if (taken.has(id)) continue;
    taken.add(id);
    rows.push(
      [correction.id, correction, undefined] as const,
      [id, undefined, { ...correction, id }] as const,
    );
  }
  return rows;
}

/**
 * After a new file: an assignment follows its sentence where only the words are cut otherwise, as
 * when *abych* is two of them. Returns how much work is left loose.
 */
export async function followNewFiles(): Promise<number> {
  const [work, summary] = [await loadHandWork(), await loadSummary()];
  const loose = summary ? await loosePieces(work, summary) : [];
  const sought = loose.filter(({ entry, text }) => entry && text !== undefined);
  const candidates = sought.length > 0 ? await candidatesOf(sought, summary!) : [];
  const moves = new Map<string, Omit<Assignment, 'to'>>();
  sought.forEach(({ key }, i) => {
    const [only, rival] = candidates[i]!.filter(({ likeness }) => likeness === 1);
    // The same print would mean the same words, and so another of them than the one that was assigned.
    if (only && !rival && printIn(only.key) !== printIn(key))
      moves.set(key, { id: only.key, text: only.text, source: only.source });
  });
  const rows = work.entries.map(
    (entry) => [entry.id, entry, withAssignmentsMoved(entry, moves)] as const,
  );
  await saveAutomatic({ topic: 'entries', ...BY_RAMEC }, rows);
  return loose.length - moves.size;
}

export async function looseWork(): Promise<LoosePiece[]> {
  const summary = await loadSummary();
  return summary ? loosePieces(await loadHandWork(), summary) : [];
}

export async function candidatesFor(pieces: readonly LoosePiece[]): Promise<Candidate[][]> {
  return candidatesOf(pieces, (await loadSummary())!);
}

export interface Hanging {
  readonly assignments: number;
  readonly headwords: readonly string[];
  readonly corrections: number;
}

/** The hand work that is about sentences of these files. */
export async function workHangingOn(files: readonly CorpusFile[]): Promise<Hanging> {
  const work = await loadHandWork();
  const found = await whereabouts(
    work,
    new Map(files.flatMap(({ name, blocks }) => blocks.map((block) => [block, name]))),
  );
  const hasTable = files.some(({ table }) => table);
  const hanging = ({ assignments }: Entry) =>
    assignments.filter(({ id }) => found.has(id) || (hasTable && isOfTable(id)));
  return {
    assignments: work.entries.flatMap(hanging).length,
    headwords: work.entries.filter((entry) => hanging(entry).length > 0).map(headwordOf),
    corrections: work.corrections.filter(({ id }) => found.has(id)).length,
  };
}
