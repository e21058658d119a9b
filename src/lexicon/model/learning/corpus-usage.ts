import { getOrAdd, increase, sum } from '../../../common/collections';
import type { Occurrence } from '../../../frames/observe';
import { VERB } from '../../../frames/traits';
import { weightOf } from '../../../frames/weight';
import type { ValencyLanguage } from '../../../languages/valency';
import { SPATIAL } from '../../entries/functors';
import { memberOf } from '../clause';
import { level } from '../facts';

/** A word that follows *během* and *po* is a time, and one that is often in the dative a person. */
const WAYS = [
  {
    name: 'a time',
    limits: [0.05, 0.12, 0.2, 0.3],
    has: (functor: string) => functor.startsWith('T'),
  },
  {
    name: 'a place',
    limits: [0.1, 0.25, 0.4, 0.55],
    has: (functor: string) => SPATIAL.includes(functor),
  },
  {
    name: 'a person',
    limits: [0.1, 0.3, 0.5, 0.7],
    has: (functor: string) => ['ACT', 'ADDR', 'BEN'].includes(functor),
  },
  { name: 'an object', limits: [0.1, 0.3, 0.5, 0.7], has: (functor: string) => functor === 'PAT' },
];
const FACTS = WAYS.map(({ name, limits }) =>
  [0, ...limits].map((_, reached) => `used as ${name} ${reached}`),
);

/** A word seen less often than this says nothing of its kind. */
const LEAST_USES = 3;

/** What the corpus shows, whatever the verb. */
export interface CorpusUsage {
  /** Of the active occurrences, and of those with each slot. */
  total: number;
  readonly slots: Map<string, number>;
  /** Of the occurrences that have a sentence: all, those that Ramec parsed, and those with two subjects or objects. */
  readonly trees: { all: number; parsed: number; twoSubjects: number; twoObjects: number };
  /** How often each noun is a complement, and how much of that in each of the ways. */
  readonly words: Map<string, { count: number; readonly ways: number[] }>;
}

export function emptyUsage(): CorpusUsage {
  return {
    total: 0,
    slots: new Map(),
    trees: { all: 0, parsed: 0, twoSubjects: 0, twoObjects: 0 },
    words: new Map(),
  };
}

export function addUsage(
  usage: CorpusUsage,
  occurrences: Iterable<Occurrence>,
  language: ValencyLanguage,
): CorpusUsage {
  const ofSlots = new Map<string, number[]>();
  for (const occurrence of occurrences) {
    const { passive, frame, complements, traits = 0 } = occurrence;
    if (!passive) {
      usage.total += weightOf(occurrence);
      for (const slot of new Set(frame)) increase(usage.slots, slot, weightOf(occurrence));
    }
    if (complements.length === 0) continue;
    usage.trees.all++;
    if (!(traits & VERB.trusted)) usage.trees.parsed++;
    const hasTwo = (name: string) =>
      complements.filter(({ relation }) => relation.startsWith(name)).length > 1;
    if (hasTwo('nsubj')) usage.trees.twoSubjects++;
    if (hasTwo('obj')) usage.trees.twoObjects++;

    for (const complement of complements) {
      const { slot, shape } = memberOf(complement, passive, language);
      if (shape !== 'bare' && shape !== 'phrase') continue;
      const shares = getOrAdd(ofSlots, slot, () => waysOf(slot, language));
      const word = getOrAdd(usage.words, complement.lemma, () => ({
        count: 0,
        ways: WAYS.map(() => 0),
      }));
      word.count++;
      shares.forEach((share, way) => (word.ways[way]! += share));
    }
  }
  return usage;
}

function waysOf(slot: string, language: ValencyLanguage): number[] {
  const shares = [...language.priorOf(slot).shares];
  return WAYS.map(({ has }) => sum(shares.map(([functor, share]) => (has(functor) ? share : 0))));
}

/** How far the corpus uses the word as a time, a place, a person and an object. */
export function factsOfWord({ words }: CorpusUsage, lemma: string): string[] {
  const word = words.get(lemma);
  if (!word || word.count < LEAST_USES) return [];
  return WAYS.map(({ limits }, way) => FACTS[way]![level(word.ways[way]! / word.count, limits)]!);
}

/** The noise of a treebank, and the least of Ramec's own parses. */
const NOISE = { treebank: 0.1, parser: 0.7 };
/** The shares of such verbs in the noisiest text. A parser that allows one subject errs in objects instead. */
const AT_WORST = { twoSubjects: 0.035, twoObjects: 0.02 };

/** From near 0 for a treebank to 1 for news that a tagger and a parser have been through. */
export function noiseOf({ trees: { all, parsed, twoSubjects, twoObjects } }: CorpusUsage): number {
  if (all === 0) return 1;
  const broken = Math.max(twoSubjects / AT_WORST.twoSubjects, twoObjects / AT_WORST.twoObjects);
  return Math.min(1, Math.max(NOISE.treebank + broken / all, (NOISE.parser * parsed) / all));
}
