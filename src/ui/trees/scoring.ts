import { create } from 'zustand';
import { lengthGroupOf } from '../../parsers/evaluation';
import { addTally, emptyTally, MEASURES, type Measure, type Tally } from '../../parsers/score';
import type { ScoredSentence, ScoringRequest } from '../../workers/jobs/score-block';
import { together } from '../../threads/pool';
import { pipelinePool } from '../../workers/pools';
import type { System } from '../../workers/systems';
import { notifyFailure } from '../stores/notices';
import { saveWork } from '../stores/work';

export interface Scoring {
  readonly request: ScoringRequest;
  readonly sentences: readonly ScoredSentence[];
}

/** Kept outside the screen, so that it is still there after a look at a tree. */
export const useScoring = create<{ scoring?: Scoring; progress?: number }>(() => ({}));

let running = new AbortController();

export const cancelScoring = (): void => running.abort();

export async function score(blocks: readonly string[], request: ScoringRequest): Promise<void> {
  let done = 0;
  useScoring.setState({ progress: 0 });
  try {
    await saveWork();
    const scored = await together((running = new AbortController()).signal, (signal) =>
      blocks.map(async (block) => {
        const sentences = await pipelinePool.run('scoreBlock', [block, request], signal);
        useScoring.setState({ progress: ++done / blocks.length });
        return sentences;
      }),
    );
    useScoring.setState({ scoring: { request, sentences: scored.flat() } });
  } catch (error) {
    notifyFailure('Scoring', error);
  }
  useScoring.setState({ progress: undefined });
}

export const ALL_LENGTHS = 'all';

export function ofLength(sentences: readonly Compared[], group: string): readonly Compared[] {
  return group === ALL_LENGTHS
    ? sentences
    : sentences.filter(({ length }) => lengthGroupOf(length) === group);
}

/** Scores can be compared only on the same sentences, so one that a parser lacks counts for none. */
export interface Compared extends ScoredSentence {
  readonly isCommon: boolean;
}

export function compared(
  sentences: readonly ScoredSentence[],
  systems: readonly System[],
): Compared[] {
  // One that has no sentence at all would leave nothing to compare the others on.
  const rivals = [...systems.keys()].filter((system) =>
    sentences.some(({ results }) => results[system]),
  );
  return sentences.map((each) => ({
    ...each,
    isCommon: rivals.every((system) => each.results[system]),
  }));
}

export function tallyOf(sentences: readonly Compared[], system: number): Tally {
  const tally = emptyTally();
  for (const { results, isCommon } of sentences) {
    if (isCommon && results[system]) addTally(tally, results[system].tally);
  }
  return tally;
}

/** Behind a cell: the errors by a measure, a confusion of relations, or the (un)paired sentences. */
export function behind(sentences: readonly Compared[], system: number, cell: string): Compared[] {
  return sentences.filter(({ isCommon, results: { [system]: result } }) => {
    if (cell === 'unpaired') return !result;
    if (!result || !isCommon) return false;
    if (cell in MEASURES)
      return result.tally[cell as Measure] < result.tally[MEASURES[cell as Measure].of];
    return cell === 'paired' || result.confusions.includes(cell);
  });
}
