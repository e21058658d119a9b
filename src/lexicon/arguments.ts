import { groupBy, sum } from '../common/collections';
import { frameOf, spellSlot, TIME } from '../frames/frame';
import { Hierarchy } from '../frames/hierarchy';
import type { Occurrence } from '../frames/observe';
import { sampleOf, totalOf, weightOf } from '../frames/weight';
import { governs, isIntransitive, isListed } from '../languages/cs/government';
import { FILLERS, VERBS } from '../languages/cs/word-classes';
import { logLikelihoodRatio, type FormTable } from './association';
import { SPATIAL } from './functors';
import { actantShare, priorOf } from './priors';
import { countedClause, isLabelled } from './voice';
import { weigh, type Clause, type Member } from './weigh';

/** A way to tell arguments from adjuncts. */
export type Method =
  | { readonly name: 'combined' }
  | { readonly name: 'llr'; readonly threshold: number }
  | { readonly name: 'frequency'; readonly percent: number }
  | { readonly name: 'expansion'; readonly n: number; readonly p: number };

/** Each with the settings that did best on the training treebanks. */
export const METHODS = {
  combined: { name: 'combined' },
  llr: { name: 'llr', threshold: 0 },
  frequency: { name: 'frequency', percent: 10 },
  expansion: { name: 'expansion', n: 2, p: 15 },
} as const satisfies Record<string, Method>;

export interface SlotEvidence {
  readonly slot: string;
  /** Of the verb's occurrences, those that have it. */
  readonly count: number;
  readonly share: number;
  /** Of those, the ones where the tree makes it a subject or an object. */
  readonly labelled: number;
  readonly llr: number;
  /** By the combined method: the odds that it is an actant, as a natural logarithm. */
  readonly logOdds: number;
  readonly isArgument: boolean;
}

