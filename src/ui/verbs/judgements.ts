import { type DependencyList, useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { Frame } from '../../frames/frame';
import type { Entry, ValencyFrame } from '../../lexicon/entries/entry';
import type { SlotEvidence } from '../../lexicon/model/drafting/arguments';
import type { Coverage } from '../../lexicon/model/matching/coverage';
import type { FrameSuggestions } from '../../lexicon/model/suggesting/suggest';
import type { Places } from '../../lexicon/editing/sorting';
import type { UnitStudy } from '../../workers/jobs/judge-verb';
import { modelPool } from '../../workers/pools';
import { useLoaded } from '../components/useLoaded';
import { useCorpus } from '../stores/corpus';
import { useEntriesOf } from '../stores/entries';
import { notifyFailure } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { useWork } from '../stores/work';
import type { Evidence } from './evidence';

// What the model of valency, in its worker, makes of a verb.

/** Rises whenever the model has learned something. */
const useLessons = create(() => 0);

/** In milliseconds. A run of keystrokes is learned from once. */
const PAUSE = 400;

/** While the component is shown, the model learns from each saved change. */
export function useLearning(): void {
  const summary = useCorpus((state) => state.summary);
  const revision = useWork((state) => state.revision);
  const reference = usePreferences((state) => state.referenceName);
  useEffect(() => {
    if (!summary) return;
    const superseded = new AbortController();
    const learn = async () => {
      // A round that was under way may have missed this change, so another follows it.
      for (let rounds = 0; rounds < 2;) {
        const { isDone, hasChanged } = await modelPool.runUnlessSuperseded(
          'learnForAWhile',
          [],
          superseded.signal,
        );
        if (hasChanged) useLessons.setState((count) => count + 1);
        if (isDone) rounds++;
      }
    };
    const timer = setTimeout(
      () => void learn().catch((error: unknown) => notifyFailure('Learning', error)),
      PAUSE,
    );
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  }, [summary, revision, reference]);
}

/** Comes before a question about all of a verb's occurrences. It goes in turns, and quick questions pass it. */
async function readWhole({ lemmas }: Evidence, signal: AbortSignal): Promise<void> {
  for (let next: number | undefined = 0; next !== undefined;)
    next = await modelPool.runUnlessSuperseded('readVerb', [lemmas, next], signal);
}

/** The latest answer about this very subject. It is asked again whenever the model has learned. */
function useJudged<T>(
  ask: (signal: AbortSignal) => Promise<T> | undefined,
  dependencies: DependencyList,
  subject: unknown,
): T | undefined {
  const lessons = useLessons();
  const { value, error } = useLoaded(
    async (signal) => ({ subject, answer: await ask(signal) }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- They are checked at each call.
    [subject, lessons, ...dependencies],
  );
  useEffect(() => {
    if (error) notifyFailure('Suggestions', new Error(error));
  }, [error]);
  return value && value.subject === subject ? value.answer : undefined;
}

export function useSlotEvidence(evidence: Evidence): ReadonlyMap<string, SlotEvidence> | undefined {
  const method = usePreferences((state) => state.method);
  return useJudged(
    async (signal) => {
      await readWhole(evidence, signal);
      const judged = await modelPool.runUnlessSuperseded(
        'judgeVerb',
        [evidence.lemmas, method],
        signal,
      );
      return new Map(judged.map((each) => [each.slot, each]));
    },
    [evidence, method],
    evidence,
  );
}

/** Undefined while there is no frame to match against. */
export function useCoverage(
  entries: readonly Entry[] | undefined,
  evidence: Evidence | undefined,
): Coverage | undefined {
  const hasFrames = entries?.some(({ frames }) => frames.length > 0);
  const coverage = useJudged(
    (signal) =>
      evidence && entries && hasFrames
        ? readWhole(evidence, signal).then(() =>
            modelPool.runUnlessSuperseded('coverVerb', [evidence.lemmas, entries], signal),
          )
        : undefined,
    [evidence, entries, hasFrames],
    evidence,
  );
  return hasFrames ? coverage : undefined;
}

/** What the sentences that are filed under a unit show of it. */
export function useUnitStudy(
  evidence: Evidence | undefined,
  places: Places | undefined,
  frame: ValencyFrame,
): UnitStudy | undefined {
  const entries = useEntriesOf(evidence?.verb ?? '');
  return useJudged(
    (signal) => {
      if (!evidence || !places) return undefined;
      const indexes = [...places.keys()].filter((index) => places[index] === frame.id);
      return modelPool.runUnlessSuperseded(
        'studyUnit',
        [evidence.lemmas, entries, frame, indexes],
        signal,
      );
    },
    [evidence, places, entries, frame],
    useMemo(() => ({ evidence, unit: frame.id }), [evidence, frame.id]),
  );
}

export function useSuggestions(evidence: Evidence, frame: Frame): FrameSuggestions | undefined {
  const entries = useEntriesOf(evidence.verb);
  return useJudged(
    (signal) =>
      modelPool.runUnlessSuperseded('suggestForFrame', [evidence.lemmas, frame, entries], signal),
    [evidence, frame, entries],
    evidence,
  );
}
