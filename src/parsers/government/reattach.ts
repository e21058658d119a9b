import type { Sentence } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { Syntax } from '../../frames/syntax';
import {
  DEGREES,
  FIRST_WEAK,
  type GovernmentTable,
} from '../../lexicon/government/government-table';
import type { Government, Valency } from './degree';
import { headAt, isPrepositional, obliqueSlot, phraseAt, type Head, type Phrase } from './phrase';
import { distanceOf, obstacleTo } from './word-order';

export interface Candidate {
  readonly head: Head;
  readonly government: Government | undefined;
  readonly distance: number;
  /** Why word order rules it out. It never rules out the parser's own choice. */
  readonly obstacle?: string;
}

export interface Decision {
  readonly phrase: Phrase;
  /** The strongest first, and of equals the nearest. */
  readonly candidates: readonly Candidate[];
  /** The one that the parser chose. */
  readonly former: Candidate;
  readonly chosen: Candidate;
}

/** The confidence in an attachment on which the parser was overruled. */
const DISPUTED = 0.5;

const degreeOf = ({ government }: Candidate) => government?.degree ?? DEGREES.length;

/** Takes the phrases from the left, each in the tree as the earlier ones left it. */
export function reattach(sentence: Sentence, tree: Tree, table: GovernmentTable, valency: Valency) {
  let syntax = new Syntax(sentence, tree);
  const decisions: Decision[] = [];
  for (const word of sentence.words.keys()) {
    const phrase = syntax.parents[word] === ROOT ? undefined : phraseAt(syntax, word);
    if (!phrase) continue;
    const candidates = candidatesFor(syntax, phrase, table, valency);
    const former = candidates.find(({ head }) => head.word === syntax.parents[word])!;
    const chosen = candidates.find((each) => overrules(each, former, phrase, table)) ?? former;
    decisions.push({ phrase, candidates, former, chosen });
    if (chosen === former) continue;
    tree = {
      ...tree,
      parents: syntax.parents.with(word, chosen.head.word),
      relations: syntax.relations.with(word, relationTo(chosen, phrase)),
      confidences: tree.confidences?.with(word, DISPUTED),
    };
    syntax = new Syntax(sentence, tree);
  }
  return { tree, decisions };
}

function candidatesFor(syntax: Syntax, phrase: Phrase, table: GovernmentTable, valency: Valency) {
  const parent = syntax.parents[phrase.word]!;
  const reach = Math.max(0, ...table.limits.values());
  const near = new Set([parent]);
  for (let step = 1; step <= reach; step++) {
    for (const word of [phrase.words[0]! - step, phrase.words.at(-1)! + step]) {
      if (word >= 0 && word < syntax.words.length) near.add(word);
    }
  }
  const candidates = [...near].flatMap((word): Candidate | [] => {
    const head = headAt(syntax, word, table);
    if (word !== parent && !head.partOfSpeech) return [];
    const isTaken = () =>
      syntax.children[word]!.some((child) => obliqueSlot(syntax, child) === phrase.slot);
    const government = valency.of(head, phrase, word !== parent && isTaken());
    if (word !== parent && !government) return [];
    const obstacle = word === parent ? undefined : obstacleTo(syntax, phrase, head, table);
    return { head, government, distance: distanceOf(phrase, word), obstacle };
  });
  return candidates.sort((a, b) => degreeOf(a) - degreeOf(b) || a.distance - b.distance);
}

function overrules(
  rival: Candidate,
  former: Candidate,
  phrase: Phrase,
  { grounds }: GovernmentTable,
): boolean {
  if (rival.obstacle || !rival.government || !grounds.has(rival.government.ground)) return false;
  if (degreeOf(rival) !== degreeOf(former)) return degreeOf(rival) < degreeOf(former);
  // For a bare case, a parser's knowledge of agreement and coordination is worth more than distance.
  return grounds.has('nearer') && isPrepositional(phrase) && rival.distance < former.distance;
}

function relationTo({ head, government }: Candidate, { form }: Phrase): string {
  if (head.partOfSpeech === 'noun') return 'nmod';
  const isObject = government!.degree < FIRST_WEAK && !government!.meaning;
  return !isObject ? 'obl' : form === '4' ? 'obj' : 'obl:arg';
}
