import { groupBy, sum } from '../../../common/collections';
import type { ValencyLanguage } from '../../../languages/valency';
import type { ValencySlot } from '../../entries/entry';
import { isActant } from '../../entries/functors';
import { ruleForGroup, ruleForWord } from '../../entries/rules';
import type { Match } from './match';
import { ruledWordOf, type RuledWord } from '../word-groups';

/** A word in one slot of a frame, or a group of similar words. */
export interface Filler {
  readonly name: string;
  /** The occurrences that have it. */
  readonly indexes: readonly number[];
  /** Those that would give them all to a frame, with any that come later. */
  readonly rules: readonly string[];
  /** Only a group has any. The commonest first. */
  readonly words: readonly Filler[];
}

export interface SlotFillers {
  /** Empty for the words that fill none of the frame's slots. */
  readonly functor: string;
  /** The groups, then the words that are in none; each the commonest first. */
  readonly fillers: readonly Filler[];
}

/** A slot whose words fall into two clear groups, which may be two senses. */
export interface Split {
  readonly functor: string;
  readonly staying: Filler;
  readonly leaving: Filler;
}

/** An occurrence's index, and how it fits the frame. */
export type Placed = readonly [index: number, match: Match];

interface Sighting extends RuledWord {
  readonly index: number;
}

/** Each side of a split has this many sentences and words, and the two have this share of the slot. */
const CLEAR = { sentences: 3, words: 2, share: 0.6, smaller: 0.15 };

/** The words in each of a frame's slots. An idiom's word often fills none, so those are listed too. */
export function fillersOf(
  slots: readonly ValencySlot[],
  placed: readonly Placed[],
  language: ValencyLanguage,
): SlotFillers[] {
  const members = placed.flatMap(([index, { reading, functors }]) =>
    reading.members.flatMap((member, i) => {
      const word = ruledWordOf(member, language);
      return word ? { ...word, index, functor: functors[i] ?? '' } : [];
    }),
  );
  const byFunctor = groupBy(members, ({ functor }) => functor);
  return [...new Set([...slots.map(({ functor }) => functor), ''])].flatMap((functor) => {
    const own = byFunctor.get(functor) ?? [];
    const fillers = functor
      ? grouped(own)
      : wordsIn(own).filter(({ indexes }) => indexes.length > 1);
    const isDue = slots.some((slot) => slot.functor === functor && slot.type !== 'typ');
    return isDue || fillers.length > 0 ? { functor, fillers } : [];
  });
}

const commonestFirst = (a: Filler, b: Filler) => b.indexes.length - a.indexes.length;

function fillerOf(name: string, own: readonly Sighting[], ruleFor: typeof ruleForWord): Filler {
  return {
    name,
    indexes: [...new Set(own.map(({ index }) => index))],
    rules: [...new Set(own.map(({ form }) => ruleFor(form, name)))],
    words: [],
  };
}

function wordsIn(sightings: readonly Sighting[]): Filler[] {
  return [...groupBy(sightings, ({ word }) => word)]
    .map(([word, own]) => fillerOf(word, own, ruleForWord))
    .sort(commonestFirst);
}

function grouped(sightings: readonly Sighting[]): Filler[] {
  const groups = [...groupBy(sightings, ({ group }) => group)]
    .map(([name, own]) => ({ ...fillerOf(name, own, ruleForGroup), words: wordsIn(own) }))
    .filter(({ name, words }) => name && words.length > 1);
  const names = new Set(groups.map(({ name }) => name));
  return [
    ...groups.sort(commonestFirst),
    ...wordsIn(sightings.filter(({ group }) => !names.has(group))),
  ];
}

/** The clearest one, if there is any. The nouns of a light verb or an idiom are sorted already. */
export function splitAmong(slots: readonly SlotFillers[]): Split | undefined {
  const size = ({ indexes }: Filler) => indexes.length;
  const splits = slots.flatMap(({ functor, fillers }) => {
    const [staying, leaving] = fillers.filter(({ words }) => words.length >= CLEAR.words);
    if (!staying || !leaving || !isActant(functor)) return [];
    const total = sum(fillers.map(size));
    const isClear =
      size(leaving) >= Math.max(CLEAR.sentences, CLEAR.smaller * total) &&
      size(staying) + size(leaving) >= CLEAR.share * total;
    return isClear ? { functor, staying, leaving } : [];
  });
  return splits.sort((a, b) => size(b.leaving) - size(a.leaving))[0];
}
