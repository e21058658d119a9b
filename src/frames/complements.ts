import { AGR } from '../corpus/attributes';
import { project } from '../unification/paths';
import { path } from '../unification/structure';
import { unifiable } from '../unification/unify';
import type { Syntax } from './syntax';

/** Relations of words that belong to the verb's own form, or stand beside it rather than under it. */
const NOT_COMPLEMENTS = new Set(
  'aux cop punct cc conj mark case parataxis appos fixed flat goeswith list reparandum'.split(' '),
);

const OF_CLAUSE = new Set(['nsubj', 'csubj', 'obl', 'iobj', 'advcl']);

const VERBAL_AGREEMENT = ['agr.num', 'agr.pers'].map(path);

/** The words that head the verb's complements, those of a coordination included, in order. */
export function complementsOf(syntax: Syntax, verb: number): number[] {
  if (syntax.relation(verb) === 'cop') return complementsOfCopula(syntax, syntax.parents[verb]!);
  const isComplement = (word: number) => !NOT_COMPLEMENTS.has(syntax.relation(word));
  const own = syntax.children[verb]!.filter(isComplement);
  if (syntax.relation(verb) !== 'conj') return own;
  const shared = syntax.shared
    ? (syntax.shared.get(verb) ?? [])
    : (sharedByEnhancedGraph(syntax, verb) ?? sharedByPosition(syntax, verb));
  return shared.length === 0 ? own : [...own, ...shared.filter(isComplement)].sort((a, b) => a - b);
}

/** UD hangs the copula and the rest of its clause on the predicate, beside the predicate's own attributes. */
function complementsOfCopula(syntax: Syntax, predicate: number): number[] {
  if (predicate < 0) return [];
  const ofClause = syntax.children[predicate]!.filter((word) =>
    OF_CLAUSE.has(syntax.relation(word)),
  );
  return [predicate, ...ofClause].sort((a, b) => a - b);
}

/** Enhanced UD marks shared complements. A graph that does so gives a conjunct a second head. */
function sharedByEnhancedGraph(syntax: Syntax, verb: number): number[] | undefined {
  const { words, parents } = syntax;
  if (!syntax.isImported || !words[verb]!.deps.includes('|')) return undefined;
  const arc = `${verb + 1}:`;
  const shared: number[] = [];
  for (let word = 0; word < words.length; word++) {
    const { deps } = words[word]!;
    const isShared =
      parents[word] !== verb &&
      syntax.relation(word) !== 'conj' &&
      firstConjunct(syntax, parents[word]!) === firstConjunct(syntax, verb) &&
      (deps.startsWith(arc) || deps.includes(`|${arc}`));
    if (isShared) shared.push(word);
  }
  return shared;
}

function firstConjunct(syntax: Syntax, word: number): number {
  while (word >= 0 && syntax.relation(word) === 'conj') word = syntax.parents[word]!;
  return word;
}

/**
 * Basic UD hangs a shared complement on the first conjunct, just like a private one. It is taken
 * for shared if it follows this verb, if nothing stands between the two verbs but the
 * conjunction, or if it is the subject that this verb lacks and agrees with.
 */
function sharedByPosition(syntax: Syntax, verb: number): number[] {
  const first = syntax.parents[verb]!;
  if (first < 0) return [];
  const between = syntax.relations.slice(first + 1, verb);
  const areAdjacent = between.every((relation) => relation === 'cc' || relation === 'punct');
  const lacks = (word: number) => syntax.childrenBy(verb, syntax.relation(word)).length === 0;
  const shared = syntax.children[first]!.filter(
    (word) => syntax.relation(word) !== 'nsubj' && (word > verb || (areAdjacent && lacks(word))),
  );

  const subjectOf = (word: number) =>
    syntax.children[word]!.find((child) => syntax.relation(child).endsWith('subj'));
  const earlier = [first, ...syntax.childrenBy(first, 'conj').filter((word) => word < verb)];
  const owner = earlier.findLast((word) => subjectOf(word) !== undefined);
  if (owner === undefined || subjectOf(verb) !== undefined || !agree(syntax, owner, verb)) {
    return shared;
  }
  return [...new Set([...shared, subjectOf(owner)!])];
}

function agree(syntax: Syntax, a: number, b: number): boolean {
  const agreementOf = (verb: number) => {
    const [auxiliary = verb] = [
      ...syntax.childrenBy(verb, 'cop'),
      ...syntax.childrenBy(verb, 'aux'),
    ];
    const { features } = syntax.morphology(auxiliary);
    return project(features, auxiliary === verb ? [[AGR]] : VERBAL_AGREEMENT);
  };
  return unifiable(agreementOf(a), agreementOf(b));
}
