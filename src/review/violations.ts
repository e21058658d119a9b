// What the validator of Universal Dependencies refuses in a basic tree, in any language (its levels 2 and 3).
import { pairsIn } from '../corpus/labels';
import { UNIVERSAL_RELATIONS } from '../corpus/relations';
import { fieldValue, type Analysis, type Sentence } from '../corpus/sentence';
import { isUpos } from '../corpus/tagsets/universal';
import { pragueAsFeats } from '../corpus/tagsets/prague-features';
import { isPragueTag } from '../corpus/tagsets/prague';
import {
  baseRelation,
  childrenOf,
  isPragueStyle,
  ROOT,
  subtreeOf,
  type Tree,
} from '../corpus/tree';

export interface Violation {
  readonly word: number;
  /** It follows the word's form: “stůl” … */
  readonly message: string;
}

interface Node extends Analysis {
  readonly word: number;
  readonly head: number;
  readonly relation: string;
  /** Without its subtype. */
  readonly base: string;
}

interface Place {
  readonly head: Node | undefined;
  /** The head's dependents, the node among them. */
  readonly siblings: readonly Node[];
  readonly children: readonly Node[];
  readonly tree: Tree;
}

type Rule = (node: Node, place: Place) => string | false | undefined;

const lists = (table: Record<string, string>) =>
  new Map(Object.entries(table).map(([relation, list]) => [relation, list.split(' ')]));

const MAY_BE = lists({
  det: 'DET PRON',
  nummod: 'NUM NOUN SYM',
  advmod: 'ADV ADJ CCONJ DET PART SYM',
  expl: 'PRON DET PART',
  aux: 'AUX',
  cop: 'AUX PRON DET SYM',
  punct: 'PUNCT',
});

const MAY_NOT_BE = lists({
  case: 'PROPN ADJ PRON DET NUM AUX',
  mark: 'NOUN PROPN ADJ PRON DET NUM AUX INTJ',
  cc: 'NOUN PROPN ADJ PRON DET NUM VERB AUX INTJ',
});

const OF_FUNCTION_WORDS = 'goeswith fixed reparandum conj cc punct';

/** The dependents that such a word may have. */
const MAY_GOVERN = lists({
  case: `${OF_FUNCTION_WORDS} advmod obl`,
  mark: `${OF_FUNCTION_WORDS} advmod obl`,
  aux: OF_FUNCTION_WORDS,
  cop: OF_FUNCTION_WORDS,
  cc: 'goeswith fixed reparandum conj punct',
  fixed: 'goeswith reparandum conj punct',
  goeswith: '',
  punct: 'punct',
});

const RIGHTWARDS = ['conj', 'fixed', 'flat', 'goeswith', 'appos'];

const isSubject = ({ base, relation }: Node) =>
  /^[nc]subj$/.test(base) && !relation.includes(':outer');
const isFirstOf = (node: Node, { siblings }: Place, isAlike: (other: Node) => boolean) =>
  siblings.find(isAlike) === node;

const RULES: readonly Rule[] = [
  ({ relation, base }) =>
    !(UNIVERSAL_RELATIONS.has(base) && /^[a-z]+(:[a-z]+)?$/.test(relation)) &&
    `has the relation ${relation}, which UD does not know.`,
  ({ upos }) =>
    upos !== '' && !isUpos(upos) && `has the part of speech ${upos}, which UD does not know.`,
  ({ base }, { head }) => !head && base !== 'root' && 'has no head, so its relation must be root.',
  ({ base }, { head }) => head && base === 'root' && 'has a head, so its relation cannot be root.',
  (node, place) => !place.head && !isFirstOf(node, place, () => true) && 'is a second root.',
  ({ word, head, base }) =>
    RIGHTWARDS.includes(base) && head > word && `is ${base}, so its head must stand before it.`,
  (node, place) =>
    isSubject(node) && !isFirstOf(node, place, isSubject) && 'is a second subject of its head.',
  (node, place) =>
    node.base === 'obj' &&
    !isFirstOf(node, place, ({ base }) => base === 'obj') &&
    'is a second obj of its head. One of them may be iobj or obl.',
  ({ base, upos }) =>
    upos === 'PUNCT' && base !== 'punct' && base !== 'root' && `is PUNCT, so it cannot be ${base}.`,
  unfitPartOfSpeech,
  unfitHead,
  crossingPunctuation,
];

function unfitPartOfSpeech({ base, upos: own, feats }: Node, { children }: Place) {
  const stated = fieldValue(feats, 'ExtPos');
  // An expression of several words need not be what its first word is.
  if (!stated && children.some((child) => child.base === 'fixed' || child.base === 'goeswith'))
    return false;
  const upos = stated ?? own;
  const isUnfit =
    MAY_BE.get(base)?.includes(upos) === false || MAY_NOT_BE.get(base)?.includes(upos);
  return upos !== '' && isUnfit && `is ${upos}, so it cannot be ${base}.`;
}

function unfitHead({ base, upos, feats }: Node, { head }: Place) {
  const isNegation = base === 'advmod' && (upos === 'PART' || feats.includes('Polarity=Neg'));
  const isUnfit = head && MAY_GOVERN.get(head.base)?.includes(base) === false && !isNegation;
  return (
    isUnfit && `depends on a word that is ${head.base}, which cannot have a dependent as ${base}.`
  );
}

function crossingPunctuation({ word, head, base }: Node, { tree }: Place) {
  if (base !== 'punct' || head === ROOT || Math.abs(head - word) === 1) return false;
  const under = new Set(subtreeOf(childrenOf(tree.parents), head));
  const isBetween = (other: number) => (other - word) * (other - head) < 0;
  const crosses = tree.parents.some((_, other) => isBetween(other) && !under.has(other));
  return crosses && 'is punctuation, so its arc may not cross another.';
}

/** Those in which a Czech tag and the features must agree. */
const INFLECTIONAL = ['Case', 'Number', 'Gender', 'Person'];

function tagAgainstFeatures({ tag, feats }: Analysis) {
  if (!feats || !isPragueTag(tag)) return undefined;
  const [name, value] =
    pairsIn(pragueAsFeats(tag)).find(([each, values]) => {
      const own = INFLECTIONAL.includes(each) ? fieldValue(feats, each)?.split(',') : undefined;
      return own && !values.split(',').some((one) => own.includes(one));
    }) ?? [];
  return (
    name &&
    `has ${name}=${value!} in its tag, but ${name}=${fieldValue(feats, name)!} in its features.`
  );
}

/** Of a dependency tree. One in the Prague style is not held to the rules of UD. */
export function violationsIn({ words }: Sentence, tree: Tree): Violation[] {
  const nodes = words.map(({ analyses }, word): Node => {
    const relation = tree.relations[word]!;
    return {
      ...analyses[0]!,
      word,
      head: tree.parents[word]!,
      relation,
      base: baseRelation(relation),
    };
  });
  const dependentsOf = (word: number) => nodes.filter(({ head }) => head === word);
  const rules = [...(isPragueStyle(tree) ? [] : RULES), tagAgainstFeatures];
  return nodes.flatMap((node) => {
    const { word, head } = node;
    const place = {
      head: nodes[head],
      siblings: dependentsOf(head),
      children: dependentsOf(word),
      tree,
    };
    const message = rules.map((rule) => rule(node, place)).find(Boolean);
    return message ? { word, message } : [];
  });
}
