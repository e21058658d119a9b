import { bindingsOf, type Derivation } from '../../ax/derivation';
import { AGR, LEMMA, MORFCAT } from '../../corpus/attributes';
import { analysisFeatures } from '../../corpus/morphology';
import type { Sentence } from '../../corpus/sentence';
import { childrenOf, ROOT, type Tree } from '../../corpus/tree';
import { project } from '../../unification/paths';
import { path, type Structure } from '../../unification/structure';
import { unifiable } from '../../unification/unify';

/** What a rule's result still says about the word itself; its `cat` may be a phrase's by then. */
const IDENTIFYING = [[LEMMA], [MORFCAT], [AGR]];

const NOMINAL = ['agr.case', 'agr.gend', 'agr.num'].map(path);
const AGREEMENT = new Map([
  ['amod', NOMINAL],
  ['det', NOMINAL],
  ['nummod', NOMINAL],
  ['case', [path('agr.case')]],
  ['conj', [path('agr.case')]],
]);

/**
 * For each word, the first of its analyses that the rules left standing. A modifier is reduced
 * before its noun's case is settled, so it also has to agree with what its head ends up as.
 */
export function chooseAnalyses(
  { words }: Sentence,
  { reductions }: Derivation,
  { parents, relations }: Pick<Tree, 'parents' | 'relations'>,
): number[] | undefined {
  if (words.every(({ analyses }) => analyses.length === 1)) return undefined;
  const candidates = words.map(({ form, analyses }) =>
    analyses.map((analysis, index) => ({ index, features: analysisFeatures(form, analysis) })),
  );
  const narrow = (word: number, demand: () => Structure) => {
    if (candidates[word]!.length === 1) return;
    const demanded = demand();
    const fitting = candidates[word]!.filter(({ features }) => unifiable(features, demanded));
    if (fitting.length > 0) candidates[word] = fitting;
  };

  for (const { word, value } of reductions.flatMap(bindingsOf)) {
    narrow(word, () => project(value, IDENTIFYING));
  }
  const children = childrenOf(parents);
  const topDown = [parents.indexOf(ROOT)];
  for (const head of topDown) {
    for (const word of children[head]!) {
      const paths = AGREEMENT.get(relations[word]!);
      if (paths) narrow(word, () => project(candidates[head]![0]!.features, paths));
      topDown.push(word);
    }
  }
  return candidates.map(([first]) => first!.index);
}
