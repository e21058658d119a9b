// One wrong attachment usually recurs. Its pattern is a request of Grew's, so the search finds the others.
import { lemmaOf, uposOf } from '../corpus/morphology';
import { fieldValue, type Sentence } from '../corpus/sentence';
import { baseRelation, ROOT, type Tree } from '../corpus/tree';
import { Searched } from '../search/attributes';
import { Refusal, withHead, type CorrectedWord } from './correction';

/** Which words must have the same lemma as here. The others need only be the same part of speech. */
export interface Likeness {
  readonly word: boolean;
  readonly head: boolean;
}

/** One word's arc, as a reviewer has changed it. */
export interface Reattachment {
  readonly sentence: Sentence;
  readonly before: Tree;
  readonly word: number;
  readonly head: number;
  readonly relation: string;
}

/** The pattern's first nodes are the word and its right head. */
const [WORD, HEAD] = ['Word', 'Head'];

/** Between words that are further apart in the tree, a likeness is chance. */
const MAX_ARCS = 4;
const MARKERS = ['case', 'mark'];
const CONTENT_WORDS = ['NOUN', 'PROPN', 'VERB', 'ADJ', 'NUM'];

const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The words whose arcs lead from the word to its right head in the wrong tree. Undefined if that is no pattern. */
function pathOf({ before: { parents }, word, head }: Reattachment): number[] | undefined {
  const upFrom = (at: number): number[] => (at === ROOT ? [] : [at, ...upFrom(parents[at]!)]);
  const [fromWord, fromHead] = [upFrom(word), upFrom(head)];
  const top = fromWord.find((each) => fromHead.includes(each));
  if (top === undefined || top === word) return undefined;
  const path = [fromWord, fromHead].flatMap((way) => way.slice(0, way.indexOf(top)));
  return path.length <= MAX_ARCS ? path : undefined;
}

/** Undefined if the word's arc is unchanged, or if the change turns the tree round, as a new root does. */
export function reattachmentOf(
  sentence: Sentence,
  before: Tree,
  after: Tree,
  word: number,
): Reattachment | undefined {
  const change = {
    sentence,
    before,
    word,
    head: after.parents[word]!,
    relation: after.relations[word]!,
  };
  const isChanged =
    change.head !== before.parents[word] || change.relation !== before.relations[word];
  return isChanged && pathOf(change) ? change : undefined;
}

/** Any noun may stand where this one does, but a small word behaves as itself. */
export function usualLikeness({ sentence, word }: Reattachment): Likeness {
  const { form, analyses } = sentence.words[word]!;
  return { word: !CONTENT_WORDS.includes(uposOf(form, analyses[0]!)), head: true };
}

export function patternOf(change: Reattachment, likeness: Likeness): string {
  const { sentence, before, word, head } = change;
  const { parents, relations } = before;
  const path = pathOf(change)!;
  const nodes = [...new Set([word, head, ...path.flatMap((each) => [each, parents[each]!])])];
  const nameOf = (each: number) =>
    [WORD, HEAD][nodes.indexOf(each)] ?? `Other${nodes.indexOf(each) - 1}`;
  const lemma = (each: number) => `lemma=${quoted(lemmaOf(sentence.words[each]!))}`;
  const described = (each: number) => {
    const { form, analyses } = sentence.words[each]!;
    const upos = uposOf(form, analyses[0]!);
    const inCase =
      each === word && fieldValue(new Searched(sentence).featsOf(word, analyses[0]!), 'Case');
    const isSame = each === word ? likeness.word : each === head && likeness.head;
    const features = [
      isSame ? lemma(each) : upos && `upos=${quoted(upos)}`,
      inCase && `Case=${quoted(inCase)}`,
    ];
    return `${nameOf(each)} [${features.filter(Boolean).join(', ')}]`;
  };
  const arc = (each: number, name = nameOf(each)) =>
    `${nameOf(parents[each]!)} -[${quoted(relations[each]!)}]-> ${name}`;
  const markers = [...parents.keys()].filter(
    (each) => parents[each] === word && MARKERS.includes(baseRelation(relations[each]!)),
  );
  const clauses = [
    ...nodes.map(described),
    ...path.map((each) => arc(each)),
    ...markers.flatMap((each, i) => [
      `Marker${i + 1} [${lemma(each)}]`,
      arc(each, `Marker${i + 1}`),
    ]),
  ];
  return `pattern { ${clauses.join('; ')} } without { ${WORD} -[1=${MARKERS.join('|')}]-> Another }`;
}

/** The same change in another sentence. Where it would make a cycle, it is not made. */
export function reattached(
  sentence: Sentence,
  words: readonly CorrectedWord[],
  { word, head, relation }: Pick<Reattachment, 'word' | 'head' | 'relation'>,
): readonly CorrectedWord[] {
  try {
    const moved = withHead(sentence, words, word, head);
    return moved.with(word, { ...moved[word]!, relation });
  } catch (error) {
    if (error instanceof Refusal) return words;
    throw error;
  }
}
