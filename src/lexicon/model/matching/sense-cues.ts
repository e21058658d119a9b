import { isSubject, type Member } from '../clause';
import { traitsOfVerb } from '../cues';
import { joined } from '../facts';
import type { Model } from '../model';
import type { Reading } from '../reading';
import type { Cues } from '../learning/weights';

// What may tell one sense of a verb from another with the same slots.

function factsOfMember({ form, complement: { lemma } }: Member, { cues }: Model): string[] {
  const kinds = cues.kindsOf(lemma).map((kind) => joined(form, kind));
  return [`${form} ${lemma}`, `word ${lemma}`, ...kinds];
}

export function cuesOfSense({ members, verb, passive, occurrence }: Reading, model: Model): Cues {
  const facts = new Set([
    'always',
    joined('clitic', verb.clitic),
    passive ? 'passive' : 'active',
    ...traitsOfVerb(occurrence.traits),
    ...members.flatMap((member) => [
      member.form,
      joined(member.form, member.relation),
      ...factsOfMember(member, model),
    ]),
  ]);
  return { heads: [''], facts: [...facts] };
}

/** Some of those. From a few sentences, what they share in subject, tense or forms is mostly chance. */
export function safestCuesOfSense({ members }: Reading, model: Model): Cues {
  const telling = members.length > 1 ? members.filter((member) => !isSubject(member)) : members;
  return {
    heads: [''],
    facts: [...new Set(telling.flatMap((each) => factsOfMember(each, model)))],
  };
}
