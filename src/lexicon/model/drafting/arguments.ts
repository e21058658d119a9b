import { groupBy, sum } from '../../../common/collections';
import { frameOf, TIME } from '../../../frames/frame';
import { Hierarchy } from '../../../frames/hierarchy';
import { totalOf, weightOf } from '../../../frames/weight';
import { logLikelihoodRatio } from './association';
import type { Method } from './methods';
import { isSubject } from '../clause';
import type { Model } from '../model';
import { withRoles, type JudgedMember, type Reading } from '../reading';
import { MEMBER_ROLES } from '../roles';

export interface SlotEvidence {
  readonly slot: string;
  /** Of the verb's occurrences, those that have it. */
  readonly count: number;
  readonly share: number;
  readonly llr: number;
  readonly isArgument: boolean;
  /** Their indexes among the readings. */
  readonly examples: readonly number[];
}

/** As in the observed frame, but for a passive's subject and a clitic object, which are objects. */
function slotOf({ slot, complement }: JudgedMember): string {
  return complement.timeForm ? TIME : slot;
}

/** The verdict on each slot seen with one verb, from one reading of each occurrence. The commonest first. */
export function judgeSlots(
  readings: readonly Reading[],
  model: Model,
  method: Method,
): SlotEvidence[] {
  const clauses = readings.map(({ members, occurrence }) => ({
    members: members.filter(({ complement }) => !complement.droppedBy),
    weight: weightOf(occurrence),
  }));
  const sightings = clauses.flatMap(({ members, weight }, index) =>
    [...groupBy(members, slotOf)].map(([slot, [member]]) => ({
      slot,
      member: member!,
      weight,
      index,
    })),
  );
  const total = totalOf(clauses);
  const active = readings.map(({ occurrence }) => occurrence).filter(({ passive }) => !passive);
  const { corpus } = model.knowledge;
  const otherVerbs = (corpus?.total ?? 0) - totalOf(active);
  const expanded =
    method.name === 'expansion'
      ? new Hierarchy(
          clauses.map(({ members, weight }) => ({
            frame: frameOf(members.map(slotOf)),
            count: weight,
          })),
        )
          .expand(method.n, method.p)
          .flatMap(({ frame }) => frame)
      : [];

  const judged = [...groupBy(sightings, ({ slot }) => slot)].map(([slot, seen]): SlotEvidence => {
    const count = totalOf(seen);
    const own = totalOf(
      seen.filter(
        ({ index }) =>
          !readings[index]!.occurrence.passive && readings[index]!.occurrence.frame.includes(slot),
      ),
    );
    const llr = logLikelihoodRatio(
      count,
      total,
      (corpus?.slots.get(slot) ?? own) - own,
      otherVerbs,
    );
    const canBeCounted = slot !== TIME && seen[0]!.member.shape !== 'adverb';
    const isArgument = {
      combined: sum(seen.map(({ member, weight }) => weight * member.asMember)) >= count / 2,
      llr: method.name === 'llr' && canBeCounted && llr >= method.threshold,
      frequency:
        method.name === 'frequency' && canBeCounted && 100 * count >= method.percent * total,
      expansion: canBeCounted && expanded.includes(slot),
    }[method.name];
    const examples = seen.map(({ index }) => index);
    return {
      slot,
      count,
      share: count / total,
      llr,
      isArgument: isArgument || slot === model.language.subject,
      examples,
    };
  });
  return judged.sort((a, b) => b.count - a.count || (a.slot < b.slot ? -1 : 1));
}

/** Leaves a functor to a member that the model takes for nothing but an adjunct, or the reverse. */
const LEAST_CHANCE = 1e-7;

/** The reading where exactly these slots are arguments. The model still chooses their functors. */
export function withArguments(reading: Reading, slots: ReadonlySet<string>): Reading {
  const members = reading.members.map((member) => {
    const isArgument = isSubject(member) || slots.has(slotOf(member));
    const scores = member.roles.map((chance, role) =>
      MEMBER_ROLES.includes(role) === isArgument ? Math.log(chance + LEAST_CHANCE) : -Infinity,
    );
    return withRoles(member, scores);
  });
  return { ...reading, members };
}
