import { groupBy } from '../common/collections';
import { frameOf, includesFrame, spellSlot } from '../frames/frame';
import { totalOf } from '../frames/weight';
import { logLikelihoodRatio } from '../lexicon/model/drafting/association';
import { select, type Selection } from './selection';
import { count, label, largestFirst, share, type Occurrences, type Table } from './table';

interface Question extends Selection {
  /** As typed, in either spelling: `#3 #4`, `o+6`, `2x(v#6)`. */
  readonly slots: string;
}

/** The verbs that are seen with all these slots at once. */
export function verbsTaking(all: Occurrences, { slots, ...scope }: Question): Table {
  const inOneSpelling = (frame: readonly string[]) =>
    frameOf(frame.map((slot) => spellSlot(slot, 'vallex').toLowerCase()));
  const wanted = inOneSpelling(readSlots(slots));
  const occurrences = select(all, scope);
  const taking = occurrences.filter(({ frame }) => includesFrame(inOneSpelling(frame), wanted));
  const byVerb = groupBy(occurrences, ({ verb }) => verb);
  const [allTaking, allSeen] = [totalOf(taking), totalOf(occurrences)];
  const rows = [...groupBy(taking, ({ verb }) => verb)].map(([verb, behind]) => {
    const [taken, seen] = [totalOf(behind), totalOf(byVerb.get(verb)!)];
    const others = [allTaking - taken, allSeen - seen] as const;
    const value = logLikelihoodRatio(taken, seen, ...others);
    return [label(verb), count(behind), share(behind, seen), { value, behind }];
  });
  return {
    columns: [
      { title: 'Verb', kind: 'verb' },
      { title: 'Count', kind: 'count' },
      { title: 'Share', kind: 'percent', hint: "Of the verb's occurrences" },
      {
        title: 'Strength',
        kind: 'score',
        hint: 'G²: how much more this verb has them than all others',
      },
    ],
    rows: largestFirst(largestFirst(rows, 3), 1),
  };
}

function readSlots(typed: string): string[] {
  const slots = typed.normalize().match(/[^\s,]+/g) ?? [];
  return slots.flatMap((each) => {
    const [, times = 1, slot = each] = /^(\d)x\((.+)\)$/.exec(each) ?? [];
    return new Array<string>(Number(times)).fill(slot);
  });
}
