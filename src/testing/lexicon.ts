import { VERB } from '../frames/traits';
import { CZECH_VALENCY } from '../languages/cs/valency/index';
import { newEntry, newFrame, splitHeadword } from '../lexicon/entries/entry';
import { adapted } from '../lexicon/model/learning/learning';
import { evidenceOf } from '../lexicon/model/matching/coverage';
import { Model } from '../lexicon/model/model';
import { parseSlots } from '../lexicon/entries/notation';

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
    traits: VERB.trusted | VERB.root,
    ...fields,
  };
}

export const times = (n, ...occurrence) => Array.from({ length: n }, () => seen(...occurrence));

export const MODEL = new Model(CZECH_VALENCY);

/** A model that has seen these occurrences among some ordinary ones, and their evidence. */
export function studied(attestations, model = MODEL) {
  const others = [
    ...times(150, 'vyrábět', '#1/nsubj/firma #4/obj/stroj'),
    ...times(100, 'spát', '#1/nsubj/pes v#6/obl/bouda'),
  ];
  const knowing = adapted(model, [...others, ...attestations]);
  return { model: knowing, evidence: evidenceOf(knowing, attestations) };
}
