import { sum } from '../../common/collections';
import type { Entry, ValencyFrame } from '../entry';
import { traitsOfVerb } from './cues';
import { expectationsOf, GUESSED, WRITTEN, type Expectation } from './expectations';
import { joined } from './facts';
import { fitOf, outsideOf } from './fit';
import type { Model } from './model';
import type { Reading } from './reading';
import { addScores, learn, toChances, type Cues, type Schooling, type Weights } from './weights';

export type Fit = 'sure' | 'doubtful' | 'unexplained';

export interface Match {
  readonly frame: ValencyFrame;
  readonly fit: Fit;
  /** Against the lemma's other frames. */
  readonly chance: number;
  /** From 0 to 1: how fully the frame accounts for what the sentence has. */
  readonly account: number;
  /** The way of taking the occurrence that suits the frame. */
  readonly reading: Reading;
  /** For each of its members, the functor of the slot that it fills. */
  readonly functors: readonly (string | undefined)[];
}

/** The readings of an occurrence, and the id of the frame that a person gave it. */
export type Assigned = readonly [readings: readonly Reading[], frame: string];

interface Candidate {
  readonly frame: ValencyFrame;
  readonly reflexive: Entry['reflexive'];
  readonly slots: readonly Expectation[];
  /** The logarithm of its odds, before any sentence is seen. */
  readonly prior: number;
}

/** A frame laid over one reading. */
interface Attempt {
  readonly candidate: Candidate;
  readonly reading: Reading;
  readonly chanceOfReading: number;
  readonly slots: readonly number[];
  readonly score: number;
}

/** How much a frame gains on its rivals by foreseeing a form; see `fitOf`. */
const LIFT = 5;
/** How often the parser gives a verb's clitic to another, or another's to it. */
const WRONG_CLITIC = 0.02;
/** Powers of a frame's number and of its variants of form, in its odds. */
const PRIOR = { number: -0.1, variants: 0.3 };
/** Beside what assigned sentences teach, the fit of the slots counts this much. */
const BESIDE_SENSES = 0.6;
const SCHOOLING: Schooling = { rounds: 6, rate: 0.3, caution: 0.3 };

/** A fit is sure from this likelihood on, if the frame also has this chance against the others. */
const SURE = { likelihood: 0.4, chance: 0.75 };
/** Below either, the occurrence is unexplained. */
const EXPLAINED = { account: 0.2, likelihood: 0.05 };

/** Finds, among the frames of one lemma, the one under which an occurrence is likeliest. */
export class Matcher {
  private readonly candidates: readonly Candidate[];

  constructor(
    private readonly model: Model,
    entries: readonly Entry[],
    /** From `learnSenses`, for the same frames. */
    private readonly senses?: Weights,
  ) {
    this.candidates = entries
      .filter(({ partOfSpeech }) => partOfSpeech === 'verb')
      .flatMap(({ reflexive, frames }) =>
        frames.map((frame, i) => ({
          frame,
          reflexive,
          slots: expectationsOf(
            frame.slots,
            model.language,
            frame.status === 'draft' ? GUESSED : WRITTEN,
          ),
          prior: priorOf(frame, i),
        })),
      );
  }

  /** Undefined only if there is no frame. */
  match(readings: readonly Reading[]): Match | undefined {
    if (this.candidates.length === 0) return undefined;
    const attempts = this.candidates.map((candidate) => attempt(candidate, readings));
    const scores = scoresOf(attempts, this.senses ? BESIDE_SENSES : 1);
    const bySlots = attempts[indexOfBest(scores)]!;
    if (this.senses) addScores(this.senses, this.cuesOf(readings), scores);
    const best = indexOfBest(scores);
    const match = matchOf(attempts[best]!, toChances(scores)[best]!, readings);
    // Assigned sentences may speak for a frame that fits poorly, while another one fits.
    const isDisputed =
      match.fit === 'unexplained' && matchOf(bySlots, 0, readings).fit !== 'unexplained';
    return isDisputed ? { ...match, fit: 'doubtful' } : match;
  }

