import { CZECH_CASES } from '../../corpus/attributes';
import { morphologyOf } from '../../corpus/morphology';
import type { Analysis } from '../../corpus/sentence';
import { WORD_LIST_NAMES, type Language, type WordLists } from '../language';
import { UNIVERSAL_PARSING } from '../parsing';
import type { ValencyLanguage } from '../valency';
import { writingOf } from '../writing';
import type { Description } from './description';
import { meaningsFrom } from './meanings';

const FUNCTION_RELATIONS = new Set(['case', 'mark', 'fixed', 'compound', 'clf']);
/** The slot of a reflexive pronoun where the description names none. */
const ANY_REFLEXIVE = 'self';

const WITH_PARTICLES = {
  after: (lemma: string, particles: readonly string[]) => [lemma, ...particles].join(' '),
  // Some treebanks put the particle in the lemma themselves.
  joined: (lemma: string, particles: readonly string[]) =>
    particles.filter((particle) => !lemma.startsWith(particle)).join('') + lemma,
  none: (lemma: string) => lemma,
};

/** A language that is known from UD's annotation, and from as much as its description says. */
export function describedLanguage(code: string, description: Description): Language {
  const writing = writingOf(code);
  const caseless = description.slots && description.slots === 'relation';
  const { subjects, objects } = coreSlotsOf(description);
  const named = description.reflexives?.size ? description.reflexives : [[ANY_REFLEXIVE]];
  const clitics = new Map([...named].map(([name = '', slot]) => [name, slot ?? objects[0]!]));
  const { priorOf, slots } = meaningsFrom(description);
  const wordLists = Object.fromEntries(
    WORD_LIST_NAMES.map((name) => [name, description[name] ?? []]),
  ) as WordLists;

  let valency: Promise<ValencyLanguage> | undefined;
  return {
    ...writing,
    direction: description.direction ?? writing.direction,
    caseless,
    copula: undefined,
    namesParticiples: true,
    functionRelations: FUNCTION_RELATIONS,
    reflexives: [...clitics.keys()],
    reflexiveOf: (form, analysis) => reflexiveAmong(clitics, form, analysis),
    withParticles: WITH_PARTICLES[description.verbParticles ?? 'after'],
    variants: description.variants ?? new Map(),
    conditionals: new Map(),
    wordLists,
    parser: description.parser ?? '',
    filter: '',
    government: '',
    rivalParsers: [],
    knownSlots: [...new Set([...subjects, ...objects, ...slots, 'infin', 'VV'])],
    priorOf,
    faultOfForm: (form) => faultOfForm(form, caseless),
    possiblePartners: () => [],
    loadParsing: () => Promise.resolve(UNIVERSAL_PARSING),
    loadValency: () =>
      (valency ??= import('./valency').then(({ valencyFrom }) =>
        valencyFrom({ ...description, subjects, objects, clitics, priorOf, wordLists }),
      )),
  };
}

/** Those that are given, if they suit the way that slots are named, and otherwise the usual ones. */
function coreSlotsOf({ slots, subject = [], object = [] }: Description) {
  const choose = (given: readonly string[], byRelation: string, byCase: string) => {
    const suited = given.filter((slot) => /#[a-z]/.test(slot) === (slots === 'relation'));
    return suited.length > 0 ? suited : [slots === 'relation' ? byRelation : byCase];
  };
  return { subjects: choose(subject, '#nsubj', '#1'), objects: choose(object, '#obj', '#4') };
}

/** *Mich* and *uns* are *sich*. Where there are several reflexives, the form tells, or else the case. */
function reflexiveAmong(
  clitics: ReadonlyMap<string, string>,
  form: string,
  analysis: Analysis,
): string | undefined {
  if (!analysis.feats.includes('Reflex=Yes') || analysis.feats.includes('Poss=Yes'))
    return undefined;
  if (clitics.has(form.toLowerCase())) return form.toLowerCase();
  const slots = morphologyOf(analysis).cases.map((name) => `#${CZECH_CASES.indexOf(name) + 1}`);
  const all = [...clitics];
  return (all.find(([, slot]) => slots.includes(slot)) ?? all[0]!)[0];
}

function faultOfForm(form: string, caseless: boolean | undefined): string | undefined {
  const inCase = /(?:^|\+)(\d+)$/.exec(form)?.[1];
  if (inCase && caseless) return 'In this language slots go by relation: nsubj, obj, in+obl.';
  if (inCase && !/^[1-7]$/.test(inCase))
    return `There is no case ${inCase}: the numbers are 1 to 7.`;
  return /^\+|\+$|#/.test(form)
    ? 'An adposition is joined to its case or relation by +.'
    : undefined;
}
