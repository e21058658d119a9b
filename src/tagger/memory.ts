import type { Clause } from './clauses';
import { mix } from './hash';
import { NO_TAG } from './surroundings';
import { ACCUSATIVE, DATIVE, GENITIVE, NOMINATIVE, type Tag } from './tag';

/** What the choices so far mean for the next. Paths that leave the same memory are merged. */
export interface Memory {
  readonly previous: Tag;
  readonly beforePrevious: number;
  /** The preposition or modifier that still waits for its noun. */
  readonly waiting: Tag;
  /** The case that an open prepositional phrase has. */
  readonly governed: number;
  readonly lastNoun: Tag;
  /** The case of the last noun that was no genitive attribute, which a conjunct may repeat. */
  readonly headCase: number;
  /** A bit each for whether the clause has a bare nominative, accusative and dative. */
  readonly roles: number;
  /** The same of the clause that this one interrupts. */
  readonly outerRoles: number;
}

export const BLANK: Memory = {
  previous: NO_TAG,
  beforePrevious: 0,
  waiting: NO_TAG,
  governed: 0,
  lastNoun: NO_TAG,
  headCase: 0,
  roles: 0,
  outerRoles: 0,
};

/** The memory after the word at this place gets the tag. */
export function remember(
  memory: Memory,
  tag: Tag,
  place: number,
  clause: Clause,
  next = clause,
): Memory {
  let { waiting, governed, lastNoun, headCase, roles, outerRoles } = memory;
  if (tag.isNominal || tag.opensClause || (tag.isQuantifier && tag.case)) {
    const isBare = !governed && !tag.isReflexive;
    if (isBare && tag.case === NOMINATIVE) roles |= 1;
    if (isBare && tag.case === ACCUSATIVE) roles |= 2;
    if (isBare && tag.case === DATIVE) roles |= 4;
  }
  if (tag.isNominal) {
    if (tag.case && (tag.case !== GENITIVE || governed)) headCase = tag.case;
    [waiting, governed, lastNoun] = [NO_TAG, 0, tag];
  } else if (tag.upos === 'ADP') {
    [waiting, governed] = [tag, tag.case || -1];
  } else if (tag.isModifier && !tag.opensClause && !tag.isShortParticiple) {
    if (tag.case || tag.upos === 'NUM') waiting = tag;
  } else if (!['ADV', 'CCONJ', 'PART', 'PUNCT'].includes(tag.upos)) {
    [waiting, governed] = [NO_TAG, 0];
    if (!tag.opensClause) [lastNoun, headCase] = [NO_TAG, 0];
  }
  if (next !== clause) {
    const resumes = next.words[0]! < place;
    const isInterrupted = clause.words.at(-1)! > place;
    [roles, outerRoles] = resumes ? [outerRoles, 0] : [0, isInterrupted ? roles : outerRoles];
    [waiting, governed] = [NO_TAG, 0];
  }
  const beforePrevious = memory.previous.kindAndCase;
  return {
    previous: tag,
    beforePrevious,
    waiting,
    governed,
    lastNoun,
    headCase,
    roles,
    outerRoles,
  };
}

export function keyOf(memory: Memory): number {
  const { previous, beforePrevious, waiting, governed, lastNoun, headCase, roles, outerRoles } =
    memory;
  const tags = mix(
    mix(mix(previous.whole, beforePrevious), waiting.inflection),
    lastNoun.inflection,
  );
  return mix(mix(mix(tags, governed), headCase), 8 * roles + outerRoles);
}
