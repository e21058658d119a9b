import type { FILLERS, VERBS } from './word-classes';

/** Where all its conditions hold, a cue multiplies the odds of some functors. */
export interface Cue {
  readonly form?: RegExp;
  readonly relation?: RegExp;
  readonly filler?: keyof typeof FILLERS;
  /** The shape of the filler's lemma. */
  readonly lemma?: RegExp;
  readonly verb?: keyof typeof VERBS;
  /** The list of government has the verb with this form. */
  readonly governed?: true;
  /** Some other slot of the frame has such a form. */
  readonly beside?: RegExp;
  /** No other slot has. */
  readonly without?: RegExp;
  /** Functors and factors. `actants` and `free` stand for all of a kind. */
  readonly odds: string;
  readonly reason: string;
}

const CONTENT = /^(že|zda|zdali|jestli|aby|ať|jak|VV|infin)$/;
const OBJECT = /^(#4|že|zda|jestli|aby|ať|VV|infin|o#6)$/;
const GOAL = /^(do#2|k#3|na#4|pod#4|před#4|za#4|mezi#4)$/;
const ARGUMENT = /^(i?obj|obl:arg|ccomp|xcomp)/;
const ADVERBIAL = /^(obl|advcl|advmod|dep|nmod)$/;

/** Model-written rules of Czech grammar, after the conventions of the Prague Dependency Treebank. */
// prettier-ignore
export const CZECH_CUES: readonly Cue[] = [
  { relation: /^[nc]subj$/, odds: 'ACT 300', reason: 'it is the subject' },
  { relation: /subj:pass$/, odds: 'PAT 3000 EFF 30', reason: 'it is the subject of a passive' },
  { relation: /^obl:agent$/, odds: 'ACT 3000', reason: 'it is the agent of a passive' },
  { relation: ARGUMENT, odds: 'free 0.06 ACT 0.03 PAT 1.2', reason: 'the tree makes it an object' },
  { relation: /^obl$/, form: /^(?!#4)/, odds: 'actants 0.08', reason: 'the tree makes it an adverbial' },
  { relation: /^obl$/, form: /^(na#4|k#3|z#2|s#7|nad#7|o#6)$/, odds: 'actants 2.5', reason: '' },
  { relation: /^obl$/, form: /^#4$/, odds: 'actants 0.003 THL 2 EXT 4', reason: 'the tree makes it an adverbial' },
  { relation: /^obl$/, form: /^#[37]$/, odds: 'actants 0.3', reason: 'a bare case that is no object' },
  { relation: /^advcl/, odds: 'actants 0.02', reason: 'the tree makes it an adverbial' },
  { relation: /^advcl/, form: /^(ADJ|jako)?#/, odds: 'COMPL 20', reason: 'it describes another member' },
  { relation: /^advcl$/, form: /^jako#/, odds: 'CPR 400', reason: 'it is a comparison' },
  { relation: /^advcl$/, form: /^infin$/, odds: 'INTT 3', reason: 'an infinitive of purpose' },
  { relation: ARGUMENT, form: /^jako#/, odds: 'EFF 100', reason: 'the verb calls for “as what”' },
  { relation: /^xcomp$/, form: /^(ADJ)?#[1X]$/, odds: 'COMPL 25', reason: 'it describes the subject' },
  { lemma: /^(rád|nerad|sám)$/, odds: 'COMPL 300', reason: 'it describes the subject' },
  { relation: ARGUMENT, form: /^(pro#4|proti#3)$/, odds: 'PAT 5', reason: 'the verb governs it' },
  { relation: ARGUMENT, form: /^(v#6|do#2|při#6|u#2|po#6|před#7|nad#7)$/, odds: 'PAT 5', reason: 'the verb governs it' },
  { relation: /^obj$/, form: /^#4$/, beside: /^#4$/, odds: 'PAT 5', reason: 'of two accusatives, it is the object' },
  { relation: /^xcomp$/, form: /^(ADJ)?#[47]$/, beside: /^#4$/, odds: 'EFF 60', reason: 'it describes the object' },

  { filler: 'time', relation: ADVERBIAL, form: /^(v#[46]|na#6|po#6|před#7|o#6|k#3|kolem#2|za#2|#[27]|mezi#7)$/, odds: 'TWHEN 100', reason: 'a word for time' },
  { filler: 'time', relation: ADVERBIAL, form: /^#4$/, odds: 'TWHEN 10 THL 7 THO 10', reason: 'a word for time' },
  { filler: 'span', relation: ADVERBIAL, form: /^(#4|po#4|za#4|přes#4)$/, odds: 'THL 8', reason: 'a stretch of time' },
  { filler: 'time', form: /^za#4$/, odds: 'TWHEN 30 THL 2', reason: 'a word for time' },
  { filler: 'time', form: /^do#2$/, odds: 'TTILL 60', reason: 'a word for time' },
  { filler: 'time', form: /^od#2$/, odds: 'TSIN 60', reason: 'a word for time' },
  { filler: 'time', form: /^z#2$/, odds: 'TFRWH 60', reason: 'a word for time' },
  { filler: 'time', relation: ADVERBIAL, form: /^(na|pro)#4$/, odds: 'TFHL 80 TOWH 30', reason: 'a word for time' },
  { form: /^(v#[46]|do#2|od#2)$/, odds: 'TWHEN 0.3 TTILL 0.2 TSIN 0.05', reason: '' },
  // The counts are of newspapers, where these prepositions are oftener figurative than elsewhere.
  { form: /^(přes#4|pod#7)$/, odds: 'CNCS 0.3 MANN 0.4', reason: '' },
  { filler: 'utterance', form: /^přes#4$/, odds: 'CNCS 10', reason: 'a fact, not a place' },
  { lemma: /([nt]í|ost|ace)$/, form: /^přes#4$/, odds: 'CNCS 10', reason: 'a fact, not a place' },
  { filler: 'guise', form: /^pod#7$/, odds: 'MANN 10', reason: 'a figurative use' },
  { filler: 'medium', relation: ADVERBIAL, form: /^(přes#4|po#6)$/, odds: 'MEANS 3000', reason: 'a channel' },
  { filler: 'money', relation: ADVERBIAL, form: /^(za#4|#4|kolem#2|přes#4)$/, odds: 'EXT 500', reason: 'a price' },
  { lemma: /^(\d{4}|\d\d?[:.]\d\d)$/, relation: ADVERBIAL, odds: 'TWHEN 100 TSIN 100 TTILL 100', form: /^(v|od|do|po|před|kolem)#/, reason: 'a year or an hour' },
  { filler: 'utterance', relation: ADVERBIAL, form: /^(na#4|k#3|z#2|nad#7|s#7|o#4|do#2|po#6|za#4)$/, odds: 'actants 3', reason: 'it stands for a matter, not a place' },
  { filler: 'person', relation: ADVERBIAL, form: /^(na#4|nad#7|na#6)$/, odds: 'actants 3', reason: 'a person, not a place' },
  { filler: 'person', form: /^(od#2)$/, odds: 'ORIG 10', reason: 'a person' },
  { filler: 'person', form: /^(před#7|po#6)$/, odds: 'TWHEN 0.1', reason: 'a person' },
  { filler: 'person', form: /^za#7$/, odds: 'DIR3 3', reason: 'a person' },
  { filler: 'place', form: /^(před#7|při#6)$/, odds: 'LOC 20', reason: 'a place' },
  { filler: 'place', form: /^(po#6|přes#4)$/, odds: 'DIR2 80 LOC 40', reason: 'a place' },
  { filler: 'place', form: /^(na#4|k#3|od#2|za#4)$/, odds: 'DIR3 5 DIR1 8', reason: 'a place' },
  { filler: 'path', relation: ADVERBIAL, form: /^#7$/, odds: 'DIR2 30', reason: 'a way' },
  { filler: 'manner', relation: ADVERBIAL, form: /^(#7|v#6|s#7)$/, odds: 'MANN 60', reason: 'a word for manner' },
  { filler: 'extent', relation: ADVERBIAL, form: /^(#4|v#6|do#2|z#2)$/, odds: 'EXT 150', reason: 'a measure' },
  { filler: 'condition', form: /^(v#6|za#2)$/, odds: 'COND 80', reason: 'a circumstance' },
  { filler: 'cause', relation: ADVERBIAL, form: /^(z#2|#7|pro#4)$/, odds: 'CAUS 60', reason: 'a word for cause' },
  { filler: 'purpose', form: /^(za#7|pro#4|k#3|s#7|na#4)$/, odds: 'AIM 30', reason: 'a word for purpose' },
  { lemma: /[nt]í$/, relation: ADVERBIAL, form: /^(k#3|na#4|pro#4)$/, odds: 'AIM 12', reason: 'an action as the goal' },
  { filler: 'regard', form: /^(z#2|v#6|po#6)$/, odds: 'REG 80', reason: 'a point of view' },
  { filler: 'attitude', form: /^v#6$/, odds: 'ATT 150', reason: 'a comment on the statement' },
  { filler: 'errand', verb: 'moving', form: /^na#4$/, odds: 'INTT 100', reason: 'an errand' },
  { relation: ADVERBIAL, form: /^o#4$/, odds: 'DIFF 10', reason: 'by how much' },
  { relation: ADVERBIAL, form: /^za#4$/, odds: 'THL 0.5', reason: '' },
  { filler: 'whereAdverb', form: /#Db$/, odds: 'LOC 100', reason: 'an adverb of place' },
  { filler: 'whitherAdverb', form: /#Db$/, odds: 'DIR3 200', reason: 'an adverb of direction' },
  { filler: 'whenceAdverb', form: /#Db$/, odds: 'DIR1 2000', reason: 'an adverb of direction' },
  { filler: 'timeAdverb', form: /#Db$/, odds: 'TWHEN 100', reason: 'an adverb of time' },
  { filler: 'degreeAdverb', form: /#Db$/, odds: 'EXT 100', reason: 'an adverb of degree' },
  { filler: 'predicative', verb: 'light', form: /^#4$/, odds: 'CPHR 6000', reason: 'the noun carries the predicate' },

  { form: CONTENT, odds: 'EFF 0.3', reason: '' },
  { governed: true, odds: 'actants 8', reason: 'the verb is known to take this form' },
  { governed: true, form: /^(po#6|pro#4|proti#3|před#7|nad#7)$/, odds: 'PAT 5', reason: '' },
  { verb: 'saying', form: /^(že|zda|VV|aby|ať|jak)$/, odds: 'EFF 100', reason: 'what is said is the effect' },
  { verb: 'saying', filler: 'utterance', form: /^#4$/, odds: 'EFF 100', reason: 'what is said is the effect' },
  { verb: 'addressing', form: /^#[24]$/, odds: 'ADDR 30', reason: 'the verb addresses its object' },
  { verb: 'addressing', filler: 'person', form: /^#[24]$/, odds: 'ADDR 10', reason: 'a person' },
  { verb: 'experiencing', form: /^#3$/, odds: 'ACT 2000', reason: 'the one who feels it is the actor' },
  { verb: 'experiencing', relation: /subj$/, odds: 'PAT 20000', reason: 'the one who feels it is the actor' },
  { verb: 'lacking', form: /^#3$/, odds: 'ACT 2000', reason: 'the one who feels it is the actor' },
  { verb: 'lacking', relation: /subj$/, beside: /^#3$/, odds: 'PAT 20000', reason: 'the one who feels it is the actor' },
  { verb: 'saying', form: /^#3$/, odds: 'ADDR 10', reason: 'the one spoken to' },
  { verb: 'giving', form: /^#3$/, odds: 'ADDR 10', reason: 'the one who receives' },
  { verb: 'judging', form: /^(za#4|jako#[14]|#7|ADJ#[47])$/, odds: 'EFF 40', reason: 'what the object is taken for' },
  { verb: 'concerning', form: /^o#4$/, without: /^#[13]$/, odds: 'ACT 300', reason: 'the verb is impersonal' },
  { verb: 'happening', form: /^k#3$/, without: /^#1$/, odds: 'ACT 300', reason: 'the verb is impersonal' },
  { verb: 'becoming', form: /^(ADJ#|#7)/, odds: 'PAT 30', reason: 'what the actor is or becomes' },
  { verb: 'changing', form: /^(na#4|v#4|do#2)$/, odds: 'EFF 200', reason: 'the result of a change' },
  { verb: 'joining', form: /^(s#7|k#3)$/, odds: 'actants 8', reason: 'what it is joined or likened to' },
  { verb: 'feeling', form: /^(nad#7|z#2|na#4|o#4|#7)$/, odds: 'PAT 15', reason: 'what the feeling is about' },
  { verb: 'filling', form: /^#7$/, odds: 'EFF 300', reason: 'what it is provided with' },
  { verb: 'changing', form: /^z#2$/, odds: 'ORIG 60', reason: 'the start of a change' },
  { verb: 'changing', form: /^o#4$/, odds: 'DIFF 60', reason: 'the size of a change' },
  { verb: 'making', form: /^(z|od)#2$/, odds: 'ORIG 12', reason: 'what it is made of or got from' },
  { verb: 'dealing', form: /^s#7$/, odds: 'ADDR 40', reason: 'the other party' },
  { verb: 'moving', form: GOAL, odds: 'DIR3 6', reason: 'a verb of motion' },
  { verb: 'moving', form: /^(po#6|přes#4|kolem#2|za#7|od#2)$/, odds: 'DIR2 20 DIR3 8 DIR1 8', reason: 'a verb of motion' },
  { verb: 'moving', form: /^infin$/, odds: 'INTT 600', reason: 'a verb of motion' },
  { verb: 'causing', form: /^infin$/, beside: /^#4$/, odds: 'EFF 50', reason: 'what the object does' },
  { verb: 'lasting', form: /^#4$/, odds: 'THL 1000', reason: 'how long it lasts' },

  { form: /^#3$/, beside: OBJECT, odds: 'ADDR 5 BEN 2', reason: 'a dative beside an object' },
  { form: /^#3$/, without: OBJECT, odds: 'PAT 4', reason: 'the second actant is always the patient' },
  { filler: 'person', form: /^#4$/, beside: /^(aby|ať|že|zda|jestli)$/, odds: 'ADDR 20', reason: 'a person beside a clause' },
  { form: /^s#7$/, beside: OBJECT, odds: 'ADDR 2 EFF 6', reason: 'beside an object' },
  { form: /^(z|od)#2$|^(po|na)#6$/, beside: /^#4$/, odds: 'ORIG 4', reason: 'beside an object' },
  { form: /^(na#4|za#4|v#4|do#2|k#3|#7|před#7|proti#3)$/, beside: /^#4$/, odds: 'EFF 3', reason: 'beside an object' },
  { form: /^(za#4|od#2)$/, without: OBJECT, odds: 'PAT 3', reason: 'the second actant is always the patient' },
];
