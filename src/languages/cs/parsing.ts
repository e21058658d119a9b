import type { ParsingLanguage } from '../parsing';
import { governs, isIntransitive, isListed } from './government';
import { FILLERS, VERBS } from './word-classes';

/** Each lemma's first class. */
const byLemma = (classes: Record<string, ReadonlySet<string>>) =>
  new Map(
    Object.entries(classes)
      .reverse()
      .flatMap(([name, lemmas]) => [...lemmas].map((each) => [each.replace(/_.*/, ''), name])),
  );
const MEANINGS = byLemma(FILLERS);
const VERB_MEANINGS = byLemma(VERBS);

export const CZECH_PARSING: ParsingLanguage = {
  features: 'cs/features.statistical',
  loadWeights: async () => (await import('./weights.model?raw')).default,
  auxiliaries: ['být', 'bývat'],
  reflexives: ['se', 'si'],
  meaningOf: (lemma, isVerb) => (isVerb ? VERB_MEANINGS : MEANINGS).get(lemma) ?? '',
  governmentOf(verb, reflexive, form) {
    if (governs(verb, reflexive, form)) return 'governed';
    if (form === '4' && isIntransitive(verb, reflexive)) return 'intransitive';
    return isListed(verb, reflexive) ? 'other' : 'unknown';
  },
};
