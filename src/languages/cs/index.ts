import type { Language } from '../language';
import { faultOfForm } from './form-faults';
import { possiblePartners } from './partners';
import { verbOfPassive } from './passive-verbs';
import { CZECH_TAGGING } from './tagging/index';
import { KNOWN_SLOTS, priorOf } from './valency/priors';
import { CZECH_WORD_LISTS } from './word-lists';

const CLITICS = new Map(Object.entries({ se: 'se', ses: 'se', si: 'si', sis: 'si' }));

export const CZECH: Language = {
  code: 'cs',
  name: 'Czech',
  direction: 'ltr',
  compare: new Intl.Collator('cs').compare,
  caseless: undefined,
  // The treebanks disagree on where the copula ends and the full verb starts.
  copula: 'být',
  namesParticiples: false,
  functionRelations: new Set(),
  reflexives: ['se', 'si'],
  reflexiveOf: (form) => CLITICS.get(form.toLowerCase()),
  withParticles: undefined,
  verbOfPassive,
  variants: new Map(),
  conditionals: new Map([['když', 'kdyby']]),
  wordLists: CZECH_WORD_LISTS,
  parser: 'statistical',
  filter: 'cs/very-simple',
  tagging: CZECH_TAGGING,
  government: 'cs/prepositions.government',
  rivalParsers: ['ax'],
  knownSlots: KNOWN_SLOTS,
  priorOf,
  faultOfForm,
  possiblePartners,
  loadParsing: async () => (await import('./parsing')).CZECH_PARSING,
  loadValency: async () => (await import('./valency')).CZECH_VALENCY,
};

/** About one Czech word in six has one, and of the neighbours only Sorbian has any. */
export const TELLTALE_LETTERS = /[řěů]/i;