const SAMPLE = 50;
/** Among millions of occurrences, slips alone label every form. Labels count as if among this many. */
const MOST_OCCURRENCES = 1000;
/** The log odds that knowledge of government adds or takes away. */
const KNOWN = { listed: 3, dative: 1.5, unlisted: -1, excluded: -3 };
const CZECH_INFINITIVE = /(t|ci)$/;
const PREPOSITIONAL = /^(?!jako|ADJ).+#[2-7]$/;
/** Forms that the noun of a compound predicate hands over to its verb: *mít vliv na*, *mít strach z*. */
const NOUN_COMPLEMENT = /^(na#4|o#[46]|k#3|s#7|z#2|od#2|pro#4|proti#3|nad#7|před#7)$/;
/** A place or a direction that is strongly tied to the verb, and this frequent, is obligatory. */
const PLACE_SHARE = 0.4;
/** Genitives this rare among accusatives are those of quantity and negation, which any object has. */
const STRAY_GENITIVES = 0.34;
/** The critical value of χ² at the 0.1 % level. */
const STRONG_TIE = 10.83;
/** Adverbs, calls, comparisons, and what can only be a slip: no case, or a nominative after *o*. */
const NEVER_ARGUMENTS = /#(Db|TT|5|X)$|^než|^(?!jako|ADJ).+#1$/;

/** The verdict on each slot seen with one verb, its reflexive uses included. The commonest first. */
export function judgeSlots(
  occurrences: readonly Occurrence[],
  table: FormTable,
  method: Method = METHODS.combined,
): SlotEvidence[] {
  return judgeClauses(occurrences.map(countedClause), table, method);
}

export function judgeClauses(
  clauses: readonly Clause[],
  table: FormTable,
  method: Method,
): SlotEvidence[] {
  const sightings = clauses.flatMap((clause) =>
    [...groupBy(clause.members, ({ slot }) => slot).values()].map((members) => ({
      clause,
      member: members.find(isLabelled) ?? members[0]!,
      weight: clause.weight,
    })),
  );
  const bySlot = groupBy(sightings, ({ member }) => member.slot);
  const total = totalOf(clauses);
  const scale = Math.min(1, MOST_OCCURRENCES / total);
  const labelsOf = (slot: string) =>
    totalOf(bySlot.get(slot)!.filter(({ member }) => isLabelled(member)));
  const governed = [...bySlot.keys()].filter(
    (slot) => slot !== '#1' && scale * labelsOf(slot) >= 1,
  );
  const verb = clauses[0]?.verb ?? '';
  const otherVerbs = table.total - (table.verbs.get(verb) ?? 0);
  const expanded = method.name === 'expansion' ? expandedSlots(clauses, method) : new Set<string>();

  const judged = [...bySlot].map(([slot, seen]): SlotEvidence => {
    const count = totalOf(seen);
    const elsewhere = (table.slots.get(slot) ?? 0) - (table.pairs.get(`${verb}\t${slot}`) ?? 0);
    const counts = {
      slot,
      count,
      share: count / total,
      labelled: labelsOf(slot),
      llr: logLikelihoodRatio(count, total, elsewhere, otherVerbs),
    };
    const sample = sampleOf(seen, SAMPLE);
    const suggested = sum(
      [...groupBy(sample, (each) => each)].map(
        ([{ clause, member }, { length }]) =>
          length * actantShare(weigh(clause, member, {}).shares),
      ),
    );
    const known = Math.max(...sample.map(({ clause, member }) => knownLogOdds(clause, member)));
    const scaled = { ...counts, labelled: scale * counts.labelled };
    const logOdds = known + actantLogOdds(scaled, suggested / sample.length, governed.length);
    const isStrayGenitive =
      slot === '#2' &&
      known <= 0 &&
      count < STRAY_GENITIVES * totalOf(bySlot.get('#4') ?? []) &&
      counts.llr < STRONG_TIE;
    const isPlace = counts.llr >= STRONG_TIE && counts.share >= PLACE_SHARE && count > 2;
    const verdicts = {
      combined: !isStrayGenitive && (logOdds > 0 || (isPlace && isSpatial(slot))),
      llr: method.name === 'llr' && counts.llr >= method.threshold,
      frequency: method.name === 'frequency' && 100 * counts.share >= method.percent,
      expansion: expanded.has(slot),
    };
    const isPossible = slot !== TIME && !NEVER_ARGUMENTS.test(slot);
    return {
      ...counts,
      logOdds,
      isArgument: slot === '#1' || (isPossible && verdicts[method.name]),
    };
  });
  return judged.sort((a, b) => b.count - a.count || (a.slot < b.slot ? -1 : 1));
}

/** *Dát na stůl* is not *dát na radu*, whatever the verb may govern. */
export function namesPlace(member: Member): boolean {
  return !isLabelled(member) && FILLERS.place.has(member.lemma) && isSpatial(member.slot);
}

/** What is known of Czech government, for or against this member being an actant. */
function knownLogOdds({ verb, reflexive, members }: Clause, member: Member): number {
  const { slot, lemma } = member;
  if (namesPlace(member)) return 0;
  if (governs(verb, reflexive, spellSlot(slot, 'vallex'))) return KNOWN.listed;
  if (!CZECH_INFINITIVE.test(verb)) return 0;
  if (slot === '#4') return isIntransitive(verb, reflexive) ? KNOWN.excluded : 0;
  // A free dative is most often *si*.
  if (slot === '#3') return lemma === 'se' ? 0 : KNOWN.dative;
  // So few verbs govern these that the list has nearly all of them.
  if (slot === '#2' || slot === '#7') return KNOWN.excluded;
  const isCompound =
    reflexive !== 'se' &&
    VERBS.light.has(verb) &&
    members.some((each) => each.slot === '#4' && FILLERS.predicative.has(each.lemma));
  if (isCompound && NOUN_COMPLEMENT.test(slot)) return KNOWN.listed;
  return PREPOSITIONAL.test(slot) && isListed(verb, reflexive) ? KNOWN.unlisted : 0;
}

function isSpatial(slot: string): boolean {
  return sum(SPATIAL.map((functor) => priorOf(slot).shares.get(functor) ?? 0)) >= 0.25;
}

function expandedSlots(clauses: readonly Clause[], { n, p }: { n: number; p: number }) {
  const hierarchy = new Hierarchy(
    clauses.map((clause) => ({
      frame: frameOf(clause.members.map(({ slot }) => slot)),
      count: weightOf(clause),
    })),
  );
  return new Set(hierarchy.expand(n, p).flatMap(({ frame }) => frame));
}

/**
 * Adds up the witnesses: the suggested functors, the trees' labels, the tie to this verb, and how
 * many other forms the verb governs, since a verb with many senses is likely to have one more.
 */
function actantLogOdds(
  { count, share, labelled, llr }: Omit<SlotEvidence, 'logOdds' | 'isArgument'>,
  suggested: number,
  governed: number,
): number {
  const bounded = Math.min(0.97, Math.max(0.003, suggested));
  // G² overrates a single sighting of a rare form, and grows without limit with the corpus.
  const tie = Math.min(count > 1 ? 4 : 1, Math.log1p(Math.max(0, llr)));
  return (
    -0.8 +
    0.6 * Math.log(bounded / (1 - bounded)) +
    1.3 * Math.log1p(labelled) +
    0.3 * tie +
    (count > 2 ? share : 0) +
    0.35 * Math.log1p(governed)
  );
}
