import { words } from './valency/lists';
import { KNOWN_SLOTS } from './valency/priors';

const CASES_AFTER: Readonly<Record<string, string>> = {
  2: 'bez do od u z kolem okolo podle vedle během kromě místo proti za s',
  3: 'k proti naproti kvůli díky vůči',
  4: 'na o po pro přes za před pod nad mezi v mimo skrz s ob',
  6: 'na o po v při',
  7: 's za před pod nad mezi',
};
const BY_PREPOSITION = Object.entries(CASES_AFTER).flatMap(([inCase, list]) =>
  words(list).map((preposition) => ({ preposition, inCase })),
);

const WORDS = new Set([
  ...KNOWN_SLOTS,
  ...words(`inf cont adj adv že aby ať zda zdali jestli jestliže jak jako jakoby až když kdyby než
    pokud protože li se si`),
  // A treebank of a language with no case names its slots by their relations.
  ...words('nsubj obj iobj obl xcomp ccomp csubj advcl advmod nmod expl'),
]);

/** What is wrong with a form in VALLEX's spelling. One that names its words may be anything. */
export function faultOfForm(form: string): string | undefined {
  const [, lead, inCase] = /^(?:(.+)\+|(?:.+\+)?adj-)?(\d+)$/.exec(form) ?? [];
  if (inCase !== undefined) {
    if (!/^[1-7]$/.test(inCase)) return `There is no case ${inCase}: the cases are 1 to 7.`;
    const taken = BY_PREPOSITION.filter(({ preposition }) => preposition === lead);
    const cases = taken.map((each) => each.inCase);
    if (cases.length === 0 || cases.includes(inCase)) return undefined;
    return `“${lead!}” takes the case ${cases.join(' or ')}, not ${inCase}.`;
  }
  if (/^\+|\+$|#|^\p{L}+ ?\d$/u.test(form))
    return 'A preposition with its case is written as na+4.';
  if (/^\p{Ll}+$/u.test(form) && !WORDS.has(form))
    return 'It is no case, conjunction, inf or cont. A fixed word belongs in DPHR or CPHR.';
  return undefined;
}
