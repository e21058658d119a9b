import type { WordLists } from '../language';
import type { FormPrior, ValencyLanguage } from '../valency';
import weights from './functors.weights?raw';

interface Known {
  /** Slots, the commonest first. */
  readonly subjects: readonly string[];
  readonly objects: readonly string[];
  readonly clitics: ReadonlyMap<string, string>;
  readonly priorOf: (slot: string) => FormPrior;
  readonly wordLists: WordLists;
}

/** How often a member that is meant to have one form is seen in another. */
const SLIP = { sameFamily: 0.8, unknownCase: 0.8, subjectForObject: 0.4, otherCase: 0.1 };

const formOf = (slot: string) => slot.replace(/^#/, '').replace('#', '+');
const none = () => [];

/** The model's view of a language with no lists of verbs: relations and adpositions say it all. */
export function valencyFrom(known: Known): ValencyLanguage {
  const { subjects, objects, clitics, priorOf, wordLists } = known;
  const [subjectForms, objectForms] = [subjects.map(formOf), objects.map(formOf)];
  const [subject, object] = [subjectForms[0]!, objectForms[0]!];
  const times = new Set([...wordLists.timeNouns, ...wordLists.timeAdverbs]);

  // Where the relation names the slot, a topic marker makes no other subject or object of it.
  const familyOf = (form: string) =>
    form.endsWith('nsubj')
      ? subject
      : /(^|\+)obj$/.test(form) || (objectForms.includes(form) && form !== subject)
        ? object
        : form.replace(/^adj-.*/, 'adj');

  function chanceOfSlip(seen: string, meant: string): number {
    if (familyOf(seen) === familyOf(meant) && meant !== subject) return SLIP.sameFamily;
    if (seen.endsWith('nsubj')) return meant === subject ? SLIP.sameFamily : 0;
    const [, lead, inCase] = /^(.*\+)?(\d|[A-Z][a-z]*)$/.exec(seen) ?? [];
    const [, meantLead, meantCase] = /^(.*\+)?(\d|[A-Z][a-z]*)$/.exec(meant) ?? [];
    if (!inCase || !meantCase || lead !== meantLead) return 0;
    if (inCase === 'X' || meantCase === 'X') return SLIP.unknownCase;
    if (lead) return SLIP.otherCase;
    return seen === subject && objectForms.includes(meant) ? SLIP.subjectForObject : 0;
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
    priorOf,
    kindsOfWord: (lemma) => (times.has(lemma) ? ['a time'] : []),
    kindsOfVerb: none,
    buildOfVerb: none,
    governmentOf: () => 'unknown',
    isIdiom: () => false,
    usualFunctorOf: () => undefined,
    standsForNoun: () => false,
    groupOfPredicate: () => '',
    groupOfWord: (lemma) => (times.has(lemma) ? 'times' : ''),
    reciprocals: new Set(),
    keepsControl: () => false,
    classOf: () => undefined,
    chanceOfSlip,
    canBeWritten: (form) => !/^(5|expl|vocative|discourse)$/.test(form),
    familyOf,
    demandsOf: none,
    aspectOf: () => '',
  };
}
