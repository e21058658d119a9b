import type { WordLists } from '../language';
import type { FormPrior, ValencyLanguage, Verb } from '../valency';
import type { Description } from './description';
import weights from './functors.weights?raw';

interface Known extends Pick<Description, 'infinitiveMarkers' | 'verbsOfMotion' | 'aspect'> {
  /** Slots, the commonest first. */
  readonly subjects: readonly string[];
  readonly objects: readonly string[];
  readonly clitics: ReadonlyMap<string, string>;
  readonly priorOf: (slot: string) => FormPrior;
  readonly wordLists: WordLists;
}

/** How often a member that is meant to have one form is seen in another. */
const SLIP = {
  sameFamily: 0.8,
  unknownCase: 0.8,
  subjectForObject: 0.4,
  genitive: 0.4,
  otherCase: 0.1,
};

/** The weights are estimates, so one sentence is too little for a frame, even in a treebank. */
const LEAST_NOISE = 0.45;

const formOf = (slot: string) => slot.replace(/^#/, '').replace('#', '+');
const none = () => [];

/** The model's view of a language with few lists of words: relations and adpositions say most. */
export function valencyFrom(known: Known): ValencyLanguage {
  const { subjects, objects, clitics, priorOf, wordLists } = known;
  const [subjectForms, objectForms] = [subjects.map(formOf), objects.map(formOf)];
  const [subject, object] = [subjectForms[0]!, objectForms[0]!];
  const times = new Set([...wordLists.timeNouns, ...wordLists.timeAdverbs]);

  const nonFinite = new Set(['inf', 'ger', ...(known.infinitiveMarkers ?? [])]);

  function familyOf(form: string): string {
    // Where the relation names the slot, a topic marker makes no other subject or object of it.
    if (form.endsWith('nsubj')) return subject;
    if (/(^|\+)obj$/.test(form) || (objectForms.includes(form) && form !== subject)) return object;
    if (nonFinite.has(form)) return 'inf';
    return /^(adj-|(xcomp|part)$)/.test(form) ? 'adj' : form;
  }

  function kindsOfVerb({ lemma }: Verb): string[] {
    const plain = lemma.split(' ')[0]!;
    const isNamed = (word: string) =>
      word.startsWith('-') ? plain.endsWith(word.slice(1)) : plain === word;
    if (!known.verbsOfMotion?.length) return [];
    return [known.verbsOfMotion.some(isNamed) ? 'a verb of motion' : 'not a verb of motion'];
  }

  function chanceOfSlip(seen: string, meant: string): number {
    if (familyOf(seen) === familyOf(meant) && meant !== subject) return SLIP.sameFamily;
    if (seen.endsWith('nsubj')) return meant === subject ? SLIP.sameFamily : 0;
    const [, lead, inCase] = /^(.*\+)?(\d|[A-Z][a-z]*)$/.exec(seen) ?? [];
    const [, meantLead, meantCase] = /^(.*\+)?(\d|[A-Z][a-z]*)$/.exec(meant) ?? [];
    if (!inCase || !meantCase || lead !== meantLead) return 0;
    if (inCase === 'X' || meantCase === 'X') return SLIP.unknownCase;
    if (lead) return SLIP.otherCase;
    const isDirect = (form: string) => form === subject || objectForms.includes(form);
    // A quantity or a negation puts a subject or an object in the genitive or the partitive.
    if (/^(2|Par)$/.test(seen) && isDirect(meant)) return SLIP.genitive;
    return isDirect(seen) && isDirect(meant) ? SLIP.subjectForObject : 0;
  }

  return {
    subject: subjects[0]!,
    object: objects[0]!,
    subjectForms,
    objectForms,
    clitics,
    passiveClitic: [...clitics.keys()][0]!,
    weights,
    meanings: '',
    wordClasses: {},
    leastNoise: LEAST_NOISE,
    priorOf,
    kindsOfWord: (lemma) => (times.has(lemma) ? ['a time'] : []),
    kindsOfVerb,
    buildOfVerb: none,
    governmentOf: () => 'unknown',
    isIdiom: () => false,
    usualFunctorOf: () => undefined,
    standsForNoun: (_, form) => !nonFinite.has(form),
    groupOfPredicate: () => '',
    groupOfWord: (lemma) => (times.has(lemma) ? 'times' : ''),
    reciprocals: new Set(),
    keepsControl: () => false,
    classOf: () => undefined,
    chanceOfSlip,
    canBeWritten: (form) => !/^(5|expl|vocative|discourse)$|\+X$/.test(form),
    canBeOptional: (form) => !['inf', 'adj'].includes(familyOf(form)),
    familyOf,
    demandsOf: none,
    hasLexicalAspect: known.aspect !== 'inflected',
    aspectOf: () => '',
  };
}
