import { groupBy, sum } from '../../../common/collections';
import type { Entry, ValencyFrame } from '../../entries/entry';
import { keyOfLexeme } from '../../entries/lexeme';
import { isRuleForGroup } from '../../entries/rules';
import { expectationsOf, GUESSED, WRITTEN, type Expectation } from '../expectations';
import { fitOf, outsideOf } from './fit';
import type { Model } from '../model';
import type { Reading } from '../reading';
import { cuesOfSense, safestCuesOfSense } from './sense-cues';
import { addScores, learn, toChances, type Schooling, type Weights } from '../learning/weights';
import { rulesMetBy } from '../word-groups';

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
  /** The frame's rule that decided it, if one did. */
  readonly rule?: string;
}

/** The readings of an occurrence, and the id of the frame that a person gave it. */
export type Assigned = readonly [readings: readonly Reading[], frame: string];

interface Candidate {
  readonly frame: ValencyFrame;
  /** The headwords that have it. */
  readonly entries: readonly Entry[];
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
/** How often a unit that is limited to one lemma is found with its partner. */
const WRONG_LEMMA = 1e-9;
/** Powers of a frame's number and of its variants of form, in its odds. */
const PRIOR = { number: -0.1, variants: 0.3 };
/** Beside what assigned sentences teach, the fit of the slots counts this much. */
const BESIDE_SENSES = 0.6;
const SCHOOLING: Schooling = { rounds: 6, rate: 0.3, caution: 0.3 };

/** Against a sentence that a person has assigned, one that merely stays where its slots put it. */
const UNTOUCHED = 0.15;

/** A rule for *dát* leaves alone what is all but surely *dát si*. */
const LEAST_FOR_RULE = 0.1;

/** A fit is sure from this likelihood on, if the frame also has this chance against the others. */
const SURE = { likelihood: 0.4, chance: 0.75 };
/** Below either, the occurrence is unexplained. */
const EXPLAINED = { account: 0.2, likelihood: 0.05 };

/** Finds, among the frames of one lemma or of its family, the one under which an occurrence is likeliest. */
export class Matcher {
  private readonly candidates: readonly Candidate[];

  constructor(
    private readonly model: Model,
    entries: readonly Entry[],
    /** From `learnSenses`, for the same frames. */
    private readonly senses?: Weights,
  ) {
    const copies = entries
      .filter(({ partOfSpeech }) => partOfSpeech === 'verb')
      .flatMap((entry) => entry.frames.map((frame, index) => ({ entry, frame, index })));
    const units = groupBy(copies, ({ entry, frame }) => `${keyOfLexeme(entry)} ${frame.id}`);
    this.candidates = [...units.values()].map((same) => {
      const { frame, index } = same[0]!;
      const trust = frame.status === 'draft' ? GUESSED : WRITTEN;
      return {
        frame,
        entries: same.map(({ entry }) => entry),
        slots: expectationsOf(frame.slots, model.language, trust),
        prior: priorOf(frame, index),
      };
    });
  }

  /** Undefined only if there is no frame. */
  match(readings: readonly Reading[]): Match | undefined {
    if (this.candidates.length === 0) return undefined;
    const attempts = this.candidates.map((candidate) => attempt(candidate, readings));
    const ruled = this.byRule(attempts, readings);
    if (ruled) return ruled;
    const scores = scoresOf(attempts, this.senses ? BESIDE_SENSES : 1);
    const bySlots = attempts[indexOfBest(scores)]!;
    if (this.senses) addScores(this.senses, cuesOfSense(readings[0]!, this.model), scores);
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

  /**
   * What tells the frames apart, beyond their slots. Undefined if nothing was assigned to them.
   * Some `untouched` occurrences hold their ground, or one assigned sentence would draw all after it.
   */
  learnSenses(
    assigned: readonly Assigned[],
    untouched: readonly (readonly Reading[])[] = [],
  ): Weights | undefined {
    const cuesOf = untouched.length > 0 ? safestCuesOfSense : cuesOfSense;
    const lessonOf = (readings: readonly Reading[], id: string | undefined) => {
      const attempts = this.candidates.map((candidate) => attempt(candidate, readings));
      const start = scoresOf(attempts, BESIDE_SENSES);
      const decided = id ?? this.byRule(attempts, readings)?.frame.id;
      // Parted entries may have frames with one id.
      const right =
        decided === undefined
          ? [indexOfBest(start)]
          : this.candidates.flatMap(({ frame }, i) => (frame.id === decided ? i : []));
      const weight = id === undefined ? UNTOUCHED : 1;
      return right.length === 0
        ? []
        : { cues: cuesOf(readings[0]!, this.model), start, right, weight };
    };
    const lessons = assigned.flatMap(([readings, id]) => lessonOf(readings, id));
    if (lessons.length === 0) return undefined;
    return learn(
      [...lessons, ...untouched.flatMap((each) => lessonOf(each, undefined))],
      SCHOOLING,
    );
  }

  /** A rule for the very word goes before one for its group. */
  private byRule(attempts: readonly Attempt[], readings: readonly Reading[]): Match | undefined {
    const met = attempts.flatMap((each) => {
      const { frame, entries } = each.candidate;
      if (!frame.rules || suitability(entries, each.reading) < 1) return [];
      const rules = rulesMetBy(each.reading, this.model.language);
      const rank = rules.findIndex((rule) => frame.rules!.includes(rule));
      return rank < 0 || each.reading.chance < LEAST_FOR_RULE ? [] : { each, rule: rules[rank]! };
    });
    const ofGroup = ({ rule }: { rule: string }) => Number(isRuleForGroup(rule));
    const [best] = met.sort((a, b) => ofGroup(a) - ofGroup(b) || b.each.score - a.each.score);
    return best && { ...matchOf(best.each, 1, readings), fit: 'sure', rule: best.rule };
  }
}

/** Lexicographers put common senses first, and find more forms for them. */
function priorOf({ slots }: ValencyFrame, index: number): number {
  const variants = sum(slots.map(({ forms }) => Math.max(0, forms.length - 1)));
  return PRIOR.variants * Math.log1p(variants) + PRIOR.number * Math.log1p(index);
}

function indexOfBest(scores: number[]): number {
  return scores.reduce((best, score, i) => (score > scores[best]! ? i : best), 0);
}

function scoresOf(attempts: readonly Attempt[], weight: number): number[] {
  return Array.from(
    attempts,
    ({ score, candidate }) => weight * (Math.log(score + 1e-30) + candidate.prior),
  );
}

/** 1 if the verb, read this way, is one of these headwords. */
function suitability(entries: readonly Entry[], { verb }: Reading): number {
  const own = entries.filter(({ lemma }) => lemma === verb.lemma);
  const suits = ({ reflexive }: Entry) =>
    reflexive === verb.clitic || (reflexive.startsWith('(') && reflexive.includes(verb.clitic));
  return own.length === 0 ? WRONG_LEMMA : own.some(suits) ? 1 : WRONG_CLITIC;
}

function attempt(candidate: Candidate, readings: readonly Reading[]): Attempt {
  return readings
    .map((reading): Attempt => {
      const chanceOfReading = reading.chance * suitability(candidate.entries, reading);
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
