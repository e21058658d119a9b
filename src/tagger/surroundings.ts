import type { AnalysedForm } from './analyser';
import { clausesOf, likeliest, type Clause } from './clauses';
import { mix } from './hash';
import { ACCUSATIVE, canAgree, GENITIVE, NOMINATIVE, Tag, type Agreeing } from './tag';

/** What can be seen around a word before any analysis is chosen. The numbers are hashes. */
export interface Surroundings {
  readonly clause: Clause;
  /** How the clause begins, and what follows it. A clause with *že* may be the verb's object. */
  readonly opener: number;
  readonly nextOpener: number;
  /** The verb that it most likely depends on, and on which side of it that stands. */
  readonly verb: number;
  readonly side: number;
  /** What a subject would have to agree with. */
  readonly predicate: Agreeing;
  /** The clause's verbs and reflexives, without their lemmas. */
  readonly construction: number;
  /** Whether later words of the clause can or must be its subject, or its object. */
  readonly rivals: number;
  /** The noun that ends the run of modifiers after it. */
  readonly nextNoun: AnalysedForm | undefined;
  /** The preposition before its run of modifiers. */
  readonly preposition: number;
}

export const NO_TAG = new Tag('');

/** Further than this, a word of the same clause says little. It also keeps the time linear. */
const REACH = 25;

export function surroundingsOf(forms: readonly AnalysedForm[]): Surroundings[] {
  const best = forms.map(likeliest);
  const isInPhrase = (place: number) =>
    best[place]?.tag.isModifier === true || best[place]?.tag.upos === 'ADV';
  const phraseStarts: number[] = [];
  forms.forEach((_, place) =>
    phraseStarts.push(isInPhrase(place - 1) ? phraseStarts[place - 1]! : place),
  );
  const prepositions = phraseStarts.map((start) =>
    best[start - 1]?.tag.upos === 'ADP' ? best[start - 1]!.lemmaHash : 0,
  );

  const beginningAt = (start: number) => {
    let place = start;
    while (best[place]?.tag.upos === 'PUNCT' && place < start + 3) place++;
    const first = best[place];
    if (!first) return 0;
    return mix(place - start, first.tag.opensClause ? first.lemmaHash : first.tag.partOfSpeech);
  };

  return clausesOf(forms).map((clause, place) => {
    const at = clause.words.indexOf(place);
    const near = clause.words.slice(Math.max(0, at - REACH), at + REACH);
    const verbs = near.filter((other) => other !== place && best[other]!.tag.isVerbal);
    const full = verbs.filter((other) => best[other]!.tag.upos !== 'AUX');
    const verb = full.findLast((other) => other < place) ?? full.at(-1) ?? verbs[0];
    const predicates = verbs
      .filter((other) => best[other]!.tag.isPredicate)
      .map((other) => forms[other]!.agreement);
    const predicate =
      predicates.find(({ persons }) => persons & 3) ??
      predicates.find(({ genders }) => genders) ??
      predicates[0] ??
      NO_TAG;

    let [construction, rivals] = [0, 0];
    for (const other of near) {
      const { tag } = best[other]!;
      if (other === place) continue;
      if (tag.isReflexive) construction |= tag.case === ACCUSATIVE ? 1 : 2;
      else if (tag.isVerbal)
        construction |= tag.upos === 'AUX' ? 4 : tag.upos === 'ADJ' ? 8 : tag.isPredicate ? 16 : 32;
      else if (
        other > place &&
        tag.isNominal &&
        !prepositions[other] &&
        phraseStarts[other]! > place
      ) {
        const followsNoun = best[phraseStarts[other]! - 1]!.tag.isNominal;
        rivals |= rolesOpenTo(forms[other]!, predicate, followsNoun);
      }
    }
    let end = place + 1;
    while (isInPhrase(end) && end < place + REACH) end++;
    return {
      clause,
      opener: beginningAt(clause.words[0]!),
      nextOpener: beginningAt(clause.words.at(-1)! + 1),
      verb: verb === undefined ? 0 : best[verb]!.lemmaHash,
      side: verb === undefined ? 0 : verb > place ? 1 : 2,
      predicate,
      construction: mix(construction, Number((predicate.persons & 3) > 0)),
      rivals,
      nextNoun: best[end]?.tag.isNominal ? forms[end] : undefined,
      preposition: prepositions[place]!,
    };
  });
}

/** A bit each for: only a subject, only an object, either. */
function rolesOpenTo(form: AnalysedForm, predicate: Agreeing, followsNoun: boolean): number {
  const { upos } = likeliest(form).tag;
  const tags = form.candidates.map(({ tag }) => tag).filter((tag) => tag.upos === upos);
  if (followsNoun && tags.some((tag) => tag.case === GENITIVE)) return 0;
  const isSubject = tags.some((tag) => tag.case === NOMINATIVE && canAgree(tag, predicate));
  const isObject = tags.some((tag) => tag.case === ACCUSATIVE);
  return isSubject && isObject ? 4 : isSubject ? 1 : isObject ? 2 : 0;
}
