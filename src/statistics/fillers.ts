import { groupBy, increase } from '../common/collections';
import { select, type Selection } from './selection';
import { count, eachComplement, label, largestFirst, type Occurrences, type Table } from './table';

/** Rychlý's score: 14 if the two only ever occur together, and one less for each halving. */
function logDice(together: number, first: number, second: number): number {
  return 14 + Math.log2((2 * together) / (first + second));
}

/** The words that fill each slot of a verb, the commonest slot first. */
export function fillers(all: Occurrences, verb: Selection): Table {
  const asComplement = new Map<string, number>();
  for (const { complements } of all) {
    for (const { lemma } of complements) increase(asComplement, lemma);
  }
  const bySlot = groupBy(
    eachComplement(select(all, verb)),
    ({ complements }) => complements[0].slot,
  );
  return {
    columns: [
      { title: 'Slot', kind: 'frame' },
      { title: 'Word', kind: 'text' },
      { title: 'Count', kind: 'count' },
      { title: 'logDice', kind: 'score', hint: 'How typical the word is of this slot, up to 14' },
    ],
    rows: [...bySlot]
      .sort(([, a], [, b]) => b.length - a.length)
      .flatMap(([slot, inSlot]) => {
        const rows = [...groupBy(inSlot, ({ complements }) => complements[0].lemma)].map(
          ([lemma, behind]) => {
            const value = logDice(behind.length, inSlot.length, asComplement.get(lemma)!);
            return [label(slot), label(lemma), count(behind), { value, behind }];
          },
        );
        return largestFirst(largestFirst(rows, 3), 2);
      }),
  };
}
