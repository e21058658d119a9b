import { frameOf } from '../../src/frames/frame';
import { isActant, PHRASAL } from '../../src/lexicon/entries/functors';

/** Estimates of how often a Czech treebank calls an oblique with this functor an object. */
const AS_OBJECT = { ACT: 0.9, PAT: 0.8, ADDR: 0.85, EFF: 0.6, ORIG: 0.3, CPHR: 0.4, MEANS: 0.08 };

/**
 * A parsed occurrence as a treebank would have it, as far as its gold functors tell: with no stray
 * words, and with objects and adverbials labelled as such. No treebank with functors may be trained on.
 * `chance`, from 0 to 1, settles the labels on which annotators would differ.
 */
export function asInTreebank(occurrence, chance) {
  const { complements, goldFrame, verb, passive } = occurrence;
  const has = (functor, slot) =>
    complements.some((each) => each.goldFunctor === functor && slot.test(each.slot));
  const isReflexive = (clitic) => goldFrame.startsWith(`${verb}-${clitic}-`);
  const isPassive =
    passive || (occurrence.frame.includes('se') && !isReflexive('se') && !has('ACT', /./));
  const hasObliqueActor = has('ACT', /^(#3|.+#[2-7])$/);

  function corrected(complement) {
    const { slot, goldFunctor, relation } = complement;
    const as = (relation, other = slot) => ({ ...complement, relation, slot: other });
    if (slot === 'se' || slot === 'si') {
      if (isReflexive(slot)) return as('expl:pv');
      if (goldFunctor) return as(slot === 'se' ? 'obj' : isActant(goldFunctor) ? 'obl:arg' : 'obl');
      return slot === 'se' && isPassive ? as('expl:pass') : [];
    }
    if (!goldFunctor) return complement.droppedBy ? complement : [];
    if (/#(Db|TT)$/.test(slot) || goldFunctor === 'DPHR') return complement;
    const isMember = isActant(goldFunctor) || PHRASAL.includes(goldFunctor);
    if (!slot.includes('#') && slot !== 'TIME') {
      if (!isMember) return as('advcl');
      const isSubject =
        goldFunctor === 'ACT' || (relation.startsWith('csubj') && (isPassive || hasObliqueActor));
      return isSubject ? as('csubj') : as(slot === 'infin' ? 'xcomp' : 'ccomp');
    }
    if (/^#[14X]$/.test(slot) && isMember) {
      return goldFunctor === 'ACT' || isPassive || hasObliqueActor
        ? as('nsubj', '#1')
        : as('obj', '#4');
    }
    if (/^(ADJ|jako)#/.test(slot))
      return as(isMember ? 'xcomp' : goldFunctor === 'COMPL' ? 'advcl:pred' : 'advcl');
    if (slot === '#1' || (/^#[24]$/.test(slot) && (isMember || goldFunctor === 'EXT')))
      return complement;
    const share = AS_OBJECT[goldFunctor] ?? 0.02;
    return as(
      chance < (slot === '#3' ? Math.max(share, isMember ? 0.95 : 0.4) : share) ? 'obl:arg' : 'obl',
    );
  }
  const kept = complements.flatMap(corrected);
  return {
    ...occurrence,
    complements: kept,
    frame: frameOf(kept.filter(({ droppedBy }) => !droppedBy).map(({ slot }) => slot)),
  };
}
