import { ANY } from '../../unification/structure';
import type { Automaton, State } from '../program';
import { printReading, type Reading } from '../run/reading';
import { passes } from '../sieves';
import { describeClash, type TraceStep } from './step';

interface Visit {
  readonly state: State;
  readonly position: number;
  readonly previous: Visit | undefined;
}

interface Explanation {
  /** A phrase such as `"5" matches digits`. */
  readonly summary: string;
  readonly steps: TraceStep[];
}

/** Why a filter's pattern matches the reading, or how far it gets. */
export function explainMatch(automaton: Automaton, reading: Reading): Explanation {
  const visits = search(automaton, reading);
  const last = visits.at(-1)!;
  return last.state.step === 'accept'
    ? explainSuccess(last, reading)
    : explainFailure(visits, reading);
}

/** The same walk as a filter's, but remembering the way. It ends at the first match. */
function search({ start, size }: Automaton, { items }: Reading): Visit[] {
  const visits = new Map<number, Visit>();
  const pending: Visit[] = [{ state: start, position: 0, previous: undefined }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { state, position } = visit;
    if (visits.has(position * size + state.id)) continue;
    visits.set(position * size + state.id, visit);
    if (state.step === 'accept') break;
    const item = items[position];
    const takesWord = state.tests.length > 0;
    const goesOn = takesWord
      ? item && state.tests.some((test) => passes(test.sieve, item)) === (state.step === 'word')
      : (state.step !== 'start' || position === 0) && (state.step !== 'end' || !item);
    for (const next of goesOn ? [state.other, state.next] : []) {
      if (next)
        pending.push({ state: next, position: position + Number(takesWord), previous: visit });
    }
  }
  return [...visits.values()];
}

const textOf = ({ step, tests }: State) =>
  step === 'not' ? `!{${tests.map(({ text }) => text).join(', ')}}` : tests[0]!.text;

function explainSuccess(accepted: Visit, reading: Reading): Explanation {
  const words = printReading(reading);
  const steps: TraceStep[] = [];
  for (let visit = accepted.previous; visit; visit = visit.previous) {
    const { state, position } = visit;
    if (state.tests.length === 0) continue;
    const isTelling = state.step === 'word' && state.tests[0]!.structure !== ANY;
    const text = `“${words[position]}” matches ${textOf(state).replace(/\s+/g, ' ')}`;
    const { structure } = reading.items[position]!;
    steps.unshift({ text, tone: isTelling ? 'success' : 'idle', structure });
  }
  const telling = steps.filter(({ tone }) => tone === 'success').map(({ text }) => text);
  return { summary: telling.join(', ') || 'the pattern matches all its words', steps };
}

function explainFailure(visits: readonly Visit[], reading: Reading): Explanation {
  const furthest = visits.reduce((most, { position }) => Math.max(most, position), 0);
  const stuck = visits.filter(
    ({ state, position }) => position === furthest && state.tests.length > 0,
  );
  const wanted = [...new Map(stuck.map(({ state }) => [textOf(state), state])).values()];
  const item = reading.items[furthest];
  if (!item) {
    const steps = wanted.map((state): TraceStep => ({
      text: `Wanted next: ${textOf(state)}`,
      tone: 'failure',
    }));
    const named = wanted.filter(
      ({ step, tests }) => step === 'word' && tests[0]!.structure !== ANY,
    );
    const lacking = named.map(textOf).join(' or ').replace(/\s+/g, ' ') || 'more';
    return { summary: `the words run out while the pattern still wants ${lacking}`, steps };
  }
  const word = `“${printReading(reading)[furthest]}”`;
  const steps = wanted.map(({ step, tests }): TraceStep => {
    const test = tests.find((each) => step === 'word' || passes(each.sieve, item))!;
    const text =
      step === 'word'
        ? describeClash([test.text, test.structure], [word, item.structure])
        : `${word} is excluded by !${test.text}`;
    return { text, tone: 'failure', structure: item.structure };
  });
  const place = `${word}, word ${furthest + 1}`;
  const summary =
    wanted.length > 0
      ? `the pattern gets no further than ${place}`
      : `the pattern has to match all the words, but it ends before ${place}`;
  return { summary, steps };
}
