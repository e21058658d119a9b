import { byCount, groupBy, increase, sum } from '../../../common/collections';
import { keyOfFrame, TIME, type Frame } from '../../../frames/frame';
import type { Attestation } from '../../../frames/observe';
import { thinned } from '../../../frames/weight';
import { assignmentsOf, confirmedIn, keyOfOccurrence } from '../../editing/assignments';
import { isCorpusError, type Entry, type ValencySlot } from '../../entries/entry';
import { FUNCTORS, isActant, PHRASAL } from '../../entries/functors';
import type { Reason } from './reason';
import { formOfSubject } from '../clause';
import { matcherFor, type Evidence } from '../matching/coverage';
import { chancesOfFunctors, likeliestFunctors, readingInLightOf } from './label';
import { Matcher } from '../matching/match';
import type { Model } from '../model';
import type { Reading } from '../reading';
import { reasonForClitic, reasonsFor, SAMPLE, type Seen } from './reasons';
import { chanceOf, FUNCTOR_OF, roleInFrame, ROLES, rolesOf } from '../roles';
import { sightingOf, slotFrom } from '../drafting/sightings';

export interface Suggestion {
  /** As it would stand in the entry. */
  readonly slot: ValencySlot;
  /** The share of the occurrences that are expected to have its functor. */
  readonly score: number;
  readonly reasons: readonly Reason[];
}

export interface SlotSuggestions {
  readonly observed: string;
  /** The best first. Empty for a clitic that is no object. */
  readonly ranked: readonly Suggestion[];
  /** Why there is none. */
  readonly instead?: Reason | undefined;
}

export interface FrameSuggestions {
  readonly reflexive: Entry['reflexive'];
  /** For a frame in which no slot is given to the actor. */
  readonly actor: ValencySlot;
  readonly slots: readonly SlotSuggestions[];
}

export interface KnownFrames {
  readonly entries: readonly Entry[];
  readonly reference: readonly Entry[];
}

const OFFERED = 3;
/** Keeps the functors that are all but impossible in a sensible order. */
const BY_FORM = 1e-4;

/** Ranked functors for each slot of an observed frame, from the active occurrences that have exactly it. */
export function suggestFunctors(
  model: Model,
  evidence: Evidence,
  frame: Frame,
  known: KnownFrames,
): FrameSuggestions {
  const judged = judgedIn(model, evidence, frame, known);
  const ways = new Map<string, number>();
  for (const { reading, weight } of judged) increase(ways, wayOf(reading), weight);
  const way = byCount(ways)[0]?.[0];
  // The frame is offered for one headword, so all its occurrences are read that way.
  const uses = judged.map((each) =>
    wayOf(each.reading) === way
      ? each
      : {
          ...each,
          match: undefined,
          reading:
            evidence.readingsAt(each.index).find((reading) => wayOf(reading) === way) ??
            each.reading,
        },
  );
  const seenBySlot = frame.map((slot, i) =>
    uses.flatMap((use): Seen | [] => {
      const own = use.reading.members.filter(
        ({ complement }) => complement.slot === slot && !complement.droppedBy,
      );
      const member = own[i - frame.indexOf(slot)];
      return member
        ? { ...use, member, functor: use.match?.functors[use.reading.members.indexOf(member)] }
        : [];
    }),
  );
  const pooled = seenBySlot.map((seen, i) => ({ roles: pooledRoles(seen, frame[i]!, model) }));
  const filled = pooled.filter((_, i) => seenBySlot[i]!.length > 0);
  const chosen = likeliestFunctors(filled);

  const slots = frame.map((observed, i): SlotSuggestions => {
    const seen = seenBySlot[i]!;
    if (seen.length === 0)
      return {
        observed,
        ranked: [],
        instead: reasonForClitic(observed, uses[0]?.reading, evidence),
      };
    const { roles } = pooled[i]!;
    const chances = chancesOfFunctors(roles);
    const total = sum(chances.values());
    const best = chosen[filled.indexOf(pooled[i]!)]!;
    const functors = [...new Set([best, ...byCount(chances).map(([functor]) => functor)])].filter(
      (functor) => FUNCTORS.has(functor),
    );
    const ranked = functors.slice(0, OFFERED).map((functor) => ({
      slot: slotFor(functor, seen, roles, model),
      score: (chances.get(functor) ?? 0) / total,
      reasons: reasonsFor({
        functor,
        rival: functors.find((each) => each !== functor),
        seen,
        model,
        evidence,
      }),
    }));
    return { observed, ranked };
  });
  return {
    reflexive: uses[0]?.reading.verb.clitic ?? '',
    actor: { functor: 'ACT', type: 'obl', forms: [formOfSubject(model.language)] },
    slots,
  };
}

const wayOf = ({ verb, passive }: Reading) => `${verb.clitic} ${String(passive)}`;

/** The user's confirmed frames have their say first, and failing those the reference's. */
function judgedIn(
  model: Model,
  evidence: Evidence,
  frame: Frame,
  { entries, reference }: KnownFrames,
) {
  const key = keyOfFrame(frame);
  const own = matcherFor(model, confirmedIn(entries), evidence);
  const ofReference = new Matcher(model, confirmedIn(reference));
  const byHand = assignmentsOf(entries);
  const hasFrame = (each: Attestation) => !each.passive && keyOfFrame(each.frame) === key;
  const all = thinned(evidence.attestations, SAMPLE, hasFrame).map(
    ({ index, weight, isSample }) => {
      const [attestation, readings] = [evidence.attestations[index]!, evidence.readingsAt(index)];
      const assigned = byHand.get(keyOfOccurrence(attestation)) ?? '';
      const matches = [
        own.matchTo(assigned, readings),
        own.match(readings),
        ofReference.match(readings),
      ];
      const match = matches.find((each) => each && each.fit !== 'unexplained');
      const isReference = match !== undefined && match === matches[2];
      return {
        index,
        match,
        isReference,
        reading: readingInLightOf(match, readings),
        weight,
        isSample,
        isError: isCorpusError(assigned),
      };
    },
  );
  return groupBy(all, ({ isError }) => isError).get(false) ?? all;
}

function pooledRoles(seen: readonly Seen[], slot: string, { language }: Model): number[] {
  const { shares } = language.priorOf(slot);
  const roles = Array.from(ROLES, (role) => BY_FORM * (shares.get(role) ?? 0));
  const total = sum(seen.map(({ weight }) => weight));
  for (const { member, weight } of seen) {
    for (let role = 0; role < FUNCTOR_OF.length; role++)
      roles[role]! += (member.roles[role]! * weight) / total;
  }
  return roles;
}

function slotFor(
  functor: string,
  seen: readonly Seen[],
  roles: number[],
  { language }: Model,
): ValencySlot {
  const sightings = seen.map(({ member, reading, weight }) =>
    sightingOf(
      member,
      functor,
      { reading, weight: weight * (chanceOf(member.roles, rolesOf(functor)) + 1e-6) },
      language,
    ),
  );
  if (isActant(functor) || (PHRASAL.includes(functor) && seen[0]!.member.complement.lemma))
    return slotFrom(sightings, 1, language);
  const [free, bound] = [rolesOf(functor)[0]!, roleInFrame(functor)!];
  const { shape, form, complement } = seen[0]!.member;
  // A place, a time or an adverb can be put in any way that suits its functor.
  const isAnyForm = bound !== free || shape === 'adverb' || complement.slot === TIME;
  return {
    functor,
    type: roles[bound]! > roles[free]! ? 'obl' : 'typ',
    forms: isAnyForm ? [] : [form],
  };
}
