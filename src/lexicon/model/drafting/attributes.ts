import { byCount, countEach, groupBy } from '../../../common/collections';
import type { ValencyLanguage } from '../../../languages/valency';
import { itemsOf, type Attribute, type ValencyFrame } from '../../entries/entry';
import { isActant, PHRASAL } from '../../entries/functors';
import { COUNT, type Reason } from '../suggesting/reason';
import type { Placed } from '../matching/fillers';
import type { Match } from '../matching/match';

/** One item that an attribute of the unit lacks, such as `passive` for `diat`. */
export interface AttributeSuggestion {
  readonly attribute: Attribute;
  readonly item: string;
  readonly reason: Reason;
}

/** What one sentence shows, and the words that follow a count of such sentences. */
type Sign = readonly [attribute: Attribute, item: string, shown: string];

const MOST_NOUNS = 6;

/** From the sentences that are filed under the frame. */
export function suggestAttributes(
  frame: ValencyFrame,
  placed: readonly Placed[],
  language: ValencyLanguage,
): AttributeSuggestion[] {
  const signs = placed.flatMap(([index, match]) =>
    signsIn(match, language).map((sign) => ({ index, sign })),
  );
  const seen = [...groupBy(signs, ({ sign }) => sign.join()).values()].map((same) => {
    const [attribute, item, shown] = same[0]!.sign;
    const examples = same.map(({ index }) => index);
    const text = `${shown} in ${COUNT} of its sentences.`;
    return { attribute, item, reason: { text, count: examples.length, examples } };
  });
  const nouns = seen
    .filter(({ attribute }) => attribute === 'lvc')
    .sort((a, b) => b.reason.count - a.reason.count);
  return [
    ...seen.filter(({ attribute }) => attribute !== 'lvc'),
    ...nouns.slice(0, MOST_NOUNS),
    ...classFor(frame, placed, language),
  ].filter(({ attribute, item }) => !itemsOf(frame[attribute]).includes(item));
}

function signsIn({ frame, reading, functors }: Match, language: ValencyLanguage): Sign[] {
  const signs: Sign[] = [];
  if (reading.occurrence.passive) signs.push(['diat', 'passive', 'It is a passive participle']);
  else if (reading.passive) signs.push(['diat', 'deagent', 'Its clitic hides the actor']);

  const actants = frame.slots.map(({ functor }) => functor).filter(isActant);
  const mutually = reading.members.find((each) => language.reciprocals.has(each.complement.lemma));
  reading.members.forEach(({ form, shape, complement }, i) => {
    const functor = functors[i];
    if (!functor) return;
    if (functor === 'CPHR') signs.push(['lvc', complement.lemma, 'This is its noun']);
    if (shape === 'clitic' && functor !== 'ACT' && !mutually)
      signs.push(['reflex', `ACT-${functor}`, `Its ${functor} is a reflexive pronoun`]);
    if (language.familyOf(form) !== 'inf') return;
    const others = actants.filter((each) => each !== functor);
    const order = language.keepsControl(reading.verb) ? ['ACT'] : ['ADDR', 'PAT', 'ACT'];
    const subject = order.find((each) => others.includes(each));
    if (subject) signs.push(['control', subject, `Its ${functor} is an infinitive`]);
  });

  // The member that acts in return goes unspoken, or is a clitic.
  const isSpoken = (functor: string) =>
    reading.members.some(({ shape }, i) => functors[i] === functor && shape !== 'clitic');
  const other = ['ADDR', 'PAT'].find((each) => actants.includes(each) && !isSpoken(each));
  if (mutually && other)
    signs.push(['recipr', `ACT-${other}`, `It has “${mutually.complement.lemma}”`]);
  return signs;
}

function classFor(
  frame: ValencyFrame,
  placed: readonly Placed[],
  language: ValencyLanguage,
): AttributeSuggestion[] {
  const functors = frame.slots.map(({ functor }) => functor);
  const [commonest] = byCount(countEach(placed.map(([, { reading }]) => reading.verb.lemma)));
  const verb = placed.find(([, { reading }]) => reading.verb.lemma === commonest?.[0])?.[1].reading
    .verb;
  if (frame.class || !verb || functors.some((each) => PHRASAL.includes(each))) return [];
  const found = language.classOf(verb, functors);
  const reason = { text: `With these slots, “${verb.lemma}” is ${found?.kind ?? ''}.` };
  return found ? [{ attribute: 'class', item: found.name, reason }] : [];
}
