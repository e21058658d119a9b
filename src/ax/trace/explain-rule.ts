import { printPath } from '../../unification/clash';
import { allowedAt } from '../../unification/paths';
import { StructureLimitError, type Structure } from '../../unification/structure';
import type { Rule, Side } from '../program';
import { Budget, OverBudget } from '../run/budget';
import { Matcher, type Attempt } from '../run/match';
import { printReading, type Reading } from '../run/reading';
import { describeClash, type TraceStep } from './step';

const MAX_ATTEMPTS = 200;

/** The rule tried afresh at each position of the reading, binding by binding. */
export function positionsOf(rule: Rule, reading: Reading): TraceStep[] {
  if (!rule.initialValues) return [{ text: 'Its constraints can never hold.', tone: 'failure' }];
  const words = printReading(reading);
  return words.map((word, position) => {
    const { steps, matches, taken } = attemptsAt(rule, reading, words, position);
    const outcome = matches ? ', matches' : taken > 0 ? `, fails after ${taken}` : '';
    return {
      text: `Position ${position + 1}: ${word}${outcome}`,
      tone: matches ? 'success' : taken > 0 ? 'failure' : 'idle',
      below: () => steps,
    };
  });
}

function attemptsAt(rule: Rule, reading: Reading, words: readonly string[], position: number) {
  const steps: TraceStep[] = [];
  let taken = 0;
  let matches = false;
  const note = (attempt: Attempt) => {
    if (steps.length === MAX_ATTEMPTS) throw new OverBudget(`more than ${MAX_ATTEMPTS} attempts`);
    if (attempt.succeeded) taken = Math.max(taken, attempt.position + 1 - position);
    steps.push(
      stepOf(
        rule,
        attempt,
        `“${words[attempt.position]}”`,
        reading.items[attempt.position]!.structure,
      ),
    );
  };
  const matcher = new Matcher(rule, reading.items, position, new Budget(), note);
  try {
    for (
      let match = matcher.next();
      match;
      match = rule.firstEndOnly ? undefined : matcher.next()
    ) {
      matches = true;
      steps.push({
        text: `Matches ⟨${words.slice(position, match.position).join(' ')}⟩`,
        tone: 'success',
      });
    }
  } catch (error) {
    if (!(error instanceof OverBudget || error instanceof StructureLimitError)) throw error;
    steps.push({ text: `Cut short: ${error.message}.`, tone: 'idle' });
  }
  if (steps.length === 0) steps.push({ text: 'The pattern cannot start here.', tone: 'idle' });
  return { steps, matches, taken };
}

function stepOf(rule: Rule, attempt: Attempt, word: string, structure: Structure): TraceStep {
  const { test, negated, expected, succeeded, values, broken } = attempt;
  if (negated) return { text: `${word} is excluded by !${test.text}`, tone: 'failure', structure };
  const binding = `${word} as ${test.text}`;
  const below =
    values &&
    (() =>
      rule.variables.flatMap(({ name, isShared, isOutput }, i): TraceStep | [] =>
        isShared || isOutput || i === test.variable
          ? { text: name, tone: 'plain', structure: values[i] }
          : [],
      ));
  if (succeeded) return { text: binding, tone: 'success', structure, below };
  if (!broken || !values) {
    const clash = describeClash([test.text, expected], [word, structure]);
    return { text: `${binding}: ${clash}`, tone: 'failure', structure };
  }
  const side = ({ variable, path }: Side) =>
    [
      [rule.variables[variable]!.name, printPath(path)].filter(Boolean).join('.'),
      allowedAt(values[variable]!, path),
    ] as const;
  const clash = describeClash(side(broken.left), side(broken.right), broken.left.path);
  return { text: `${binding}: ${clash}`, tone: 'failure', structure, span: broken.span, below };
}
