import { withField, type Sentence } from '../../../corpus/sentence';
import { importedTree } from '../../../corpus/tree';
import { Syntax } from '../../../frames/syntax';
import { childOf, type XmlElement } from '../../syntax/xml';
import { nodesOf, referencesOf, valueOf, type PmlNode } from './pml-nodes';

/**
 * Writes the functors of a tectogrammatical tree to MISC, as `Functor=HEAD:NAME`.
 * `numbers` gives the word's number for each analytical node of this sentence.
 */
export function withFunctors(
  sentence: Sentence,
  root: XmlElement,
  numbers: ReadonlyMap<string, number>,
): Sentence {
  const syntax = new Syntax(sentence, importedTree(sentence)!);
  const wordsOf = ({ element }: PmlNode, role: string) =>
    referencesOf(childOf(element, 'a'), role).flatMap((id) => numbers.get(id) ?? []);
  const labels = sentence.words.map(() => new Map<number, string>());

  // A restored copy of an elided word points to the same word as the original, which goes first.
  const isCopy = ({ element }: PmlNode) => Number(valueOf(element, 'is_generated') === '1');
  for (const node of nodesOf(root).sort((a, b) => isCopy(a) - isCopy(b))) {
    const [word] = wordsOf(node, 'lex.rf');
    const functor = valueOf(node.element, 'functor');
    if (word === undefined || !/^\w+$/.test(functor) || isCoordination(node)) continue;
    const heads = governorsOf(node).flatMap((each) => (each.parent ? wordsOf(each, 'lex.rf') : 0));
    for (const bearer of new Set([word, topOfPhrase(syntax, word, wordsOf(node, 'aux.rf'))])) {
      const own = labels[bearer - 1]!;
      for (const head of heads) if (head !== bearer && !own.has(head)) own.set(head, functor);
    }
  }

  const words = sentence.words.map((word, i) => {
    const own = [...labels[i]!].sort(([a], [b]) => a - b).map((label) => label.join(':'));
    return own.length > 0
      ? { ...word, misc: withField(word.misc, 'Functor', own.join(',')) }
      : word;
  });
  return { ...sentence, words };
}

function isCoordination({ element }: PmlNode): boolean {
  return valueOf(element, 'nodetype') === 'coap';
}

function isMember({ element, parent }: PmlNode): boolean {
  return valueOf(element, 'is_member') === '1' && parent !== undefined && isCoordination(parent);
}

/** A conjunct depends on what its coordination does, and what conjuncts share on each of them. */
function governorsOf(node: PmlNode): PmlNode[] {
  const conjunctsOf = (each: PmlNode): PmlNode[] =>
    isCoordination(each) ? each.children.filter(isMember).flatMap(conjunctsOf) : [each];
  while (isMember(node)) node = node.parent!;
  return node.parent ? conjunctsOf(node.parent) : [];
}

/**
 * The word that frames take for the head of the complement, where that is not the one with the
 * functor: the modal verb above an infinitive, the predicate of a copula, the noun that is counted.
 */
function topOfPhrase(syntax: Syntax, word: number, auxiliaries: readonly number[]): number {
  const parent = syntax.parents[word - 1]! + 1;
  const isBelow =
    ['cop', 'nummod:gov'].includes(syntax.relations[word - 1]!) || auxiliaries.includes(parent);
  return isBelow && parent > 0 ? topOfPhrase(syntax, parent, auxiliaries) : word;
}
