import type { Filler, UsualFunctor, Verb } from '../../valency';
import { words } from './lists';
import { kindsOfVerb, type VerbKind } from './verb-kinds';

const GOALS = 'do+2 na+4 k+3 pod+4 před+4 mezi+4 za+7 DIR3';
const SOURCES = 'z+2 od+2 DIR1';
const PLACES = 'v+6 na+6 u+2 pod+7 nad+7 před+7 za+7 mezi+7 vedle+2 LOC';
const CONTENTS = 'že cont zda jestli aby ať';

/**
 * The conventions of PDT-Vallex for each kind of verb: a functor, and the forms that usually have it.
 * A functor among the forms stands for the adverbs with that meaning.
 */
const CONVENTIONS: Partial<Record<VerbKind, Readonly<Record<string, string>>>> = {
  'a verb of saying': { EFF: CONTENTS, ADDR: '3' },
  'a verb that addresses its object': { ADDR: '4 2', PAT: `z+2 k+3 o+4 o+6 na+4 od+2 ${CONTENTS}` },
  'a verb whose dative feels': { ACT: '3' },
  'a verb of lacking': { ACT: '3' },
  'a verb of giving': { ADDR: '3' },
  'a verb of paying': { ADDR: '3' },
  'a verb of showing, advising or allowing': { ADDR: '3' },
  'a verb of taking for': { EFF: 'za+4 jako+4 7 adj-7 adj-4' },
  'a verb of joining': { EFF: 's+7' },
  'a verb of providing with': { EFF: '7' },
  'an impersonal verb of concerning': { ACT: 'o+4' },
  'an impersonal verb of happening': { ACT: 'k+3' },
  'a verb of being or becoming': { PAT: '7 adj-7 adj-1' },
  'a verb of changing': { EFF: 'na+4 v+4', ORIG: 'z+2' },
  'a verb of rising or falling': { PAT: 'na+4', ORIG: 'z+2' },
  'a verb of making': { ORIG: 'z+2' },
  'a verb of getting': { ORIG: 'od+2' },
  'a verb of dealing with': { ADDR: 's+7' },
  'a verb of arriving': { DIR3: GOALS },
  'a verb of going': { DIR3: GOALS },
  'a verb of putting': { DIR3: GOALS },
  'a verb of leaving': { DIR1: SOURCES },
  'a verb of taking out': { DIR1: SOURCES },
  'a verb of passing through': { DIR2: '7 přes+4 skrz+4 kolem+2' },
  'a verb of staying': { LOC: PLACES },
  'a verb of behaving': { MANN: 'MANN jako jako+1' },
  'a verb of amounting to': { EXT: '4 EXT' },
  'a verb of lasting': { THL: '4 THL' },
  'a verb of letting or perceiving': { EFF: 'adj-4 adj-7' },
};

const ADVERBS = new Map(
  Object.entries({
    'an adverb of direction': 'DIR3',
    'an adverb of origin': 'DIR1',
    'an adverb of place': 'LOC',
    'an adverb of manner': 'MANN',
    'an adverb of degree': 'EXT',
    'an adverb of duration': 'THL',
  }),
);

const BY_FORM = new Map(
  Object.entries(CONVENTIONS).map(([kind, functors]) => [
    kind,
    new Map(
      Object.entries(functors).flatMap(([functor, forms]) =>
        words(forms).map((form) => [form, functor] as const),
      ),
    ),
  ]),
);

const IMPERSONAL: readonly VerbKind[] = [
  'an impersonal verb of concerning',
  'an impersonal verb of happening',
];
const FEELING: readonly VerbKind[] = ['a verb whose dative feels', 'a verb of lacking'];

export function usualFunctorOf(
  verb: Verb,
  { slot, form, kinds }: Filler,
  beside: readonly string[],
): UsualFunctor | undefined {
  const meanings = slot.endsWith('#Db')
    ? kinds.length > 0
      ? kinds.flatMap((kind) => ADVERBS.get(kind) ?? [])
      : ['MANN']
    : [form];
  const isTime = kinds.includes('a time');
  for (const kind of kindsOfVerb(verb)) {
    if (FEELING.includes(kind) && form === '1' && beside.includes('3'))
      return { functor: 'PAT', kind, isFirm: true };
    if (
      kind === 'a light verb' &&
      form === '4' &&
      kinds.includes('a noun that can carry a predicate')
    )
      return { functor: 'CPHR', kind, isFirm: false };
    const functor = meanings.map((each) => BY_FORM.get(kind)?.get(each)).find(Boolean);
    // *Jít do pátku* is no direction, and *jít o dům dál* with a subject is not impersonal.
    if (
      !functor ||
      (isTime && functor !== 'THL' && functor !== 'ACT') ||
      (IMPERSONAL.includes(kind) && beside.includes('1'))
    )
      continue;
    return { functor, kind, isFirm: functor === 'ACT' };
  }
  return undefined;
}
