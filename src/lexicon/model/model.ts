import { getOrAdd } from '../../common/collections';
import type { Occurrence } from '../../frames/observe';
import { VERB } from '../../frames/traits';
import { sampleOf } from '../../frames/weight';
import type { ValencyLanguage } from '../../languages/valency';
import { readMeanings } from '../government/government-reader';
import type { Meanings } from '../government/government-table';
import { complementsIn, memberOf, type Clause, type Member } from './clause';
import type { CorpusUsage } from './learning/corpus-usage';
import { CueReader, cuesOfTreebank, headsOf } from './cues';
import { withRoles, type JudgedMember, type Reading } from './reading';
import { HEADWORD, PASSIVE, type ByRole } from './roles';
import { factsInCorpus, usageOfVerb, type VerbUsage } from './learning/verb-usage';
import { addScores, toChances, type Cues, type Weights } from './learning/weights';
import { readWeights, type ShippedWeights } from './learning/weights-text';

/** What has been learned beyond the shipped weights. It is plain data. */
export interface Knowledge {
  /** The rows of a table of government that stands in for the built-in one. */
  readonly meanings?: Meanings | undefined;
  readonly corpus?: CorpusUsage | undefined;
  /** For each verb that has been studied. */
  readonly verbs?: Map<string, VerbUsage> | undefined;
  /** From people's decisions. Each layer corrects those before it. */
  readonly taught?: readonly Weights[] | undefined;
}

/** Members of a clause, each with its `scoresAlone`. */
interface Scored {
  readonly clause: Clause;
  readonly members: readonly Member[];
  readonly firstScores: readonly ByRole[];
}

/** An occurrence in each way that it can be read. Without a clitic there is only the plain one. */
type Weighed = { plain: Scored } & Partial<Record<'clitic' | 'reflexive' | 'passive', Scored>>;

/** Enough occurrences to show how a verb behaves. */
const SAMPLE = 100;
/** No reading of a clitic is ever ruled out, since a frame may yet speak for it. */
const LEAST_CHANCE = 0.002;

const shippedOf = new WeakMap<ValencyLanguage, { weights: ShippedWeights; meanings: Meanings }>();

function shippedWith(language: ValencyLanguage) {
  return getOrAdd(shippedOf, language, () => ({
    weights: readWeights(language.weights),
    meanings: readMeanings(language.meanings, language)!,
  }));
}

/** Tells how likely each word under a verb is to have each role. */
export class Model {
  /** The sample of the verb that was studied last, which is usually the next to be read. */
  private sample = new Map<Occurrence, Weighed>();

  constructor(
    readonly language: ValencyLanguage,
    readonly knowledge: Knowledge = {},
    readonly shipped = shippedWith(language).weights,
    readonly cues = new CueReader(language, knowledge.meanings ?? shippedWith(language).meanings),
  ) {}

  knowing(more: Knowledge): Model {
    const cues = 'meanings' in more ? undefined : this.cues;
    return new Model(this.language, { ...this.knowledge, ...more }, this.shipped, cues);
  }

  /** Takes in how one verb behaves in the corpus, from all its occurrences. */
  study(occurrences: readonly Occurrence[]): void {
    const { corpus, verbs } = this.knowledge;
    const verb = occurrences[0]?.verb;
    if (!corpus || !verbs || verb === undefined || verbs.has(verb)) return;
    const sampled = sampleOf(occurrences, SAMPLE);
    this.sample = new Map(sampled.map((each) => [each, this.weigh(each)]));
    const sample = sampled.map((each) =>
      this.readingsFrom(this.sample.get(each)!, ({ firstScores }, i) => firstScores[i]!.slice()),
    );
    verbs.set(verb, usageOfVerb(occurrences, sample, corpus, this.language));
  }

  /** By the sentence and the lists. */
  scoresAlone(clause: Clause, member: Member): ByRole {
    const { start, cues } = this.cues.read(clause, member);
    addScores(this.shipped.alone, cues, start);
    const isTrusted = (clause.occurrence.traits ?? 0) & VERB.trusted;
    if (isTrusted) addScores(this.shipped.inTreebank, cuesOfTreebank(clause, member), start);
    return start;
  }

