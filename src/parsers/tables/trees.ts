import type { Sentence } from '../../corpus/sentence';
import { CONTAINS, ROOT, type Tree } from '../../corpus/tree';
import type { Explanation } from '../rule-language';
import type { Candidate } from './conditions';
import { descend, type Phrase } from './phrase';
import type { Row } from './row';

const MAX_QUOTED_WORDS = 6;

const isA = (cat: string) => (phrase: Phrase) => phrase.candidates[0]!.cat === cat;

/** One tree from the phrases that a parser ended with, however many they are. */
export function dependencyTree(source: string, { words }: Sentence, tops: readonly Phrase[]): Tree {
  const parents = words.map(() => ROOT);
  const relations = words.map(() => 'root');
  const phrases = descend(tops);
  const raised: [head: number, word: number][] = [];
  for (const { row, parts, word: head } of phrases) {
    parts.forEach((part, i) => {
      if (part.word === head) return;
      const { relation, isRaised } = row!.members[i]!;
      parents[part.word] = head;
      relations[part.word] = relation || (isA('punct')(part) ? 'punct' : 'dep');
      if (isRaised) raised.push([head, part.word]);
    });
  }
  joinFragments(tops, parents, relations);
  for (const [head, word] of raised.reverse()) {
    // An earlier raising may have put another word in the head's place.
    if (parents[word] !== head) continue;
    parents.forEach((parent, other) => {
      if (parent === head) parents[other] = word;
    });
    [parents[word], parents[head]] = [parents[head]!, word];
    [relations[word], relations[head]] = [relations[head]!, relations[word]!];
  }
  const isAmbiguous = words.some(({ analyses }) => analyses.length > 1);
  const choices = isAmbiguous ? choose(phrases) : undefined;
  return { source, parents, relations, phrases: [], choices };
}

/** A fragment goes to the verb before it, or else to the root; a mark or a conjunction forwards. */
function joinFragments(tops: readonly Phrase[], parents: number[], relations: string[]): void {
  const isLink = (phrase: Phrase) => ['punct', 'conj', 'prep'].some((cat) => isA(cat)(phrase));
  const verbs = tops.filter(isA('verb'));
  const root =
    verbs.find(({ has }) => !has.includes('mark')) ??
    verbs[0] ??
    tops.find(isA('noun')) ??
    tops.find((phrase) => !isLink(phrase)) ??
    tops[0];
  if (!root) return;
  let host = root;
  let links: Phrase[] = [];
  const attach = (phrase: Phrase, head: Phrase) => {
    parents[phrase.word] = head.word;
    relations[phrase.word] = guessRelation(phrase, head);
  };
  for (const phrase of tops) {
    if (phrase !== root && isLink(phrase)) {
      links.push(phrase);
      continue;
    }
    for (const link of links) attach(link, phrase);
    links = [];
    if (phrase !== root) attach(phrase, isA('verb')(phrase) ? root : host);
    if (isA('verb')(phrase)) host = phrase;
  }
  for (const link of links) attach(link, root);
}

const RELATION_OF_CAT = new Map(
  Object.entries({ punct: 'punct', conj: 'cc', prep: 'case', adv: 'advmod', partic: 'advmod' }),
);

/** The likeliest relation between phrases that no row joins. */
export function guessRelation(phrase: Phrase, head: Phrase): string {
  if (phrase.has.includes('mark')) return 'advcl';
  if (phrase.has.includes('case')) return isA('verb')(head) ? 'obl' : 'nmod';
  const { cat } = phrase.candidates[0]!;
  return RELATION_OF_CAT.get(cat) ?? (isA(cat)(head) ? 'conj' : 'dep');
}

/** From the top down, since a modifier must agree with what its head ends up as. */
function choose(phrases: readonly Phrase[]): number[] {
  const chosen: Candidate[] = [];
  for (const { word, candidates, parts, row } of phrases) {
    const head = (chosen[word] ??= candidates[0]!);
    parts.forEach((part, i) => {
      const { agreement } = row!.members[i]!;
      const agreeing = part.candidates.find((each) => agreement?.holds(each, head));
      chosen[part.word] ??= agreeing ?? part.candidates[0]!;
    });
  }
  return chosen.map(({ index }) => index);
}

/** The phrase marker. Fragments stand under one phrase labelled `?`. */
export function constituencyTree(dependencies: Tree, tops: readonly Phrase[]): Tree {
  const parents = dependencies.parents.map(() => ROOT);
  const phrases: string[] = [];
  const add = (label: string, parent: number) => {
    phrases.push(label);
    return parents.push(parent) - 1;
  };
  const top = tops.length > 1 ? add('?', ROOT) : ROOT;
  const waiting = tops.map((phrase) => ({ phrase, parent: top }));
  for (const { phrase, parent } of waiting) {
    if (!phrase.row) parents[phrase.word] = parent;
    else {
      const node = add(phrase.symbol, parent);
      for (const part of phrase.parts) waiting.push({ phrase: part, parent: node });
    }
  }
  const { source, choices } = dependencies;
  return { source, parents, relations: parents.map(() => CONTAINS), phrases, choices };
}

export function usesOf(rows: readonly Row[], tops: readonly Phrase[]): Explanation['uses'] {
  return descend(tops).flatMap(({ row, parts, word }) => {
    if (!row) return [];
    const attached = parts.flatMap((part, i) => {
      if (part.word === word) return [];
      return row.members[i]!.isRaised ? word : part.word;
    });
    // By its span, since a scheme may split a row into pairs.
    return { rule: rows.findIndex(({ span }) => span === row.span), attached };
  });
}

/** As `NP “starý dům”`, with `…` for a gap or for the middle of a long phrase. */
export function printPhrase({ words }: Sentence, phrase: Phrase): string {
  const all = [...new Set(descend([phrase]).map(({ word }) => word))].sort((a, b) => a - b);
  const half = MAX_QUOTED_WORDS / 2;
  const shown = all.filter((_, i) => i < half || i >= all.length - half);
  const forms = shown.map(
    (word, i) => (i > 0 && shown[i - 1] !== word - 1 ? '… ' : '') + words[word]!.form,
  );
  return `${phrase.symbol} “${forms.join(' ')}”`;
}
