import { spellSlot, TIME, type Frame } from '../frames/frame';
import type { Entry, ValencySlot } from './entry';
import { ACTANTS } from './functors';

/** The functors that a form most often has, likeliest first. */
const FUNCTORS_BY_FORM: readonly (readonly [RegExp, string])[] = [
  [/^#1$/, 'ACT COMPL'],
  [/^#4$/, 'PAT EFF'],
  [/^#3$/, 'ADDR BEN'],
  [/^#7$/, 'MEANS'],
  [/^(od|z)#2$/, 'DIR1'],
  [/^(do#2|k#3)$/, 'DIR3'],
  [/^(v#6|na#6|u#2)$/, 'LOC'],
  [/^s#7$/, 'ADDR ACMP'],
  [/^(ADJ|jako)#/, 'COMPL'],
  [/#Db$/, 'MANN'],
  [/^TIME$/, 'TWHEN'],
  [/./, 'PAT EFF REG'],
];

/** A first guess at the entry's frame behind an observed one, for the annotator to correct. */
export function fromObserved(frame: Frame): Pick<Entry, 'reflexive'> & { slots: ValencySlot[] } {
  const reflexive = frame.find((slot) => slot === 'se' || slot === 'si') ?? '';
  // Czech drops its subjects, so the actor is due even where it is not seen.
  const observed = [
    ...(frame.includes('#1') ? [] : ['#1']),
    ...frame.filter((s) => s !== reflexive),
  ];
  const taken = new Set<string>();
  const slots = observed.map((slot): ValencySlot => {
    const functors = FUNCTORS_BY_FORM.find(([form]) => form.test(slot))![1].split(' ');
    const functor = functors.find((each) => !taken.has(each)) ?? 'REG';
    if (ACTANTS.includes(functor)) taken.add(functor);
    const forms = slot === TIME ? [] : [spellSlot(slot, 'vallex')];
    return { functor, type: taken.has(functor) ? 'obl' : 'typ', forms };
  });
  // The shifting rule: a verb with two actants has ACT and PAT.
  const shifted = slots.map((slot) =>
    slot.functor === 'ADDR' && !taken.has('PAT') ? { ...slot, functor: 'PAT' } : slot,
  );
  const rank = ({ functor }: ValencySlot) => [...ACTANTS, functor].indexOf(functor);
  return { reflexive, slots: shifted.sort((a, b) => rank(a) - rank(b)) };
}
