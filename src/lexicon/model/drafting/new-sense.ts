import { byCount, countEach } from '../../../common/collections';
import { frameFromKey, keyOfFrame } from '../../../frames/frame';
import type { Entry, ValencyFrame, ValencySlot } from '../../entries/entry';
import { PHRASAL } from '../../entries/functors';
import { wellFormed } from '../../entries/well-formed';
import type { Evidence } from '../matching/coverage';
import type { Model } from '../model';
import { completed } from './draft';
import { suggestFunctors, type Suggestion } from '../suggesting/suggest';

export interface NewSense {
  readonly reflexive: Entry['reflexive'];
  readonly slots: readonly ValencySlot[];
}

/** Below this chance, a functor is only the least bad of many. */
const LEAST_SCORE = 0.4;

const isCredible = ({ score }: Suggestion) => score >= LEAST_SCORE;

/**
 * The frame for sentences that a person takes out of `parent`. It is the parent's again if they
 * show some of its members and no other, since it is then their meaning that differs and not their form.
 */
export function senseOf(model: Model, evidence: Evidence, parent?: ValencyFrame): NewSense {
  const { attestations } = evidence;
  const active = attestations.filter(({ passive }) => !passive);
  const [observed] = byCount(countEach(active.map(({ frame }) => keyOfFrame(frame))));
  const suggested = suggestFunctors(model, evidence, frameFromKey(observed?.[0] ?? ''), {
    entries: [],
    reference: [],
  });
  const { reflexive, actor } = suggested;
  const members = suggested.slots.flatMap(({ ranked: [best] }) =>
    best && best.slot.type !== 'typ' && isCredible(best) ? best.slot : [],
  );
  const isKnown = ({ functor, forms }: ValencySlot) =>
    !PHRASAL.includes(functor) &&
    parent?.slots.some(
      (slot) => slot.functor === functor && forms.every((form) => slot.forms.includes(form)),
    );
  const isPhrasal = parent?.slots.some(({ functor }) => PHRASAL.includes(functor));
  const hasObject = members.some(({ functor }) => functor !== 'ACT');
  if (parent && !isPhrasal && hasObject && members.every(isKnown))
    return { reflexive, slots: parent.slots };
  const verb = { lemma: attestations[0]!.verb, clitic: reflexive };
  return { reflexive, slots: completed(wellFormed(members, actor), verb, model.language) };
}
