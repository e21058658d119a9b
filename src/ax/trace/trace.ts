import type { Sentence } from '../../corpus/sentence';
import { derivationOf } from '../derivation';
import type { Block, Filter, Program, Rule } from '../program';
import type { Reading } from '../run/reading';
import { runGrammar, type Outcome } from '../run/run';
import { debugListener, describeApplication } from './debug';
import { explainMatch } from './explain-filter';
import { positionsOf } from './explain-rule';
import { lineOf, readingStep, type TraceStep } from './step';

interface Trace {
  readonly outcome: Outcome;
  /** One sentence that says how the run ended, and why. */
  readonly verdict: string;
  readonly steps: readonly TraceStep[];
}

/** What happened inside one block. A run that went over budget leaves `output` unset. */
interface Episode {
  readonly block: Block | undefined;
  readonly input: readonly Reading[];
  output?: readonly Reading[];
  readonly inner: Episode[];
  readonly tries: { rule: Rule; reading: Reading; results: readonly Reading[] }[];
}

/** A run as a tree of block, rule, position and binding (Bojar 2002, figure 5.5). */
export function traceSentence(program: Program, sentence: Sentence): Trace {
  const top: Episode = { block: undefined, input: [], inner: [], tries: [] };
  const open = [top];
  const debugLines: string[] = [];
  const debug = debugListener((line) => debugLines.push(line));
  let lastRejection: { filter: Filter; reading: Reading } | undefined;
  const outcome = runGrammar(program, sentence, {
    entered(block, input) {
      const episode = { block, input, inner: [], tries: [] };
      open.at(-1)!.inner.push(episode);
      open.push(episode);
    },
    left(_, output) {
      open.pop()!.output = output;
    },
    filtered(filter, reading, passed) {
      if (!passed) lastRejection = { filter, reading };
      debug.filtered?.(filter, reading, passed);
    },
    tried(rule, reading, results) {
      open.at(-1)!.tries.push({ rule, reading, results });
      debug.tried?.(rule, reading, results);
    },
  });

  const input = top.inner[0]?.input[0] ?? outcome.furthest;
  const steps = [
    readingStep('Input', input),
    ...listStep('Debug output', debugLines),
    ...episodeSteps(top, outcome.rejectedBy !== null),
    ...outcome.readings.map((reading) => readingStep('Output', reading)),
    ...listStep('Links', linksOf(sentence, outcome.furthest)),
  ];
  return { outcome, verdict: verdictOf(outcome, lastRejection), steps };
}

function verdictOf(
  { readings, overBudget, rejectedBy }: Outcome,
  rejection: { filter: Filter; reading: Reading } | undefined,
): string {
  if (overBudget) return `Over budget: the rule “${overBudget.rule}” made ${overBudget.cause}.`;
  if (rejectedBy === null || !rejection) {
    return `Kept, with ${readings.length} reading${readings.length === 1 ? '' : 's'}.`;
  }
  const { summary } = explainMatch(rejection.filter.automaton, rejection.reading);
  return `Rejected by “${rejectedBy}”: ${summary}.`;
}

function listStep(title: string, lines: readonly string[]): TraceStep[] {
  const below = () => lines.map((text): TraceStep => ({ text, tone: 'plain' }));
  return lines.length > 0 ? [{ text: `${title}: ${lines.length}`, tone: 'plain', below }] : [];
}

function linksOf({ words }: Sentence, reading: Reading): string[] {
  return derivationOf(reading).reductions.flatMap(({ rule, arcs }) =>
    arcs.map(
      (a) => `${a.relation}(${words[a.head]!.form}, ${words[a.dependent]!.form}) by ${rule.name}`,
    ),
  );
}

function episodeSteps({ inner }: Episode, endsInRejection: boolean): TraceStep[] {
  return inner.map((episode, i) => episodeStep(episode, endsInRejection && i === inner.length - 1));
}

function episodeStep(episode: Episode, isDecisive: boolean): TraceStep {
  const { input, output } = episode;
  const block = episode.block!;
  const counts = `${input.length} → ${output?.length ?? 'over budget'}`;
  const isUnchanged = output?.length === input.length && output.every((r, i) => r === input[i]);
  const tone = isDecisive ? 'failure' : isUnchanged ? 'idle' : 'success';
  const step = (title: string, below: () => TraceStep[]): TraceStep => {
    return { text: `${title}: ${counts}`, tone, isDecisive, below };
  };
  switch (block.kind) {
    case 'commit':
      return { text: 'Commit', tone: 'plain' };
    case 'filter': {
      const below = () => input.map((reading) => filteredStep(block, reading, output!, isDecisive));
      return { ...step(`Filter “${block.name}”`, below), span: block.span };
    }
    case 'phase': {
      const applied = episode.tries.filter(({ results }) => results.length > 0);
      const rules = applied.length > 0 ? applied.map(({ rule }) => rule) : block.rules;
      const names = [...new Set(rules.map(({ name }) => name))];
      const list = names.slice(0, 3).join(', ') + (names.length > 3 ? ', …' : '');
      return step(`Phase (${list})`, () => episode.tries.map(triedStep));
    }
    default: {
      const title = block.kind === 'call' ? `Call ${block.name}` : `Condition at ${block.name}`;
      return step(title, () => episodeSteps(episode, isDecisive));
    }
  }
}

function filteredStep(
  { automaton }: Filter,
  reading: Reading,
  kept: readonly Reading[],
  isDecisive: boolean,
): TraceStep {
  const passed = kept.includes(reading);
  const { summary, steps } = explainMatch(automaton, reading);
  return {
    text: `${passed ? 'Passed' : 'Removed'}: ${lineOf(reading)} (${summary})`,
    tone: passed ? 'plain' : 'failure',
    isDecisive,
    below: steps.length > 0 ? () => steps : undefined,
  };
}

function triedStep({ rule, reading, results }: Episode['tries'][number]): TraceStep {
  const [first, ...others] = results;
  const more = others.length > 0 ? `, and ${others.length} more` : '';
  return {
    text: `Rule ${rule.name}${first ? `: ${describeApplication(first)}${more}` : ' does not apply'}`,
    tone: first ? 'success' : 'idle',
    span: rule.span,
    below: () => [
      ...results.map((each) => readingStep('Result', each)),
      ...positionsOf(rule, reading),
    ],
  };
}
