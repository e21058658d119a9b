import { WORD } from '../../frames/traits';
import type { ValencyLanguage } from '../../languages/valency';
import { ruleForGroup, ruleForWord } from '../entries/rules';
import type { Member } from './clause';
import type { Reading } from './reading';

/** A member as rules know it. */
export interface RuledWord {
  readonly form: string;
  readonly word: string;
  /** Empty if it is in none. */
  readonly group: string;
}

const BY_TRAIT = [
  [WORD['place name'], 'places'],
  [WORD.animate, 'people'],
  [WORD.numeral, 'amounts'],
] as const;

function groupOf({ complement, shape }: Member, language: ValencyLanguage): string {
  if (shape === 'clause' || shape === 'adjective') return '';
  const { lemma, traits = 0 } = complement;
  const byTags = traits & WORD.pronoun ? undefined : BY_TRAIT.find(([bit]) => traits & bit)?.[1];
  return language.groupOfWord(lemma) || (byTags ?? '');
}

/** Undefined for a clitic, and where a frame table has no sentence. */
export function ruledWordOf(member: Member, language: ValencyLanguage): RuledWord | undefined {
  const word = member.complement.lemma;
  if (member.shape === 'clitic' || !word) return undefined;
  return { form: language.familyOf(member.form), word, group: groupOf(member, language) };
}

/** Every rule that would take this occurrence, those for words first. */
export function rulesMetBy({ members }: Reading, language: ValencyLanguage): string[] {
  const words = members.flatMap((member) => ruledWordOf(member, language) ?? []);
  return [
    ...words.map(({ form, word }) => ruleForWord(form, word)),
    ...words.flatMap(({ form, group }) => (group ? ruleForGroup(form, group) : [])),
  ];
}
