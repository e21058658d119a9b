import { priorFrom } from '../priors';
import type { FormPrior } from '../valency';
import { readDescription, type Description } from './description';
import universal from './universal.language?raw';

const UNIVERSAL = readDescription(universal).description.meanings!;

/** Model-written estimates for a slot that no row names, by its shape. */
const BY_SHAPE = (
  [
    [/#Db$/, 'MANN 45 TWHEN 20 EXT 14 LOC 10 ATT 6 DIR3 5'],
    [/#TT$/, 'ATT 60 MOD 40'],
    [/^ADJ#/, 'COMPL 35 PAT 30 EFF 25 MANN 10'],
    [/^TIME$/, 'TWHEN 70 THL 12 TTILL 5 TSIN 5 TFHL 3 THO 3 TPAR 2'],
    [/#/, 'PAT 30 LOC 22 REG 10 TWHEN 10 MANN 8 MEANS 6 ACMP 5 ADDR 4 DIR3 3 EFF 2'],
    [/^/, 'PAT 35 COND 15 TWHEN 15 CAUS 15 AIM 10 EFF 6 ACT 4'],
  ] as const
).map(([shape, text]) => [shape, priorFrom(text)] as const);

/** What a slot usually means: by the language's row for it or for its adposition, or as in most languages. */
export function meaningsFrom({ meanings = new Map() }: Description) {
  const priorOf = (slot: string): FormPrior => {
    const [lead = '', mark] = slot.split('#');
    const words = lead.split('_');
    // A subject or an object is one, whatever word marks it.
    const core = mark && /^(nsubj|i?obj)$/.test(mark) && UNIVERSAL.get(`#${mark}`);
    const own = [lead, words.at(-1)!, words[0]!].flatMap((word) => [`${word}#${mark ?? ''}`, word]);
    return (
      meanings.get(slot) ??
      (core || undefined) ??
      own.flatMap((key) => meanings.get(key) ?? []).at(0) ??
      UNIVERSAL.get(slot) ??
      BY_SHAPE.find(([shape]) => shape.test(slot))![1]
    );
  };
  return { priorOf, slots: [...meanings.keys()].filter((slot) => slot.includes('#')) };
}