  /** As if that frame were the only one. */
  matchTo(id: string, readings: readonly Reading[]): Match | undefined {
    const candidate = this.candidates.find(({ frame }) => frame.id === id);
    return candidate && matchOf(attempt(candidate, readings), 1, readings);
  }

  /** What tells the frames apart, beyond their slots. Undefined if nothing was assigned to them. */
  learnSenses(assigned: readonly Assigned[]): Weights | undefined {
    const lessons = assigned.flatMap(([readings, id]) => {
      const right = this.candidates.findIndex(({ frame }) => frame.id === id);
      if (right < 0) return [];
      const attempts = this.candidates.map((candidate) => attempt(candidate, readings));
      return {
        cues: this.cuesOf(readings),
        start: scoresOf(attempts, BESIDE_SENSES),
        right: [right],
        weight: 1,
      };
    });
    return lessons.length > 0 ? learn(lessons, SCHOOLING) : undefined;
  }

  private cuesOf([likeliest]: readonly Reading[]): Cues {
    const { members, verb, passive, occurrence } = likeliest!;
    const facts = new Set([
      'always',
      joined('clitic', verb.clitic),
      passive ? 'passive' : 'active',
      ...traitsOfVerb(occurrence.traits),
    ]);
    for (const { form, complement, relation } of members) {
      const { lemma } = complement;
      facts.add(form).add(joined(form, relation)).add(`${form} ${lemma}`).add(`word ${lemma}`);
      for (const kind of this.model.cues.kindsOf(lemma)) facts.add(joined(form, kind));
    }
    return { heads: [''], facts: [...facts] };
  }
}

/** Lexicographers put common senses first, and find more forms for them. */
function priorOf({ slots }: ValencyFrame, index: number): number {
  const variants = sum(slots.map(({ forms }) => Math.max(0, forms.length - 1)));
  return PRIOR.variants * Math.log1p(variants) + PRIOR.number * Math.log1p(index);
}

function indexOfBest(scores: Float32Array): number {
  return scores.reduce((best, score, i) => (score > scores[best]! ? i : best), 0);
}

function scoresOf(attempts: readonly Attempt[], weight: number): Float32Array {
  return Float32Array.from(
    attempts,
    ({ score, candidate }) => weight * (Math.log(score + 1e-30) + candidate.prior),
  );
}

function attempt(candidate: Candidate, readings: readonly Reading[]): Attempt {
  const clitic = candidate.reflexive.replace(/[()]/g, '');
  const isOptional = clitic !== candidate.reflexive;
  return readings
    .map((reading): Attempt => {
      const suits = reading.verb.clitic === clitic || (isOptional && !reading.verb.clitic);
      const chanceOfReading = reading.chance * (suits ? 1 : WRONG_CLITIC);
      const { score, slots } = fitOf(reading, candidate.slots, LIFT);
      return { candidate, reading, chanceOfReading, slots, score: chanceOfReading * score };
    })
    .reduce((a, b) => (b.score > a.score ? b : a));
}

function matchOf(
  { candidate, reading, slots, chanceOfReading }: Attempt,
  chance: number,
  [likeliest]: readonly Reading[],
): Match {
  // Each factor is held against the best that any frame could make of it.
  let account = chanceOfReading / likeliest!.chance;
  reading.members.forEach((member, i) => {
    const factor = candidate.slots[slots[i]!]?.welcome(member, reading) ?? outsideOf(member);
    account *= Math.min(1, factor / Math.max(member.asMember, 1 - member.asMember));
  });
  const silence = candidate.slots.reduce(
    (product, slot, i) => (slots.includes(i) ? product : product * slot.silence),
    1,
  );
  const isPoor = account < EXPLAINED.account || account * silence < EXPLAINED.likelihood;
  const fit = isPoor
    ? 'unexplained'
    : account * silence >= SURE.likelihood && chance >= SURE.chance
      ? 'sure'
      : 'doubtful';
  const functors = slots.map((slot) => candidate.slots[slot]?.functor);
  return { frame: candidate.frame, fit, chance, account, reading, functors };
}
