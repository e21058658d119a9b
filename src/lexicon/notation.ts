import type { ValencySlot } from './entry';

/** VALLEX notation: `ACT(1;obl) PAT(4,že;obl) DIR3(;typ)`. */
export function printSlots(slots: readonly ValencySlot[]): string {
  return slots
    .map(({ functor, forms, type }) => `${functor}(${forms.join(',')};${type})`)
    .join(' ');
}
