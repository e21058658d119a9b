import type { Government, ValencyLanguage, Verb } from '../../valency';
import { governs, isIntransitive, isListed } from '../government';
import meanings from '../prepositions.government?raw';
import { FILLERS, VERBS } from '../word-classes';
import { aspectOf } from './aspect';
import { demandsOf } from './demands';
import { canBeWritten, chanceOfSlip, familyOf } from './forms';
import weights from './functors.weights?raw';
import { isIdiom } from './idioms';
import { priorOf } from './priors';
import { classOf, keepsControl, RECIPROCALS } from './units';
import { usualFunctorOf } from './usual-functors';
import { buildOfVerb, kindsOfVerb, standsForNoun } from './verb-kinds';
import { groupOfPredicate, groupOfWord, kindsOfWord } from './word-kinds';

function governmentOf({ lemma, clitic }: Verb, form: string): Government {
  if (governs(lemma, clitic, form)) return 'listed';
  if (form === '4' && isIntransitive(lemma, clitic)) return 'excluded';
  return isListed(lemma, clitic) ? 'other forms' : 'unknown';
}

export const CZECH_VALENCY: ValencyLanguage = {
  subject: '#1',
  object: '#4',
  // A project that was stored with no language may have slots that go by relation.
  subjectForms: ['1', 'nsubj'],
  objectForms: ['4', 'obj'],
  clitics: new Map(Object.entries({ se: '#4', si: '#3' })),
  passiveClitic: 'se',
  weights,
  meanings,
  wordClasses: { ...FILLERS, ...VERBS },
  leastNoise: 0,
  priorOf,
  kindsOfWord,
  kindsOfVerb,
  buildOfVerb,
  governmentOf,
  isIdiom,
  usualFunctorOf,
  standsForNoun,
  groupOfPredicate,
  groupOfWord,
  reciprocals: RECIPROCALS,
  keepsControl,
  classOf,
  chanceOfSlip,
  canBeWritten,
  canBeOptional: (form) => form !== 'inf',
  familyOf,
  demandsOf,
  hasLexicalAspect: true,
  aspectOf,
};
