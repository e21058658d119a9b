import { byCount, groupBy, increase } from '../../../common/collections';
import { WORD } from '../../../frames/traits';
import { totalOf } from '../../../frames/weight';
import type { ValencyLanguage, Verb } from '../../../languages/valency';
import type { ValencySlot } from '../../entries/entry';
import { isActant, PHRASAL } from '../../entries/functors';
import { formOfSubject, namesObject, namesSubject } from '../clause';
import type { JudgedMember } from '../reading';
import { FUNCTOR_OF, MEMBER_ROLES } from '../roles';
import { sightingOf, slotFrom, type Sighting, type Use } from './sightings';

/** Each comes with the weight of the uses that suggest it. */
export interface Hypotheses {
  /** The commonest first. */
  readonly frames: readonly { readonly slots: readonly ValencySlot[]; readonly weight: number }[];
  readonly slots: readonly { readonly slot: ValencySlot; readonly weight: number }[];
}

interface Guess extends Sighting {
  readonly chance: number;
  /** Guesses with the same key belong in one slot. */
  readonly key: string;
}

/** A use suggests two frames: one with its possible members, and one with only its likely ones. */
const CHANCES = { possible: 0.2, likely: 0.6 };
const ACTOR = 'ACT';

/** The frames and slots worth trying, for the uses of one headword. */
export function hypothesesOf(
  uses: readonly Use[],
  noise: number,
  language: ValencyLanguage,
): Hypotheses {
  const guesses = uses.map((use) => guessesIn(use, language));
  const byKey = groupBy(guesses.flat(), ({ key }) => key);
  const formsOf = (key: string) =>
    byKey.has(key) ? slotFrom(byKey.get(key)!, noise, language).forms : [];
  const slots = new Map<string, Hypotheses['slots'][number]>([
    [ACTOR, { slot: { functor: 'ACT', type: 'obl', forms: [formOfSubject(language)] }, weight: 0 }],
  ]);
  for (const [key, own] of byKey) {
    const { functor, member } = own[0]!;
    // A clause can stand in for a noun in any form.
    const clauses =
      isActant(functor) && member.shape !== 'clause' ? formsOf(keyOfClauses(functor)) : [];
    slots.set(key, {
      slot: { functor, type: 'obl', forms: [...formsOf(key), ...clauses] },
      weight: totalOf(own),
    });
  }

  const frames = new Map([[ACTOR, 0]]);
  guesses.forEach((own, i) => {
    const keys = Object.values(CHANCES).map((least) =>
      keyOfFrame(
        own.filter(({ chance }) => chance >= least),
        language,
      ),
    );
    for (const key of new Set(keys)) increase(frames, key, uses[i]!.weight);
  });
  return {
    frames: byCount(frames).map(([keys, weight]) => ({
      slots: keys.split('\n').map((key) => slots.get(key)!.slot),
      weight,
    })),
    slots: [...slots.values()],
  };
}

/** The likeliest first. */
function guessesIn(use: Use, language: ValencyLanguage): Guess[] {
  const guesses: Guess[] = [];
  for (const member of use.reading.members) {
    for (const role of MEMBER_ROLES) {
      const [chance, functor] = [member.roles[role]!, FUNCTOR_OF[role]!];
      if (chance < CHANCES.possible || !canBe(member, functor, language)) continue;
      const sighting = sightingOf(member, functor, use, language);
      if (language.governmentOf(use.reading.verb, sighting.form) === 'excluded') continue;
      const key = keyOfSlot(sighting, use.reading.verb, language);
      guesses.push({
        member,
        functor,
        form: sighting.form,
        weight: use.weight * chance,
        chance,
        key,
      });
    }
  }
  return guesses.sort((a, b) => b.chance - a.chance);
}

/** An actant is no adverb and has a case that exists, and a fixed phrase needs its word. */
function canBe(
  { shape, complement, form }: JudgedMember,
  functor: string,
  language: ValencyLanguage,
): boolean {
  if (isActant(functor)) return shape !== 'adverb' && language.canBeWritten(form);
  if (!PHRASAL.includes(functor)) return true;
  const isFunctionWord = ((complement.traits ?? 0) & (WORD.pronoun | WORD.numeral)) !== 0;
  return /^\p{L}+$/u.test(complement.lemma) && !isFunctionWord && shape !== 'clitic';
}

const keyOfClauses = (functor: string) => `${functor} clause`;

function keyOfSlot(
  { member, functor, form }: Sighting,
  verb: Verb,
  language: ValencyLanguage,
): string {
  const { lemma } = member.complement;
  if (functor === 'DPHR') return `DPHR ${form} ${lemma}`;
  if (functor === 'CPHR')
    return `CPHR ${language.familyOf(form)} ${language.groupOfPredicate(lemma)}`;
  if (!isActant(functor)) return `${functor}!`;
  if (functor === 'ACT' && namesSubject([form], language)) return ACTOR;
  const isClause =
    member.shape === 'clause' && (functor === 'ACT' || language.standsForNoun(verb, form));
  return isClause ? keyOfClauses(functor) : `${functor} ${language.familyOf(form)}`;
}

/** Of the likeliest guesses that can hold together, with an actor in any case. */
function keyOfFrame(guesses: readonly Guess[], language: ValencyLanguage): string {
  const placeOf = ({ functor }: Guess) => (PHRASAL.includes(functor) ? 'phrase' : functor);
  // A phrase that stands as the object leaves room for no other.
  const isSecondObject = (...both: Guess[]) =>
    both.some((each) => placeOf(each) === 'phrase') &&
    both.every(({ form }) => namesObject([form], language));
  const taken: Guess[] = [];
  for (const guess of guesses) {
    const clashes = taken.some(
      (other) =>
        other.member === guess.member ||
        placeOf(other) === placeOf(guess) ||
        isSecondObject(other, guess),
    );
    if (!clashes && guess.key !== keyOfClauses('ACT')) taken.push(guess);
  }
  const keys = taken.map(({ key }) => key);
  return (taken.some(({ functor }) => functor === 'ACT') ? keys : [...keys, ACTOR])
    .sort()
    .join('\n');
}
