import { byCount, countEach, groupBy } from '../../../common/collections';
import { thinned, totalOf } from '../../../frames/weight';
import { headwordOf } from '../../entries/entry';
import { FUNCTORS, isActant, PHRASAL } from '../../entries/functors';
import { printSlots } from '../../entries/notation';
import { COUNT, type Reason } from './reason';
import type { Evidence } from '../matching/coverage';
import { headsOf } from '../cues';
import type { Match } from '../matching/match';
import type { Model } from '../model';
import type { JudgedMember, Reading } from '../reading';
import { chanceOf, ROLES, rolesOf } from '../roles';
import { addScores, zeros, type Cues, type Weights } from '../learning/weights';

/** One occurrence of a slot. */
export interface Seen {
  readonly index: number;
  readonly weight: number;
  readonly reading: Reading;
  readonly member: JudgedMember;
  /** The known frame that explains the occurrence, and the functor that it gives this member. */
  readonly match: Match | undefined;
  readonly functor: string | undefined;
  readonly isReference: boolean;
  readonly isSample: boolean;
}

interface Case {
  readonly functor: string;
  /** The likeliest of the others. */
  readonly rival: string | undefined;
  readonly seen: readonly Seen[];
  readonly model: Model;
  readonly evidence: Evidence;
}

const MOST_REASONS = 4;
/** A fact is a reason if it raises the odds of the functor against its rival by a third. */
const LEAST_EFFECT = 0.3;
const MOST_WORDS = 3;

/** Why the slot may have this functor: what people have decided first, and the bare form last. */
export function reasonsFor(about: Case): Reason[] {
  const reasons = [
    byKnownFrame,
    byAnnotation,
    byPhrase,
    byRelation,
    byKindOfWord,
    byGovernment,
    byKindOfVerb,
    byNeighbours,
    byFrequency,
    byMeaning,
    byTeaching,
    byForm,
  ].flatMap((find) => find(about) ?? []);
  return reasons.length > 0
    ? reasons.slice(0, MOST_REASONS)
    : [{ text: 'Nothing in these sentences speaks for it in particular.' }];
}

/** “in 3 of these 5 sentences”, with the sentence's beginning and end around it. */
function among(
  some: readonly Seen[],
  all: readonly Seen[],
  start: string,
  end = '.',
): Reason | undefined {
  if (some.length === 0) return undefined;
  const [count, total] = [totalOf(some), totalOf(all)];
  const isSample = all.some((each) => each.isSample);
  const sentences = isSample ? 'sampled sentences' : 'sentences';
  const ofAll =
    [`this ${COUNT} sentence`, `these ${COUNT} sentences`][count - 1] ??
    `all ${COUNT} ${sentences}`;
  const where =
    count < total
      ? `${COUNT} of ${isSample ? '' : 'these '}${withCommas(total)} ${sentences}`
      : ofAll;
  return { text: `${start} in ${where}${end}`, count, examples: some.map(({ index }) => index) };
}

const withCommas = (count: number) => count.toLocaleString('en');
const nameOf = ({ verb }: Reading) =>
  `“${headwordOf({ lemma: verb.lemma, reflexive: verb.clitic })}”`;
const commonest = (words: readonly string[]) =>
  byCount(countEach(words))
    .slice(0, MOST_WORDS)
    .map(([word]) => word)
    .join(', ');
const wordsOf = (seen: readonly Seen[]) =>
  commonest(seen.map(({ member }) => member.complement.lemma));

function effectOf({ functor, rival }: Case, layers: readonly Weights[], cues: Cues): number {
  const scores = zeros(ROLES.length);
  for (const layer of layers) addScores(layer, cues, scores);
  const best = (each: string) => Math.max(...rolesOf(each).map((role) => scores[role]!));
  return best(functor) - (rival ? best(rival) : 0);
}

function favours(about: Case, { member }: Seen, ...facts: string[]): boolean {
  const { model } = about;
  return effectOf(about, [model.shipped.alone], { heads: headsOf(member), facts }) >= LEAST_EFFECT;
}

