import { byCount, increase, sum } from '../../../common/collections';
import type { ValencyLanguage } from '../../../languages/valency';
import type { ValencySlot } from '../../entries/entry';
import { isActant, PHRASAL } from '../../entries/functors';
import { writeFormWithWords } from '../../entries/written-form';
import { formOfObject, formOfSubject } from '../clause';
import type { JudgedMember, Reading } from '../reading';
import { chanceOf, rolesOf } from '../roles';

/** One reading of an occurrence, and how much it counts. */
export interface Use {
  readonly reading: Reading;
  readonly weight: number;
}

/** One member of a use, taken for one functor. */
export interface Sighting {
  readonly member: JudgedMember;
  readonly functor: string;
  /** As it would be written in a slot. */
  readonly form: string;
  readonly weight: number;
}

/** A form that slips make of another this often is taken for that other. */
const COMMON_SLIP = 0.1;
const LIKELY_ACTOR = 0.3;
/** A further form of a slot must be seen this much: at all, among the slot's others, and beyond their slips. */
const FORM = { least: 0.5, share: 0.09, slips: 0.25 };
/** Likewise a further word of a phrase. The share is of the commonest, and is for words of no group. */
const WORD = { least: 0.4, share: 0.2 };

export function sightingOf(
  member: JudgedMember,
  functor: string,
  { reading, weight }: Use,
  language: ValencyLanguage,
): Sighting {
  return { member, functor, form: formMeant(member, functor, reading, language), weight };
}

/** A case that the functor cannot have here is the tagger's slip, or the passive's way of putting it. */
function formMeant(
  { form, isDirect }: JudgedMember,
  functor: string,
  { passive, members }: Reading,
  language: ValencyLanguage,
): string {
  const subject = formOfSubject(language);
  if (functor === 'ACT')
    return passive || language.chanceOfSlip(form, subject) > COMMON_SLIP ? subject : form;
  if (!isDirect) return form;
  return form === subject && members.some(isObliqueActor) ? subject : formOfObject(language);
}

/** As in *líbí se mu*, where the subject is the patient. */
function isObliqueActor({ roles, isDirect, relation }: JudgedMember): boolean {
  return !isDirect && !relation.includes('subj') && chanceOf(roles, rolesOf('ACT')) >= LIKELY_ACTOR;
}

/** A slot with the forms that these sightings, all of one functor, bear out. */
export function slotFrom(
  sightings: readonly Sighting[],
  noise: number,
  language: ValencyLanguage,
): ValencySlot {
  const { functor } = sightings[0]!;
  if (PHRASAL.includes(functor))
    return { functor, type: 'obl', forms: [phraseFrom(sightings, language)] };
  return {
    functor,
    type: 'obl',
    forms: isActant(functor) ? formsFrom(sightings, noise, language) : [],
  };
}

function tally(
  sightings: readonly Sighting[],
  keyOf: (sighting: Sighting) => string,
): [string, number][] {
  const counts = new Map<string, number>();
  for (const each of sightings) increase(counts, keyOf(each), each.weight);
  return byCount(counts);
}

function formsFrom(
  sightings: readonly Sighting[],
  noise: number,
  language: ValencyLanguage,
): string[] {
  const forms = tally(sightings, ({ form }) => form);
  const total = sum(forms.map(([, count]) => count));
  const byChance = (FORM.share * total) / Math.sqrt(1 + total / 50);
  const bySlips = (form: string) =>
    FORM.slips *
    sum(
      forms.map(([other, count]) =>
        other === form ? 0 : count * language.chanceOfSlip(form, other),
      ),
    );
  const leastOf = (form: string) =>
    Math.max(FORM.least * Math.sqrt(noise), noise * (byChance + bySlips(form)));
  return forms
    .filter(([form, count], rank) => rank === 0 || count >= leastOf(form))
    .map(([form]) => form)
    .sort(inVallexOrder);
}

function phraseFrom(sightings: readonly Sighting[], language: ValencyLanguage): string {
  const { functor, member } = sightings[0]!;
  const words = tally(sightings, (each) => each.member.complement.lemma);
  const leastOf = (word: string) =>
    Math.max(WORD.least, language.groupOfPredicate(word) ? 0 : WORD.share * words[0]![1]);
  const kept = words
    .filter(([word, count], rank) => rank === 0 || count >= leastOf(word))
    .map(([word]) => word);
  const form = member.shape === 'adverb' ? '' : tally(sightings, (each) => each.form)[0]![0];
  return writeFormWithWords(form, kept, functor === 'CPHR');
}

/** Bare cases, prepositions, clauses. */
function inVallexOrder(a: string, b: string): number {
  const rank = (form: string) => (/^\d/.test(form) ? 0 : /[+-]/.test(form) ? 1 : 2);
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}
