// Manatee keeps a token such as *abych* on one line, and joins its words' values with bars.
import type { Fields } from './roles';

const BY_WORD = ['lemma', 'tag', 'upos', 'head', 'offset', 'relation', 'id', 'split'] as const;

/** The conditional, or the *-s* of *viděls*, in Prague and Brno tags and as a part of speech. */
const AUXILIARY = /^(Vc|VB-S---2|kY|k5.*p2|AUX$)/;
const PREPOSITION = /^(R[RV]|k7|ADP$)/;

/** One word, unless the bars part words and not alternatives. */
export function wordsOfToken(token: Fields): Fields[] {
  const { form = '', tag, upos } = token;
  const joined = [tag, upos].find((each) => each?.includes('|') && !each.includes('='));
  const tags = joined?.split('|') ?? [];
  const partsOf = (field = '') =>
    field.split('|').length === tags.length ? field.split('|') : undefined;
  if (tags.length < 2) return [token];
  const spelled = partsOf(token.split) ?? partsOf(form);
  const isContraction =
    tags.slice(1).every((each) => AUXILIARY.test(each) && /(s|by\p{L}*)$/iu.test(form)) ||
    (PREPOSITION.test(tags[0]!) && /[čň]ž?$/i.test(form));
  const hasOwnPlaces = [token.id, token.head, token.offset].some(partsOf);
  if (!spelled && !hasOwnPlaces && !(isContraction && partsOf(token.lemma))) return [token];

  const feats = featuresOfEach(token.feats ?? '', tags.length);
  const forms = spelled ?? (tags.length === 2 ? twoForms(form) : []);
  return tags.map((_, i) => {
    const word: Fields = { feats: feats[i] };
    for (const role of BY_WORD) word[role] = partsOf(token[role])?.[i] ?? token[role];
    return { ...word, form: forms[i] || (i > 0 && word.lemma) || form };
  });
}

function twoForms(form: string): string[] {
  const conditional = /^(.+?)(by)(\p{L}*)$/iu.exec(form);
  if (conditional) return [conditional[1]! + conditional[2]!, conditional[2]! + conditional[3]!];
  return /^(.+?)([sč]|ňž?)$/i.exec(form)?.slice(1) ?? [];
}

/** Where bars part the features too, two bars part the words, or else the alphabet starts again. */
function featuresOfEach(joined: string, count: number): string[] {
  const plain = ['||', '|']
    .map((mark) => joined.split(mark))
    .find(({ length }) => length === count);
  if (plain) return plain;
  const words: string[][] = [];
  let last: string | undefined;
  for (const feature of joined.split('|')) {
    const name = feature.includes('=') ? feature.split('=')[0]!.toLowerCase() : undefined;
    if (!name || !last || name <= last) words.push([]);
    words.at(-1)!.push(feature);
    last = name;
  }
  return words.map((features) => features.join('|'));
}
