import { spellSlot } from '../../frames/frame';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import type { ValencySlot } from '../../lexicon/entries/entry';
import { PHRASAL } from '../../lexicon/entries/functors';
import { readForm } from '../../lexicon/entries/written-form';

/** A slot that lists no forms takes those that have its functor at least this often. */
const LEAST_SHARE = 0.01;

/** Tells which slots of a dictionary a phrase with this observed slot can fill. */
export function acceptance(observed: string): (slot: ValencySlot) => boolean {
  const spelled = spellSlot(observed, 'vallex');
  const caseless = (form: string) => form.replace(/\d$/, 'X');
  // A name that does not decline may be in any case, and an idiom's *na vědomí* names none.
  const isForm = (form: string) =>
    form === spelled || caseless(form) === spelled || form === caseless(spelled);
  return ({ functor, forms }) =>
    forms.length === 0 || forms.includes('=')
      ? suits(functor, observed)
      : forms.some((form) => isForm(readForm(form, PHRASAL.includes(functor)).form));
}

function suits(functor: string, slot: string): boolean {
  const functors = functor === 'DIR' ? ['DIR1', 'DIR2', 'DIR3'] : [functor];
  return functors.some(
    (each) => (DEFAULT_LANGUAGE.priorOf(slot).shares.get(each) ?? 0) >= LEAST_SHARE,
  );
}
