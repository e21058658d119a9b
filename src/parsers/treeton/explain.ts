import type { TraceStep } from '../../ax/trace/step';
import { analysisFeatures } from '../../corpus/morphology';
import type { Word } from '../../corpus/sentence';
import type { Piece } from './analyse';
import type { Grammar, Rule, Top } from './grammar';
import { matchesOf, type Join } from './joins';
import { fits, type Node } from './nodes';
import { amountOf, printPenalty } from './penalties';
import { arcOf, itemsOf, joinsIn, printBranch, unfold } from './unfold';

/** How the best structure was built, join by join, each with its price and its rivals. */
export function stepsOf(piece: Piece, sentence: readonly Word[]): TraceStep[] {
  const { grammar } = piece.joins;
  const words = sentence.slice(piece.offset);
  const forms = words.map(({ form }) => form);
  const best = piece.found[0]!;
  const joins = joinsIn(best);
  const name = ({ label, position }: Node) =>
    label ? `${label} of “${forms[position]}”` : `“${forms[position]}”`;

  // The top of each word's structure once it had all its dependents.
  const finalTops = new Map<number, Top>([[best.top.node.position, best.top]]);
  for (const join of joins) {
    const top = join.match.tops.find((each) => each?.node === arcOf(join)?.dependent);
    if (top) finalTops.set(top.node.position, top);
  }

  function rivalsOf(dependent: Top, taken: Join): TraceStep[] {
    return [...finalTops.values()]
      .filter((head) => head !== dependent)
      .sort((a, b) => a.node.position - b.node.position)
      .flatMap((head) =>
        grammar.rules
          .filter((rule) => rule.link && (rule !== taken.rule || head.node !== arcOf(taken)!.head))
          .filter(({ parts }) => fits(head.node, parts[0]!.template))
          .filter(({ parts }) => fits(dependent.node, parts[1]!.template))
          .flatMap((rule) => rivalStep(rule, head, dependent, name(head.node))),
      )
      .sort((a, b) => Number(a.tone === 'failure') - Number(b.tone === 'failure'));
  }

  function joinStep(join: Join): TraceStep {
    const { rule, penalty, result } = join;
    const arc = arcOf(join);
    const node = arc?.dependent ?? result.node;
    const { form, analyses } = words[node.position]!;
    const what = arc
      ? `${name(node)} is ${arc.relation} of ${name(arc.head)}`
      : `${name(node)} is ${join === joins.at(-1) ? 'the root' : 'derived'}`;
    const isFault = !rule && (penalty > 0 || arc !== undefined);
    const rivals: TraceStep = {
      text: 'Other heads that the templates allow',
      tone: 'plain',
      below: () => rivalsOf(finalTops.get(node.position)!, join),
    };
    return {
      text: `${rule?.name ?? 'no rule'}: ${what}, for ${printPenalty(penalty)}`,
      tone: isFault ? 'failure' : 'success',
      isDecisive: isFault,
      span: rule?.span,
      structure: analysisFeatures(form, analyses[node.choice]!),
      below: () => [...priceSteps(grammar, join), ...(arc ? [rivals] : [])],
    };
  }

  const ending = piece.isOutOfBudget ? ', and the budget ran out' : '';
  return [
    {
      text: `Penalty ${printPenalty(best.penalty)}, after ${piece.steps} steps of search${ending}`,
      tone: piece.isOutOfBudget ? 'failure' : 'plain',
      below: () => [{ text: printBranch(unfold(best), forms), tone: 'plain' }],
    },
    ...joins.map(joinStep),
  ];
}

function priceSteps(grammar: Grammar, join: Join): TraceStep[] {
  const { rule, match } = join;
  if (!rule) return [];
  const own = rule.penalties.map((penalty): TraceStep => {
    const amount = amountOf(penalty, rule, match);
    const text = `${printPenalty(amount)} by “${penalty.text}”`;
    return { text, tone: amount > 0 ? 'plain' : 'idle', span: penalty.span };
  });
  const general = itemsOf(grammar, join)
    .slice(1)
    .filter(([, amount]) => amount > 0)
    .map(([name, amount]): TraceStep => {
      return { text: `${printPenalty(amount)} for ${name}`, tone: 'plain' };
    });
  return [...own, ...general];
}

function rivalStep(rule: Rule, head: Top, dependent: Top, name: string): TraceStep[] {
  return matchesOf(rule, [head, dependent]).map((match) => {
    const broken = rule.constraints.find(({ holds }) => !holds(match));
    const title = `${rule.name}, below ${name}`;
    if (broken)
      return { text: `${title}: fails “${broken.text}”`, tone: 'failure', span: broken.span };
    const penalty = rule.penalties.reduce((sum, each) => sum + amountOf(each, rule, match), 0);
    return { text: `${title}: at least ${printPenalty(penalty)}`, tone: 'idle', span: rule.span };
  });
}
