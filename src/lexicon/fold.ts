import { groupBy } from '../common/collections';
import { frameOf, includesFrame, keyOfFrame, type Frame } from '../frames/frame';
import type { Attestation } from '../frames/observe';
import { totalOf, type Weighted } from '../frames/weight';
import { namesPlace, type SlotEvidence } from './arguments';
import type { ValencySlot } from './entry';
import { isLabelled } from './voice';
import type { Clause } from './weigh';

export interface Use extends Weighted {
  readonly attestation: Attestation;
  readonly clause: Clause;
  /** Its arguments other than the subject. */
  readonly core: Frame;
}

export interface Sense {
  slots: ValencySlot[];
  uses: Use[];
}

/** Of the poorer frame's occurrences, and of all the verb's. */
const FULL_SHARE = 0.1;
const RARE_SHARE = 0.03;
const CLAUSAL = /^(že|zda|zdali|jestli|aby|ať|jak|cont|inf)$/;

export function coreOf({ members }: Clause, evidence: ReadonlyMap<string, SlotEvidence>): Frame {
  const kept = members.filter((member) => {
    const slot = evidence.get(member.slot);
    if (!slot || member.slot === '#1' || member.relation.startsWith('nsubj')) return false;
    if (slot.logOdds > 0 && namesPlace(member)) return false;
    // Where the trees tell the form's uses apart, follow them: *hrát šachy*, *hrát celý život*.
    return isLabelled(member) || slot.labelled === 0 || member.relation === '';
  });
  return frameOf([...new Set(kept.map(({ slot }) => slot))]);
}

/**
 * A frame with members omitted goes to the commonest of the full frames that include it. One that
 * is far rarer is no full frame of it, but another sense or a slip.
 */
export function fold(uses: readonly Use[]): { core: Frame; uses: Use[] }[] {
  const groups = [...groupBy(uses, ({ core }) => keyOfFrame(core)).values()]
    .map((group) => ({ core: group[0]!.core, uses: group, own: totalOf(group) }))
    .sort((a, b) => b.core.length - a.core.length || b.own - a.own);
  const full: typeof groups = [];
  for (const group of groups) {
    const [home] = full
      .filter(({ core, own }) => includesFrame(core, group.core) && own >= FULL_SHARE * group.own)
      .sort((a, b) => b.own - a.own);
    if (home) home.uses = home.uses.concat(group.uses);
    else full.push(group);
  }
  // A rare combination of forms that commoner frames already show adds nothing but length.
  const shown = new Set<string>();
  const least = RARE_SHARE * totalOf(uses);
  return full.sort(commonestFirst).filter(({ core, uses }, i) => {
    const isNew = core.some((slot) => !shown.has(slot));
    for (const slot of core) shown.add(slot);
    return isNew || i === 0 || totalOf(uses) >= least;
  });
}

/** Frames that differ only in how a member is put become one, with the forms side by side. */
export function join(senses: readonly Sense[]): Sense[] {
  const fits = (part: Sense, whole: Sense) =>
    part.slots.every(({ functor, forms }) => {
      const other = whole.slots.find((slot) => slot.functor === functor)?.forms;
      return other && forms.every((form) => alternates(form, other));
    });
  const joined: Sense[] = [];
  const longestFirst = senses.toSorted(
    (a, b) => b.slots.length - a.slots.length || commonestFirst(a, b),
  );
  for (const sense of longestFirst) {
    const whole = joined.find((each) => fits(sense, each));
    if (!whole) {
      joined.push({ ...sense });
      continue;
    }
    whole.uses = whole.uses.concat(sense.uses);
    whole.slots = whole.slots.map((slot) => {
      const more = sense.slots.find(({ functor }) => functor === slot.functor)?.forms ?? [];
      return { ...slot, forms: [...new Set([...slot.forms, ...more])].sort(byForm) };
    });
  }
  return joined.sort(commonestFirst);
}

function commonestFirst(a: Pick<Sense, 'uses'>, b: Pick<Sense, 'uses'>): number {
  return totalOf(b.uses) - totalOf(a.uses);
}

/**
 * A clause stands in for any form, a genitive for an accusative, an adjective for a noun. Two
 * other forms are two senses, even if a clause could stand in for either.
 */
function alternates(form: string, forms: readonly string[]): boolean {
  const kindOf = (each: string) => each.replace(/^adj-[17]$/, '7').replace(/^2$/, '4');
  const nominal = forms.filter((each) => !CLAUSAL.test(each));
  return (
    forms.length > 0 &&
    (CLAUSAL.test(form) || nominal.every((each) => kindOf(each) === kindOf(form)))
  );
}

/** VALLEX's order: bare cases, prepositions, clauses. */
function byForm(a: string, b: string): number {
  const rank = (form: string) => (/^\d/.test(form) ? 0 : form.includes('+') ? 1 : 2);
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}
