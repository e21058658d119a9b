import { groupBy, sum } from '../../common/collections';
import { totalOf } from '../../frames/weight';
import {
  senseIn,
  type Attribute,
  type Entry,
  type ValencyFrame,
  type ValencySlot,
} from '../entries/entry';
import { isActant } from '../entries/functors';
import type { ChosenFrame } from './drafting/choose-frames';
import { Matcher } from './matching/match';
import type { Model } from './model';
import type { Use } from './drafting/sightings';
import { thresholdOfSense } from './thresholds';

// How drafts give way to the frames that a reference dictionary or the user already has.

export type DraftedFrame = ChosenFrame & Partial<Pick<ValencyFrame, 'gloss' | 'idiom' | Attribute>>;

/** A frame is not drafted if existing ones account for its uses this fully. */
const ACCOUNTED_FOR = 0.75;

/** The reference's frames that the uses of one headword show. */
export function adoptedFrom(
  reference: readonly Entry[],
  uses: readonly Use[],
  model: Model,
): DraftedFrame[] {
  const { clitic } = uses[0]!.reading.verb;
  const entries = reference.filter(
    ({ reflexive }) =>
      reflexive.replace(/[()]/g, '') === clitic || (!clitic && reflexive.startsWith('(')),
  );
  if (entries.length === 0) return [];
  const matcher = new Matcher(model, entries);
  const byFrame = groupBy(uses, ({ reading }) => {
    const match = matcher.match([reading]);
    return match?.fit === 'unexplained' ? undefined : match?.frame;
  });
  const total = totalOf(uses);
  const least = Math.min(total / 2, thresholdOfSense(total));
  return [...byFrame].flatMap(([frame, own]) =>
    frame && totalOf(own) >= least ? { ...senseIn(frame), uses: own } : [],
  );
}

/** Those of the frames that say something which the entries do not. */
export function lackedBy(
  entries: readonly Entry[],
  frames: readonly DraftedFrame[],
  model: Model,
): DraftedFrame[] {
  const matcher = new Matcher(model, entries);
  return frames.filter(({ slots, uses }) => {
    const accounted = uses.map(({ reading, weight }) => {
      const match = matcher.match([reading]);
      return match && !demandsMore(match.frame.slots, slots) ? weight * match.account : 0;
    });
    return sum(accounted) < ACCOUNTED_FOR * totalOf(uses);
  });
}

/** *Dát kam* and *dát najevo* have room for an object, but do not stand for the verb with only that. */
function demandsMore(known: readonly ValencySlot[], drafted: readonly ValencySlot[]): boolean {
  return known.some(
    ({ functor, type, alternative }) =>
      type === 'obl' &&
      !alternative &&
      !isActant(functor) &&
      drafted.every((slot) => slot.functor !== functor),
  );
}
