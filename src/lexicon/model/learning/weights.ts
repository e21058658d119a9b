import { getOrAdd } from '../../../common/collections';

/** Each fact counts once under each head, such as “the noun is a place” under the form `do+2`. */
export interface Cues {
  readonly heads: readonly string[];
  /** A list among them is one that comes again and again, as the very same array. Its sum is kept. */
  readonly facts: readonly (string | readonly string[])[];
}

/** What one cue adds to the scores of some outcomes. */
interface Row {
  readonly outcomes: number[];
  readonly weights: number[];
}

/** A log-linear classifier, by head and fact. It is plain data, so it can go to another thread. */
export type Weights = Map<string, Map<string, Row>>;

export interface Lesson {
  readonly cues: Cues;
  /** The scores that the weights will be added to. */
  readonly start: number[];
  /** Any of these outcomes is right. */
  readonly right: readonly number[];
  readonly weight: number;
}

export interface Schooling {
  readonly rounds: number;
  readonly rate: number;
  /** Keeps the first steps of a cue short, so that one example does not overrule all else. */
  readonly caution: number;
}

/** A plain array, since a short typed one costs more to make than to fill. */
export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

export function addScores(weights: Weights, { heads, facts }: Cues, scores: number[]): void {
  for (const head of heads) {
    const rows = weights.get(head);
    if (!rows) continue;
    for (const fact of facts) {
      const row = typeof fact === 'string' ? rows.get(fact) : sumOf(rows, fact, scores.length);
      if (row) addRow(row, scores);
    }
  }
}

const sums = new WeakMap<readonly string[], Map<Map<string, Row>, Row>>();

function sumOf(
  rows: Map<string, Row>,
  facts: readonly string[],
  outcomes: number,
): Row | undefined {
  if (facts.length < 2) return rows.get(facts[0] ?? '');
  const known = getOrAdd(sums, facts, () => new Map());
  let sum = known.get(rows);
  if (!sum) {
    const scores = zeros(outcomes);
    for (const fact of facts) if (rows.has(fact)) addRow(rows.get(fact)!, scores);
    sum = { outcomes: [], weights: [] };
    for (let outcome = 0; outcome < outcomes; outcome++) {
      if (scores[outcome] === 0) continue;
      sum.outcomes.push(outcome);
      sum.weights.push(scores[outcome]!);
    }
    known.set(rows, sum);
  }
  return sum;
}

function addRow({ outcomes, weights }: Row, scores: number[]): void {
  for (let i = 0; i < outcomes.length; i++) scores[outcomes[i]!]! += weights[i]!;
}

/** Below the best score by this much, an outcome has no chance worth computing. */
const HOPELESS = -14;

/** Turns scores into chances, in place. */
export function toChances(scores: number[]): number[] {
  let [best, total] = [-Infinity, 0];
  for (let i = 0; i < scores.length; i++) best = Math.max(best, scores[i]!);
  for (let i = 0; i < scores.length; i++) {
    const behind = scores[i]! - best;
    total += scores[i] = behind < HOPELESS ? 0 : Math.exp(behind);
  }
  for (let i = 0; i < scores.length; i++) scores[i]! /= total;
  return scores;
}

/** A cue gets a weight for an outcome once it has been this wrong about it. */
const NOTICED = 0.1;
/** A prime. Stepping by it visits every lesson, far from its neighbours in the corpus. */
const STRIDE = 1_000_003;

/** Logistic regression by AdaGrad. The same lessons always give the same weights. */
export function learn(
  lessons: readonly Lesson[],
  { rounds, rate, caution }: Schooling,
  admits: (head: string, fact: string) => boolean = () => true,
): Weights {
  const weights = new Map<string, Map<string, Row & { squares: number[] }>>();
  const rowsOfLessons = lessons.map(({ cues }) =>
    cues.heads.flatMap((head) => {
      const rows = getOrAdd(weights, head, () => new Map());
      const blank = () => ({ outcomes: [], weights: [], squares: [] });
      return cues.facts
        .flat()
        .filter((fact) => admits(head, fact))
        .map((fact) => getOrAdd(rows, fact, () => blank()));
    }),
  );
  for (let step = 0; step < rounds * lessons.length; step++) {
    const at = ((step % lessons.length) * STRIDE) % lessons.length;
    const { start, right, weight } = lessons[at]!;
    const rows = rowsOfLessons[at]!;
    const scores = start.slice();
    for (const row of rows) addRow(row, scores);
    const errors = errorsOf(scores, right);
    const noticed = [...errors.keys()].filter((outcome) => Math.abs(errors[outcome]!) > NOTICED);
    for (const { outcomes, weights, squares } of rows) {
      for (const outcome of noticed) {
        if (outcomes.includes(outcome)) continue;
        outcomes.push(outcome);
        weights.push(0);
        squares.push(caution);
      }
      for (let i = 0; i < outcomes.length; i++) {
        const error = weight * errors[outcomes[i]!]!;
        squares[i]! += error * error;
        weights[i]! += (rate * error) / Math.sqrt(squares[i]!);
      }
    }
  }
  return weights;
}

/** For each outcome, the chance that it should have had, less the one that it has. */
function errorsOf(scores: number[], right: readonly number[]): number[] {
  const due = toChances(Array.from(right, (outcome) => scores[outcome]!));
  const errors = toChances(scores).map((chance) => -chance);
  right.forEach((outcome, i) => (errors[outcome]! += due[i]!));
  return errors;
}
