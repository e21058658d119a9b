import { newEntry, newFrame, splitHeadword } from '../lexicon/entry';
import { parseSlots } from '../lexicon/notation';

export const frame = (id, notation, fields = {}) =>
  newFrame({ id, slots: parseSlots(notation).slots, ...fields });

export const entry = (headword, frames, fields = {}) =>
  newEntry('', { id: headword, ...splitHeadword(headword), frames, ...fields });

let sentences = 0;

/** An occurrence, from `#1/nsubj na#4/obl:arg/vlak/PAT`: slot, relation, lemma and gold functor. */
export function seen(verb, members, fields = {}) {
  const complements = members
    .split(' ')
    .filter(Boolean)
    .map((member, i) => {
      const [slot, relation = '', lemma = 'x', goldFunctor] = member.split('/');
      return { word: i + 1, slot, relation, lemma, goldFunctor };
    });
  const frame = complements.map(({ slot }) => slot).sort();
  return {
    word: 0,
    verb,
    passive: false,
    complements,
    frame,
    file: 'f',
    sentence: `s${++sentences}`,
    length: 8,
    ...fields,
  };
}