function largest<K>(
  groups: ReadonlyMap<K, readonly Seen[]>,
): readonly [K, readonly Seen[]] | undefined {
  return [...groups].sort(([, a], [, b]) => totalOf(b) - totalOf(a))[0];
}

function byKnownFrame({ functor, seen }: Case): Reason | undefined {
  const [, own] =
    largest(
      groupBy(
        seen.filter((each) => each.functor === functor),
        ({ match }) => match!.frame,
      ),
    ) ?? [];
  if (!own) return undefined;
  const { match, isReference } = own[0]!;
  const whose = isReference ? 'The reference dictionary’s frame' : 'Your frame';
  return among(
    own,
    seen,
    `${whose} ${printSlots(match!.frame.slots).replaceAll(';obl', '')} has it as ${functor}, and fits`,
  );
}

function byAnnotation({ functor, seen }: Case): Reason | undefined {
  return among(
    seen.filter(({ member }) => member.complement.goldFunctor === functor),
    seen,
    `The corpus itself marks it as ${functor}`,
  );
}

function byPhrase({ functor, seen }: Case): Reason | undefined {
  if (!PHRASAL.includes(functor)) return undefined;
  const own = seen.filter(({ member }) => chanceOf(member.roles, rolesOf(functor)) >= 0.4);
  const what =
    functor === 'DPHR'
      ? 'Its word makes an idiom with the verb'
      : 'Its noun carries the meaning of the predicate';
  return among(own, seen, what, `: ${wordsOf(own)}.`);
}

function byRelation({ functor, seen }: Case): Reason | undefined {
  const having = (relation: RegExp) => seen.filter(({ member }) => relation.test(member.relation));
  if (functor === 'ACT') return among(having(/^[nc]subj$/), seen, 'It is the subject');
  if (!isActant(functor)) return undefined;
  return (
    among(
      having(/subj:pass$/),
      seen,
      'It is the subject of a passive',
      ', so the active verb has it as an object.',
    ) ?? among(having(/^(i?obj|obl:arg|[cx]comp)/), seen, 'The tree makes it an object')
  );
}

function byKindOfWord(about: Case): Reason | undefined {
  const { seen, model, functor } = about;
  // Any word can be acted on.
  if (PHRASAL.includes(functor) || functor === 'PAT') return undefined;
  const pairs = seen.flatMap((each) =>
    model.cues.kindsOf(each.member.complement.lemma).map((kind) => ({ ...each, kind })),
  );
  const speaking = [...groupBy(pairs, ({ kind }) => kind)].filter(([kind, [first]]) =>
    favours(about, first!, kind),
  );
  const [kind, own] = largest(new Map(speaking)) ?? [];
  return own && among(own, seen, `Its word is ${kind!}`, `: ${wordsOf(own)}.`);
}

function byGovernment({ functor, seen: [first], model }: Case): Reason | undefined {
  const { reading, member } = first!;
  const isListed =
    isActant(functor) && model.language.governmentOf(reading.verb, member.form) === 'listed';
  return isListed
    ? { text: `${nameOf(reading)} is known to govern the form ${member.form}.` }
    : undefined;
}

function byKindOfVerb(about: Case): Reason | undefined {
  const { functor, seen, model } = about;
  const { reading, member } = seen[0]!;
  const usual = model.cues.usualFunctorOf(reading, member);
  // That a subject acts and an object is acted on needs no kind of verb.
  const kinds = member.isDirect ? [] : model.language.kindsOfVerb(reading.verb);
  const kind =
    usual?.functor === functor ? usual.kind : kinds.find((each) => favours(about, seen[0]!, each));
  const text = `${nameOf(reading)} is ${kind ?? ''}, and with such verbs this form is often ${functor}.`;
  return kind ? { text } : undefined;
}

function byNeighbours({ functor, seen }: Case): Reason | undefined {
  if (!isActant(functor) || functor === 'ACT' || seen[0]!.member.relation === 'obj')
    return undefined;
  const hasObject = ({ reading, member }: Seen) =>
    reading.members.some((other) => other !== member && /^(obj|[cx]comp)$/.test(other.relation));
  return functor === 'PAT'
    ? among(
        seen.filter((each) => !hasObject(each)),
        seen,
        'The verb has no other object',
        ', and a second actant is always the patient.',
      )
    : among(
        seen.filter(hasObject),
        seen,
        'It stands beside an object',
        ', so it can be a third actant.',
      );
}

