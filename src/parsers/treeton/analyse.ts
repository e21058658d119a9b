import { byCount, increase, sum } from '../../common/collections';
import type { Sentence, Word } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { Candidates } from './candidates';
import { estimateFor } from './estimate';
import type { Grammar } from './grammar';
import { Joins } from './joins';
import { nodesOf } from './nodes';
import { printPenalty } from './penalties';
import { search, type Outcome } from './search';
import type { Structure } from './structure';
import { arcOf, itemsOf, joinsIn } from './unfold';

/** The index of rules is quadratic in these, and is made before the budget counts. */
const MAX_WORDS = 120;
const MAX_ANALYSES = 600;

/** A sentence, or a piece of one that is too long, with what the search found in it. */
export interface Piece extends Outcome {
  readonly offset: number;
  readonly joins: Joins;
}

export function joinsFor(grammar: Grammar, words: readonly Word[]): Joins {
  return new Joins(grammar, new Candidates(grammar, nodesOf(words, grammar.templates)));
}

export function analyse(grammar: Grammar, { words }: Sentence, count: number): Piece[] {
  const pieces: Piece[] = [];
  for (let offset = 0, end; offset < words.length; offset = end) {
    end = endOfPiece(words, offset);
    const joins = joinsFor(grammar, words.slice(offset, end));
    const estimate = estimateFor(joins.candidates, grammar.settings.fragment);
    let outcome = search(joins, estimate, 1);
    if (count > 1 && offset === 0 && !outcome.isOutOfBudget) {
      // The best tree must not depend on how many are asked for, even among equals.
      const best = outcome.found[0]!;
      // Worse trees are made of worse parts, which the margin may have dropped.
      let more = search(joins, estimate, count, 2 * grammar.settings.margin);
      if (more.found.length < count && !more.isOutOfBudget)
        more = search(joins, estimate, count, Infinity);
      const others = (more.isPartial ? [] : more.found).filter(
        ({ hash, top, penalty }) =>
          penalty >= best.penalty && (hash !== best.hash || top.node !== best.top.node),
      );
      outcome = { ...more, isPartial: false, found: [best, ...others].slice(0, count) };
    }
    pieces.push({ ...outcome, offset, joins });
  }
  return pieces;
}

function endOfPiece(words: readonly Word[], from: number): number {
  let [end, analyses] = [from, 0];
  while (end < words.length && end - from < MAX_WORDS && analyses < MAX_ANALYSES)
    analyses += words[end++]!.analyses.length;
  if (end === words.length) return end;
  const mark = words.slice(from, end).findLastIndex(({ form }) => /^[,;:.]$/.test(form));
  return mark > (end - from) / 2 ? from + mark : end;
}

export function caveatOf(pieces: readonly Piece[], { settings }: Grammar): string | undefined {
  const result = pieces.some(({ isPartial }) => isPartial)
    ? 'This is the best partial parse, with its pieces joined.'
    : 'There may be more trees than these.';
  const caveats = [
    pieces.length > 1 && `The sentence is too long, and was parsed in ${pieces.length} pieces.`,
    pieces.some(({ isOutOfBudget }) => isOutOfBudget) &&
      `The search ran out of its budget of ${settings.budget} steps. ${result}`,
  ];
  return caveats.filter(Boolean).join(' ') || undefined;
}

/** With this structure for the first piece, and the best for any other. */
export function treeOf(
  source: string,
  { words }: Sentence,
  pieces: readonly Piece[],
  first: Structure | undefined,
): Tree {
  const parents = words.map(() => ROOT);
  const relations = words.map(() => 'root');
  const choices = words.map(() => 0);
  const items = new Map<string, number>();
  const charge = (name: string, amount: number) => {
    if (amount > 0) increase(items, name, amount);
  };
  for (const { offset, found, joins } of pieces) {
    const structure = offset === 0 ? first! : found[0]!;
    const top = offset + structure.top.node.position;
    choices[top] = structure.top.node.choice;
    if (offset > 0) {
      parents[top] = first!.top.node.position;
      relations[top] = 'dep';
      charge('fragment', joins.grammar.settings.fragment);
    }
    for (const join of joinsIn(structure)) {
      for (const item of itemsOf(joins.grammar, join)) charge(...item);
      const arc = arcOf(join);
      if (!arc) continue;
      const word = offset + arc.dependent.position;
      parents[word] = offset + arc.head.position;
      relations[word] = arc.relation;
      choices[word] = arc.dependent.choice;
    }
  }
  const sorted = byCount(items);
  const total = printPenalty(sum(items.values()));
  const list = sorted.map(([name, amount]) => `${name} ${printPenalty(amount)}`).join(', ');
  const remark = list ? `Penalty ${total}: ${list}` : 'No penalty';
  const isAmbiguous = words.some(({ analyses }) => analyses.length > 1);
  return { source, parents, relations, phrases: [], remark, ...(isAmbiguous && { choices }) };
}
