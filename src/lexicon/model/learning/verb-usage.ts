import { getOrAdd, increase, sum } from '../../../common/collections';
import type { Complement, Occurrence } from '../../../frames/observe';
import { WORD } from '../../../frames/traits';
import type { ValencyLanguage } from '../../../languages/valency';
import { isSubject, memberOf, type Clause, type Member } from '../clause';
import { factsOfWord, type CorpusUsage } from './corpus-usage';
import { headOfForm } from '../cues';
import { joined, level } from '../facts';
import type { Reading } from '../reading';
import { chanceOf, likeliestOf, MEMBER_ROLES, ROLES, rolesOf, type ByRole } from '../roles';
import { zeros, type Cues } from './weights';

// How a verb behaves in the corpus, put as facts that name no word. Verbs that behave alike have the
// same facts, and so the same weights, whether or not any list knows them.

interface HeadwordUsage {
  /** How common it is, and how like a light verb. */
  readonly ofWeight: readonly string[];
  /** All the facts that go with a member in each form. */
  readonly ofForms: ReadonlyMap<string, readonly string[]>;
}

export interface VerbUsage {
  /** By clitic. */
  readonly headwords: ReadonlyMap<string, HeadwordUsage>;
  readonly ofClitics: ReadonlyMap<string, readonly string[]>;
  /** How often each slot is there, and with each word. */
  readonly slots: ReadonlyMap<
    string,
    { readonly count: number; readonly words: ReadonlyMap<string, number> }
  >;
}

/** Where each measure passes from one level to the next. */
const LIMITS = {
  size: [3, 12],
  having: [0.05, 0.2, 0.45, 0.7],
  functor: [0.04, 0.12, 0.3, 0.5],
  frequency: [0.0005, 0.002, 0.008],
  form: [0.02, 0.06, 0.15, 0.3, 0.5, 0.7],
  objects: [0.15, 0.45],
  tie: [0.5, 1, 2, 4, 8],
  chance: [0.1, 0.3, 0.5, 0.7],
  clitic: [0.1, 0.25, 0.5, 0.75, 0.9],
  together: [3, 5, 10],
  share: [0.05, 0.15, 0.4, 0.75],
};
/** In a corpus much smaller than this, no verb counts as common. */
const SMALL_CORPUS = 2000;
/** An object that is nearly the only one is no sign of a light verb: *číst knihu*. */
const LEAST_OBJECTS = 6;
/** The functors whose frequency tells what kind of verb it is. */
const TELLING = ['ADDR', 'EFF', 'ORIG', 'DIFF', 'DIR1', 'DIR3', 'LOC', 'MANN'];

const sizeOf = (count: number) => ['few', 'some', 'many'][level(count, LIMITS.size)]!;
const has = ({ traits = 0 }: Complement, bits: number) => (traits & bits) !== 0;

/** From all the verb's occurrences, and the readings of a sample of them, each judged alone. */
export function usageOfVerb(
  occurrences: readonly Occurrence[],
  sample: readonly (readonly Reading[])[],
  corpus: CorpusUsage,
  language: ValencyLanguage,
): VerbUsage {
  const slots = new Map<string, { count: number; words: Map<string, number> }>();
  for (const { complements, passive } of occurrences) {
    for (const complement of complements) {
      const { slot } = memberOf(complement, passive, language);
      const own = getOrAdd(slots, slot, () => ({ count: 0, words: new Map<string, number>() }));
      own.count++;
      increase(own.words, complement.lemma);
    }
  }
  const clitics = [...language.clitics.keys()];
  const readings = sample.flat();
  const scale = Math.max(1, occurrences.length / sample.length);
  const ofHeadword = (clitic: string) =>
    usageOfHeadword(
      readings.filter(({ verb }) => verb.clitic === clitic),
      scale,
      corpus,
      language,
    );
  return {
    headwords: new Map(['', ...clitics].map((clitic) => [clitic, ofHeadword(clitic)])),
    ofClitics: new Map(clitics.map((clitic) => [clitic, factsOfClitic(clitic, sample, language)])),
    slots,
  };
}

