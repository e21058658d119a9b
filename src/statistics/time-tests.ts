import { Cleaner, TIME_TESTS } from '../frames/cleaning';
import type { Attestation } from '../frames/observe';
import { slotOf } from '../frames/slot';
import type { Syntax } from '../frames/syntax';
import type { Language, WordLists } from '../languages/language';
import { count, eachComplement, label, share, type Table } from './table';

/** Those of time, and no others, begin so. */
const isTemporal = (functor: string) => functor.startsWith('T');

/** Table 3.9 of Bojar 2002: each test of a time expression, against the treebank's functors. */
export function timeTests(
  occurrences: readonly (readonly [Attestation, Syntax])[],
  lists: Partial<WordLists>,
  language: Language,
): Table {
  const phrases = occurrences.flatMap(([whole, syntax]) =>
    eachComplement([whole]).flatMap((occurrence) => {
      const [{ word, goldFunctor }] = occurrence.complements;
      const slot = slotOf(syntax, word, language);
      if (!goldFunctor || slot?.kind !== 'noun') return [];
      return { occurrence, syntax, word, slot, isTime: isTemporal(goldFunctor) };
    }),
  );
  const rows = TIME_TESTS.map((timeTest) => {
    const cleaner = new Cleaner({ drop: [], timeTest, lists }, language);
    const [right, falseAlarms, misses]: [Attestation[], Attestation[], Attestation[]] = [
      [],
      [],
      [],
    ];
    for (const { occurrence, syntax, word, slot, isTime } of phrases) {
      const isRight = cleaner.isTime(syntax, word, slot) === isTime;
      (isRight ? right : isTime ? misses : falseAlarms).push(occurrence);
    }
    return [
      label(timeTest),
      count(phrases.map(({ occurrence }) => occurrence)),
      ...[right, falseAlarms, misses].map((some) => share(some, phrases.length)),
    ];
  });
  return {
    columns: [
      { title: 'Test', kind: 'text' },
      { title: 'Phrases', kind: 'count', hint: 'Noun phrases under a verb, with a gold functor' },
      { title: 'Right', kind: 'percent' },
      { title: 'False alarms', kind: 'percent', hint: 'Taken for a time, and are none' },
      { title: 'Misses', kind: 'percent', hint: 'Times that the test does not find' },
    ],
    rows: phrases.length > 0 ? rows : [],
  };
}
