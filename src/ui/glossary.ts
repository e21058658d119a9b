import type { DroppingStep } from '../frames/cleaning';
import type { ValencyFrame } from '../lexicon/entries/entry';
import type { Outcome } from '../pipeline/resolve';

/** The users' words, as they are explained on hover. */
export const GLOSSARY = {
  frame: 'The complements that one occurrence of the verb has, each reduced to its form.',
  slot: 'One complement: a case, a preposition with a case, a clause, an infinitive, se or si.',
  functor: 'What a complement means to the verb, such as ACT for the actor or DIR3 for where to.',
  forms: 'How the slot can be expressed, separated by commas: 4, na+4, že, inf.',
  type: 'obl is obligatory, opt optional, and typ typical: a free modifier that the verb attracts.',
  own: 'Occurrences with exactly this frame.',
  richer: 'Occurrences with this frame and more.',
  poorer: 'Occurrences with only a part of this frame.',
  adjunct: 'A free modifier, which could stand with almost any verb. Its chip is hollow.',
  tie: 'The log-likelihood ratio G²: how much more this verb has the form than all others. Above 10.8 it is hardly chance.',
  sure: 'One frame of the entry fits the sentence well, and clearly better than the others; or you assigned it.',
  doubtful:
    'Its likeliest frame fits the sentence only in part, or another frame fits nearly as well.',
  unexplained: 'No frame of the entry accounts for what the sentence has.',
  copula: 'As a copula it has its predicate for a slot. As an auxiliary it is never counted.',
  lexeme: 'Aspect partners and spelling variants that share their frames and pool their sentences.',
  rule: 'Gives this frame every sentence with that word, also those that you import later.',
  control: 'Which member is the unspoken subject of the infinitive: ADDR in “dovolil mu odejít”.',
  recipr: 'Pairs of members that can act on each other: ACT-ADDR in “dali si dárky”.',
  reflex: 'Pairs of members that can be one person: ACT-PAT in “umyl se”.',
  diat: 'The diatheses that it allows: passive (“byl dán”), deagent (“dává se”).',
  class: 'Its semantic class, such as communication, exchange or motion.',
  lvc: 'The nouns that it takes as a light verb: “vliv, dopad” for “mít”.',
  filter: 'A grammar that rejects sentences too hard to parse reliably.',
  government:
    'After the parser, gives each oblique or prepositional phrase to the word that governs it most strongly, by your finished entries.',
  reading: 'One version of the sentence, as the rules so far have rewritten it.',
  layer: 'CSTS can hold several sets of tags: manual, ambiguous, and those of taggers.',
  cleaning: 'Drops complements that are hardly ever part of a frame. Examples still show them.',
} as const;

export const DROPPED_NAMES: Readonly<Record<DroppingStep, string>> = {
  particles: 'particles',
  focusingWords: 'focusing words',
  timeAdverbs: 'time adverbs',
  causalConjunctions: 'clauses of cause and condition',
};

export const STATUS_MEANINGS: Readonly<Record<ValencyFrame['status'], string>> = {
  draft: 'Suggested by Ramec, and not yet confirmed by a person.',
  written: 'Written or confirmed by a person, and waiting for review.',
  returned: 'A reviewer has sent it back.',
  accepted: 'A reviewer has accepted it.',
};

const KEPT = new Map([
  ['parsed', 'Kept and parsed'],
  ['ownTree', 'Kept with their own tree'],
  ['reviewed', 'Kept with a reviewed tree'],
]);

/** A rejection goes by the name of its filter. */
export function describeOutcome(outcome: Outcome): string {
  return KEPT.get(outcome) ?? outcome.slice('rejected:'.length);
}