function usageOfHeadword(
  readings: readonly Reading[],
  scale: number,
  corpus: CorpusUsage,
  language: ValencyLanguage,
): HeadwordUsage {
  const forms = new Map<string, { readonly slot: string; count: number; readonly roles: ByRole }>();
  for (const { members, chance } of readings) {
    for (const member of members) {
      const form = getOrAdd(forms, headOfForm(member), () => ({
        slot: member.slot,
        count: 0,
        roles: zeros(ROLES.length),
      }));
      form.count += chance;
      for (let role = 0; role < ROLES.length; role++)
        form.roles[role]! += chance * member.roles[role]!;
    }
  }
  const total = sum(readings.map(({ chance }) => chance));
  const size = sizeOf(total);
  const shareOf = (test: (reading: Reading) => boolean) =>
    sum(readings.map((each) => (test(each) ? each.chance : 0))) / (total + 1);
  const shareWith = (test: (member: Member) => boolean) =>
    shareOf(({ members }) => members.some(test));
  const shares = {
    object: shareWith(({ slot }) => slot === language.object),
    clause: shareWith(({ relation }) => relation === 'ccomp'),
    person: shareWith((member) => isSubject(member) && has(member.complement, WORD.animate)),
    number: shareWith(
      ({ shape, complement }) => shape === 'phrase' && has(complement, WORD.counted | WORD.numeral),
    ),
    passive: shareOf(({ passive }) => passive),
  };
  const ofFunctor = (functor: string) => {
    const count = sum([...forms.values()].map(({ roles }) => chanceOf(roles, rolesOf(functor))));
    return `${functor} ${level(count / (total + 1), LIMITS.functor)}`;
  };
  const ofWeight = [
    ofFunctor('CPHR'),
    `frequency ${level((scale * total) / (corpus.total + SMALL_CORPUS), LIMITS.frequency)}`,
  ];
  const facts = [
    ...Object.entries(shares).map(
      ([what, share]) => `${what} ${size} ${level(share, LIMITS.having)}`,
    ),
    ...TELLING.map(ofFunctor),
    ...ofWeight,
  ];
  const ofForms = [...forms].map(([head, { slot, count, roles }]) => {
    const expected = (total * (corpus.slots.get(slot) ?? 0)) / (corpus.total || 1);
    const share = level(count / (total + 1), LIMITS.form);
    const best = likeliestOf(roles, MEMBER_ROLES);
    const own = [
      `share ${size} ${share}`,
      `share ${share}, objects ${level(shares.object, LIMITS.objects)}`,
      `tie ${level((count + 0.5) / (expected + 1), LIMITS.tie)}`,
      `elsewhere ${ROLES[best]!} ${level(roles[best]! / (count + 1), LIMITS.chance)}`,
    ];
    return [head, [...facts, ...own]] as const;
  });
  return { ofWeight, ofForms: new Map([['', facts], ...ofForms]) };
}

/** A verb that is seldom without its clitic is reflexive, and one that has objects can be passive. */
function factsOfClitic(
  clitic: string,
  sample: readonly (readonly Reading[])[],
  language: ValencyLanguage,
): string[] {
  const occurrences = sample.map(([reading]) => reading!.occurrence);
  const own = occurrences.filter(({ frame }) => frame.includes(clitic));
  const inherent = sum(
    sample.flat().map(({ verb, chance }) => (verb.clitic === clitic ? chance : 0)),
  );
  const animate = own.filter(({ complements }) =>
    complements.some((each) => each.relation.startsWith('nsubj') && has(each, WORD.animate)),
  );
  const transitive = occurrences.filter(
    ({ frame, passive }) => !frame.includes(clitic) && (passive || frame.includes(language.object)),
  );
  return [
    `share ${sizeOf(sample.length)} ${level(own.length / sample.length, LIMITS.clitic)}`,
    `inherent ${level(inherent / (own.length + 0.5), LIMITS.clitic)}`,
    `animate ${level(animate.length / (own.length + 1), LIMITS.chance)}`,
    `transitive ${level(transitive.length / (sample.length + 1), LIMITS.having)}`,
  ];
}

/** What the corpus adds to the cues of one member, whose word is of these kinds. */
export function factsInCorpus(
  { verb }: Clause,
  member: Member,
  kinds: readonly string[],
  usage: VerbUsage,
  corpus: CorpusUsage,
): Cues['facts'] {
  if (member.shape === 'clitic') return usage.ofClitics.get(member.slot) ?? [];
  const { ofWeight, ofForms } = usage.headwords.get(verb.clitic)!;
  const { lemma } = member.complement;
  const facts = [
    ofForms.get(headOfForm(member)) ?? ofForms.get('')!,
    ...factsOfWord(corpus, lemma),
  ];
  for (const kind of kinds) for (const fact of ofWeight) facts.push(joined(kind, fact));

  const slot = usage.slots.get(member.slot);
  const together = slot?.words.get(lemma) ?? 0;
  if (slot && together > 1 && (!member.isDirect || slot.words.size >= LEAST_OBJECTS)) {
    const times = `together ${level(together, LIMITS.together)}`;
    const ofWord = together / (corpus.words.get(lemma)?.count ?? together);
    facts.push(
      `${times} of the word ${level(ofWord, LIMITS.share)}`,
      `${times} of the slot ${level(together / slot.count, LIMITS.share)}`,
    );
  }
  return facts;
}
