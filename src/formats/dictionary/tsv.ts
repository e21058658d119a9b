import { headwordOf, type Entry } from '../../lexicon/entry';
import { printSlots } from '../../lexicon/notation';
import { compareEntries } from '../../lexicon/order';
import { writeTable } from '../table';

const HEADER = 'lemma homograph aspect number frame gloss examples notes status author id';

/** A row per frame. */
export function writeTsv(entries: readonly Entry[]): string {
  const rows = entries
    .toSorted(compareEntries)
    .flatMap((entry) =>
      entry.frames.map((frame, i) => [
        headwordOf(entry),
        entry.homograph || '',
        entry.aspect,
        i + 1,
        printSlots(frame.slots),
        frame.gloss,
        frame.examples.map(({ text }) => text).join(' | '),
        frame.notes,
        frame.status,
        frame.author,
        frame.id,
      ]),
    );
  return writeTable([HEADER.split(' '), ...rows], '\t');
}
