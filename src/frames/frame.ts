import { countEach } from '../common/collections';

/** An observed frame: the slots of one occurrence of a verb, sorted, a repeated slot repeated. */
export type Frame = readonly string[];

export const TIME = 'TIME';

export type Spelling = 'thesis' | 'vallex';

export function frameOf(slots: readonly string[]): Frame {
  // By insertion. For two or three slots, `sort` takes longer to set up than this does to finish.
  if (slots.length > 8) return slots.toSorted();
  const frame = slots.slice();
  for (let i = 1; i < frame.length; i++) {
    let at = i;
    for (; at > 0 && frame[at - 1]! > slots[i]!; at--) frame[at] = frame[at - 1]!;
    frame[at] = slots[i]!;
  }
  return frame;
}

/** No slot has a space in it. */
export function keyOfFrame(frame: Frame): string {
  return frame.join(' ');
}

export function frameFromKey(key: string): Frame {
  return key ? key.split(' ') : [];
}

/** Whether `frame` has every slot of `part`, as many times. */
export function includesFrame(frame: Frame, part: Frame): boolean {
  if (part.length > frame.length) return false;
  let found = 0;
  for (let i = 0; i < frame.length && found < part.length; i++) {
    if (frame[i] === part[found]) found++;
  }
  return found === part.length;
}

export function withoutSlots(frame: Frame, ignored: readonly string[]): Frame {
  return ignored.length > 0 ? frame.filter((slot) => !ignored.includes(slot)) : frame;
}

/** The smallest frame that includes them all. */
export function unionOfFrames(frames: readonly Frame[]): Frame {
  const most = new Map<string, number>();
  for (const frame of frames) {
    for (const [slot, count] of countEach(frame)) {
      most.set(slot, Math.max(count, most.get(slot) ?? 0));
    }
  }
  return frameOf([...most].flatMap(([slot, count]) => new Array<string>(count).fill(slot)));
}

/** `na#4` is `na+4` to VALLEX, `ADJ#7` is `adj-7`, and `infin` is `inf`. */
export function spellSlot(slot: string, spelling: Spelling): string {
  if (spelling === 'thesis') return slot;
  if (slot === 'infin') return 'inf';
  if (slot === 'VV') return 'cont';
  return slot
    .replace(/#(Db|TT)$/, '')
    .replace(/^ADJ#/, 'adj-')
    .replace(/^#/, '')
    .replace('#', '+');
}

export function spellRepeated(slot: string, count: number, spelling: Spelling): string {
  return count > 1 ? `${count}x(${spellSlot(slot, spelling)})` : spellSlot(slot, spelling);
}

/** For people: `#1 2x(v#6)`. */
export function printFrame(frame: Frame, spelling: Spelling = 'thesis'): string {
  const slots = [...countEach(frame)].map(([slot, count]) => spellRepeated(slot, count, spelling));
  return slots.join(' ') || '∅';
}