  /** By all that is known. */
  scoresOf(clause: Clause, member: Member, scores = this.scoresAlone(clause, member)): ByRole {
    const inCorpus = this.cuesInCorpus(clause, member);
    if (inCorpus) addScores(this.shipped.inCorpus, inCorpus, scores);
    const { taught = [] } = this.knowledge;
    const ofWords = taught.length > 0 ? this.cues.cuesOfWords(clause, member) : undefined;
    for (const layer of taught) addScores(layer, ofWords!, scores);
    return scores;
  }

  /** Undefined unless the verb has been studied. */
  cuesInCorpus(clause: Clause, member: Member): Cues | undefined {
    const { corpus, verbs } = this.knowledge;
    const usage = verbs?.get(clause.verb.lemma);
    if (!corpus || !usage) return undefined;
    const kinds = this.cues.kindsOf(member.complement.lemma);
    return { heads: headsOf(member), facts: factsInCorpus(clause, member, kinds, usage, corpus) };
  }

  /** The occurrence as it stands, with any clitic among its members. */
  clauseOf(occurrence: Occurrence): Clause {
    const { verb: lemma, passive } = occurrence;
    const members = complementsIn(occurrence).map((each) => memberOf(each, passive, this.language));
    return { occurrence, verb: { lemma, clitic: '' }, passive, members };
  }

  /** One, unless a clitic leaves a choice. The likeliest first. */
  readingsOf(occurrence: Occurrence): Reading[] {
    return this.readingsFrom(
      this.sample.get(occurrence) ?? this.weigh(occurrence),
      ({ clause, members, firstScores }, i) =>
        this.scoresOf(clause, members[i]!, firstScores[i]!.slice()),
    );
  }

  private weigh(occurrence: Occurrence): Weighed {
    const scored = (clause: Clause, members = clause.members) => ({
      clause,
      members,
      firstScores: members.map((member) => this.scoresAlone(clause, member)),
    });
    const whole = this.clauseOf(occurrence);
    const clitic = cliticOf(whole, this.language);
    if (!clitic) return { plain: scored(whole) };
    const ways = this.waysToRead(whole, clitic);
    return {
      plain: scored(ways.plain),
      clitic: scored(whole, [clitic]),
      reflexive: scored(ways.reflexive),
      passive: clitic.slot === this.language.passiveClitic ? scored(ways.passive) : undefined,
    };
  }

  private readingsFrom(
    { plain, clitic, reflexive, passive }: Weighed,
    scoresOf: (way: Scored, member: number) => ByRole,
  ): Reading[] {
    const judged = (way: Scored, chance: number, more: JudgedMember[] = []): Reading => {
      const { occurrence, verb, passive } = way.clause;
      const members = way.members.map((member, i) => withRoles(member, scoresOf(way, i)));
      members.push(...more);
      return { occurrence, verb, passive, chance: Math.max(chance, LEAST_CHANCE), members };
    };
    if (!clitic) return [judged(plain, 1)];

    const scores = scoresOf(clitic, 0);
    const chances = toChances(scores.slice());
    scores[HEADWORD] = scores[PASSIVE] = -Infinity;
    const { complement, slot } = clitic.members[0]!;
    const object = memberOf(
      { ...complement, slot: this.language.clitics.get(slot)! },
      false,
      this.language,
    );
    return [
      judged(reflexive!, chances[HEADWORD]!),
      ...(passive ? [judged(passive, chances[PASSIVE]!)] : []),
      judged(plain, 1 - chances[HEADWORD]! - chances[PASSIVE]!, [
        withRoles({ ...object, complement, shape: 'clitic' }, scores),
      ]),
    ].sort((a, b) => b.chance - a.chance);
  }

  /** The other members, where the clitic is part of the verb, marks a passive, or is an object. */
  waysToRead(whole: Clause, clitic: Member): Record<'reflexive' | 'passive' | 'plain', Clause> {
    const members = whole.members.filter(({ shape }) => shape !== 'clitic');
    const turned = members.map(({ complement }) => memberOf(complement, true, this.language));
    return {
      reflexive: { ...whole, verb: { ...whole.verb, clitic: clitic.slot }, members },
      passive: { ...whole, passive: true, members: turned },
      plain: { ...whole, members },
    };
  }
}

/** Of two clitics, one is another verb's. */
export function cliticOf(
  { members }: Clause,
  { passiveClitic }: ValencyLanguage,
): Member | undefined {
  return (
    members.find(({ slot }) => slot === passiveClitic) ??
    members.find(({ shape }) => shape === 'clitic')
  );
}
