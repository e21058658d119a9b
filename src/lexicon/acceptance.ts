import { spellSlot, TIME } from '../frames/frame';
import type { ValencySlot } from './entry';
import { isActant } from './functors';
import { priorOf } from './priors';

/** A slot that lists no forms takes those that have its functor at least this often. */
const LEAST_SHARE = 0.01;

/** Tells which slots of a dictionary this observed slot can fill. */
export function acceptance(observed: string): (slot: ValencySlot) => boolean {
  const slot = observed === 'se' ? '#4' : observed === 'si' ? '#3' : observed;
  const spelled = spellSlot(slot, 'vallex');
  const [preposition] = spelled.split('+');
  const isForm = (form: string) =>
    form === spelled ||
    // A name that does not decline may be in any case.
    (spelled.endsWith('X') && form.replace(/\d$/, 'X') === spelled) ||
    // An idiom's *na vědomí* is seen as its preposition with some case.
    (preposition !== spelled && form.startsWith(`${preposition!} `));
  return ({ functor, forms }) =>
    forms.length === 0 || forms.includes('=')
      ? suits(functor, slot)
      : forms.some((form) => isForm(plainForm(form)));
}

function suits(functor: string, slot: string): boolean {
  if (slot === TIME) return functor.startsWith('T');
  if (slot.endsWith('#Db')) return !isActant(functor);
  const functors = functor === 'DIR' ? ['DIR1', 'DIR2', 'DIR3'] : [functor];
  return functors.some((each) => (priorOf(slot).shares.get(each) ?? 0) >= LEAST_SHARE);
}

/** The part of a dictionary's form that an observed slot can show. */
function plainForm(form: string): string {
  if (!/[.:-]/.test(form)) return form;
  if (form === '.s') return 'cont';
  // PDT-Vallex names the words: `do-1[oko.P2]`, `{chuť,nápad}.4`.
  const tree = /^(?:(\p{L}+)(?:-\d)?\[)?(?:\{[^}]*\}|[\p{L}\d-]*)[.:][SP]?([1-7])/u.exec(form);
  if (tree) return tree[1] ? `${tree[1]}+${tree[2]!}` : tree[2]!;
  return form.replace('+adj-', '+').replace(/^(?!adj)(\p{L}+)-\d$/u, '$1');
}