/** Of more sentences than this, suggestions go by a sample, so that any verb opens at once. */
export const SAMPLE = 300;

/** The verb's other sentences. Forms with one meaning count together. */
function byFrequency({ functor, seen, evidence }: Case): Reason | undefined {
  const { reading, member } = seen[0]!;
  const roles = rolesOf(functor);
  const byMeaning = roles.length > 1;
  if (!byMeaning && (!isActant(functor) || member.isDirect)) return undefined;
  const own = thinned(evidence.attestations, SAMPLE).filter(
    ({ index }) => evidence.readingsAt(index)[0]!.verb.clitic === reading.verb.clitic,
  );
  const found = own.flatMap(({ index, weight }) => {
    const like = evidence
      .readingsAt(index)[0]!
      .members.find((other) =>
        byMeaning ? chanceOf(other.roles, roles) >= 0.5 : other.form === member.form,
      );
    return like ? { index, form: like.form, weight } : [];
  });
  const [count, total] = [totalOf(found), totalOf(own)];
  if (count < 2 || count < total / 20) return undefined;
  const all = own[0]!.isSample ? `${withCommas(total)} sampled` : `its ${withCommas(total)}`;
  const where = `in ${COUNT} of ${all} sentences`;
  const text = byMeaning
    ? `${nameOf(reading)} comes with a word for “${FUNCTORS.get(functor)!}” ${where}, put as ${commonest(found.map(({ form }) => form))}.`
    : `${nameOf(reading)} has the form ${member.form} ${where}.`;
  return { text, count, examples: found.map(({ index }) => index) };
}

function byMeaning({ functor, seen, model }: Case): Reason | undefined {
  const rows = groupBy(seen, ({ reading, member }) => model.cues.meaningOf(reading, member));
  const [row, own] =
    largest(new Map([...rows].filter(([each]) => each?.functor === functor))) ?? [];
  if (!row || !own) return undefined;
  return among(
    own,
    seen,
    `By the table of meanings, ${own[0]!.member.form} means ${row.gloss ? `“${row.gloss}”` : functor}`,
  );
}

function byTeaching(about: Case): Reason | undefined {
  const { model, seen } = about;
  const { taught = [] } = model.knowledge;
  if (
    taught.length === 0 ||
    seen.some((each) => each.functor ?? each.member.complement.goldFunctor)
  )
    return undefined;
  const own = seen.filter(
    ({ reading, member }) =>
      effectOf(about, taught, model.cues.cuesOfWords(reading, member)) >= 2 * LEAST_EFFECT,
  );
  return among(own, seen, 'What people have decided about similar verbs and words speaks for it');
}

function byForm({ functor, seen: [first], model }: Case): Reason | undefined {
  const { slot, form, relation } = first!.member;
  const { shares, total, source } = model.language.priorOf(slot);
  const share = shares.get(functor) ?? 0;
  if (share < 0.05 || relation.endsWith(':pass')) return undefined;
  return source
    ? {
        text: `In ${source}, the form ${form} is ${functor} in ${Math.round(100 * share)} % of its ${withCommas(total)} uses.`,
      }
    : {
        text: `“${form}” is ${share >= 0.5 ? 'usually' : 'sometimes'} ${functor}, whatever the verb.`,
      };
}

/** For a clitic that fills no slot. */
export function reasonForClitic(
  clitic: string,
  reading: Reading | undefined,
  { attestations }: Evidence,
): Reason {
  if (reading?.passive)
    return {
      text: `“${clitic}” makes the verb passive here, so the subject is the active verb’s object.`,
    };
  if (reading?.verb.clitic !== clitic) return { text: 'It seems to belong to another verb.' };
  const examples = [...attestations.keys()].filter((i) => attestations[i]!.frame.includes(clitic));
  return {
    text: `“${clitic}” is taken for a part of the verb, which has it in ${COUNT} of its ${withCommas(totalOf(attestations))} sentences.`,
    count: totalOf(examples.map((i) => attestations[i]!)),
    examples,
  };
}
