import type { TraceStep } from '../../ax/trace/step';
import type { Sentence } from '../../corpus/sentence';
import { combine, whyNot } from '../tables/phrase';
import { admits } from '../tables/row';
import { printPhrase } from '../tables/trees';
import { historyOf, printStack, stackOf, type Automaton, type State } from './automaton';

/** What Pala's program prints: each symbol as it is read or made, a phrase marker with no brackets. */
function printout(last: State): string[] {
  return historyOf(last)
    .filter(({ rule, previous }) => rule ?? previous!.aside.length === 0)
    .map(({ stack }) => stack!.top.symbol);
}

export function stepsOf(
  sentence: Sentence,
  automaton: Automaton,
  last: State,
  caveat: string | undefined,
): TraceStep[] {
  const moves = historyOf(last).map((state): TraceStep => {
    const { rule, previous } = state;
    const { top } = state.stack!;
    const [usual] = automaton.moves(previous!, 1);
    const isDetour = usual!.rule !== rule || usual!.stack!.top.symbol !== top.symbol;
    const action = rule
      ? `${rule.table} ${rule.name} makes`
      : previous!.aside.length > 0
        ? 'Put back'
        : 'Read';
    const refused = rule ? [] : refusals(automaton, previous!);
    return {
      text: `${isDetour ? 'Detour: ' : ''}${action} ${printPhrase(sentence, top)}. Stack: ${printStack(stackOf(state))}`,
      tone: rule ? 'success' : 'plain',
      span: rule?.span,
      below: refused.length > 0 ? () => refused : undefined,
    };
  });
  const end: TraceStep = caveat
    ? { text: caveat, tone: 'failure', isDecisive: true, below: () => refusals(automaton, last) }
    : { text: 'The parse is complete.', tone: 'success' };
  return [...moves, { text: `Printed: ${printout(last).join(' ')}`, tone: 'plain' }, end];
}

/** The rules that had the right symbols on the stack, each with why it was not applied. */
function refusals(automaton: Automaton, state: State): TraceStep[] {
  if (!state.stack) return [];
  return automaton.tables.endingIn(state.stack.top.symbol).flatMap((rule) => {
    const place = automaton.placeOf(rule, state);
    if (!place || !admits(rule.members[0]!, place.phrases[0]!.symbol)) return [];
    const made = combine(rule, place.phrases);
    const context = made && automaton.unmetContext(rule, state, made, place.rest);
    const reason = context
      ? `stopped by “${context.text}”`
      : (whyNot(rule, place.phrases) ?? 'passed over');
    return { text: `Not ${rule.table} ${rule.name}: ${reason}`, tone: 'idle', span: rule.span };
  });
}
