import type { Occurrence } from '../../../frames/observe';
import { VERB } from '../../../frames/traits';
import type { Aspect, ValencyLanguage } from '../../../languages/valency';

/** By the corpus's own tags if they tell, and otherwise by the build of the verb. */
export function aspectOf(
  lemma: string,
  occurrences: readonly Occurrence[],
  language: ValencyLanguage,
): Aspect {
  if (!language.hasLexicalAspect) return '';
  const count = (bit: number) => occurrences.filter(({ traits = 0 }) => traits & bit).length;
  const [perfective, imperfective] = [count(VERB.perfective), count(VERB.imperfective)];
  if (perfective + imperfective === 0) return language.aspectOf(lemma);
  return perfective > 4 * imperfective ? 'pf' : imperfective > 4 * perfective ? 'impf' : 'biasp';
}
