import type { Demand, Verb } from '../../valency';
import { governs } from '../government';
import { kindsOfVerb, type VerbKind } from './verb-kinds';

interface Rule extends Demand {
  readonly kinds: readonly VerbKind[];
  /** Whether the frame, by the forms of its functors, is one of the senses that the kind is about. */
  readonly when: (spoken: ReadonlyMap<string, string>, verb: Verb) => boolean;
}

const PLACES = ['DIR1', 'DIR2', 'DIR3', 'LOC'];
const INFINITIVE = /[aáeěiíuyýcsz]t$|ci$/;
const CONTENT = /^(4|\p{L}+)$/u;

const hasOnly = (spoken: ReadonlyMap<string, string>, ...functors: string[]) =>
  [...spoken.keys()].every((functor) => functor === 'ACT' || functors.includes(functor));
const says = (spoken: ReadonlyMap<string, string>) => CONTENT.test(spoken.get('EFF') ?? '.');
const hasObject = (spoken: ReadonlyMap<string, string>) => CONTENT.test(spoken.get('PAT') ?? '.');

/** The conventions of PDT-Vallex and VALLEX for members that are due, though seldom spoken. The first that fits counts. */
const RULES: readonly Rule[] = [
  { kinds: ['a verb of telling someone'], when: says, functor: 'ADDR', type: 'obl', forms: ['3'] },
  {
    kinds: ['a verb of giving', 'a verb of showing, advising or allowing'],
    when: (spoken, { clitic }) =>
      !clitic &&
      (hasObject(spoken) || spoken.has('CPHR')) &&
      ![...PLACES, 'DPHR'].some((functor) => spoken.has(functor)),
    functor: 'ADDR',
    type: 'obl',
    forms: ['3'],
  },
  {
    kinds: ['a verb that addresses its object'],
    when: (spoken, { clitic }) =>
      !clitic && !spoken.has('CPHR') && spoken.has('PAT') && spoken.get('PAT') !== '4',
    functor: 'ADDR',
    type: 'obl',
    forms: ['4'],
  },
  {
    kinds: ['a verb that addresses its object'],
    when: (spoken, { clitic }) => clitic === 'se' && spoken.has('PAT') && spoken.get('PAT') !== '2',
    functor: 'ADDR',
    type: 'obl',
    forms: ['2'],
  },
  { kinds: ['a verb of arriving', 'a verb of going'], when: hasOnlyActor, ...inAnyForm('DIR3') },
  { kinds: ['a verb of putting'], when: hasOnlyObject, ...inAnyForm('DIR3') },
  { kinds: ['a verb of taking out'], when: hasOnlyObject, ...inAnyForm('DIR1') },
  { kinds: ['a verb of leaving'], when: hasOnlyActor, ...inAnyForm('DIR1') },
  { kinds: ['a verb of staying'], when: hasOnlyActor, ...inAnyForm('LOC') },
  { kinds: ['a verb of behaving'], when: hasOnlyActor, ...inAnyForm('MANN') },
];

function hasOnlyActor(spoken: ReadonlyMap<string, string>): boolean {
  return hasOnly(spoken) && spoken.get('ACT') === '1';
}

function hasOnlyObject(spoken: ReadonlyMap<string, string>, { clitic }: Verb): boolean {
  return !clitic && hasOnly(spoken, 'PAT') && spoken.get('PAT') === '4';
}

function inAnyForm(functor: string): Demand {
  return { functor, type: 'obl', forms: [] };
}

export function demandsOf(verb: Verb, spoken: ReadonlyMap<string, string>): Demand[] {
  const own = kindsOfVerb(verb);
  const rule = RULES.find(
    ({ kinds, when }) => kinds.some((kind) => own.includes(kind)) && when(spoken, verb),
  );
  const demands: Demand[] = rule
    ? [{ functor: rule.functor, type: rule.type, forms: rule.forms }]
    : [];
  // *Pře-* takes a thing across, so there is a whence to every whither.
  const hasGoal = spoken.has('DIR3') || demands.some(({ functor }) => functor === 'DIR3');
  if (hasGoal && /^pře(?!d)/.test(verb.lemma)) demands.push(inAnyForm('DIR1'));
  const isCzech = INFINITIVE.test(verb.lemma) && spoken.get('ACT') === '1';
  if (isCzech && says(spoken) && !spoken.has('PAT')) demands.push(topicOf(verb));
  return demands;
}

/** What is said is EFF because its topic is PAT: *říci o něm*, *dodat k tomu*, *odpovědět na to*. */
function topicOf({ lemma, clitic }: Verb): Demand {
  const listed = ['o+6', 'k+3', 'na+4'].filter((form) => governs(lemma, clitic, form));
  return { functor: 'PAT', type: 'opt', forms: listed.length > 0 ? listed.slice(0, 2) : ['o+6'] };
}
