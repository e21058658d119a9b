import type { SyntaxNode } from '@lezer/common';
import { AGR, CASE, CZECH_CASES, GENDER, NUMBER, PERSON } from '../../corpus/attributes';
import { VOCABULARY } from '../../corpus/vocabulary';
import { extract } from '../../unification/paths';
import type { Path, Structure } from '../../unification/structure';
import { didYouMean } from './diagnostic';
import type { Scope } from './scope';

// An absent attribute unifies with anything, so a test of the wrong one passes every word in
// silence. But grammars invent attributes and values freely, so these slips are only warnings.

export const AGREEMENT = [CASE, GENDER, NUMBER, PERSON];

/** What other tagsets and school grammar call the same things. */
const synonyms = (names: Record<string, string>) =>
  new Map(Object.entries(names).flatMap(([own, all]) => all.split(' ').map((each) => [each, own])));

export const ATTRIBUTE_SYNONYMS = synonyms({
  cat: 'pos upos category',
  morfcat: 'tag xpos',
  form: 'word',
  gend: 'gender',
  num: 'number',
  pers: 'person',
  neg: 'polarity',
});
const VALUE_SYNONYMS = new Map([
  [
    'cat',
    synonyms({
      adj: 'adjective',
      adv: 'adverb',
      pron: 'pronoun',
      prep: 'adp preposition',
      conj: 'cconj sconj conjunction',
    }),
  ],
  [
    'case',
    synonyms({
      nom: 'nominative',
      gen: 'genitive',
      dat: 'dative',
      aku: 'acc accusative',
      vok: 'vocative',
      lok: 'locative',
      instr: 'ins instrumental',
    }),
  ],
]);

/** Grammars add categories, and languages add cases; of other attributes all values are known. */
const OPEN_ATTRIBUTES = ['cat', 'morfcat', 'case'];

export function checkAttribute(scope: Scope, node: SyntaxNode): void {
  const name = scope.text(node);
  // A numbered one, like the thesis's `neg2`, is a second attribute on purpose.
  if (VOCABULARY.has(name) || /\d$/.test(name)) return;
  const hint = didYouMean(ATTRIBUTE_SYNONYMS.get(name.toLowerCase()) ?? name, VOCABULARY.keys(), 1);
  if (hint) scope.warn(node, `No tag gives the attribute "${name}".${hint}`);
}

/** `text` is the value without any quotes. */
export function checkValue(scope: Scope, name: string, node: SyntaxNode, text: string): void {
  const known = VOCABULARY.get(name);
  if (!known || !['Symbol', 'Quoted', 'String'].includes(node.name)) return;
  const isString = node.name === 'String';
  if (name === 'agr') {
    scope.warn(node, 'The value of "agr" is a structure, such as [case-dat, num-pl].');
  } else if (name === 'form' || name === 'lemma') {
    if (!isString) scope.warn(node, `No word has this ${name}: write it in quotes, as "${text}".`);
  } else if (known.includes(text)) {
    if (isString) scope.warn(node, `No word has this ${name}: write it without the quotes.`);
  } else {
    const hint = hintAtValue(name, text, known);
    if (hint) scope.warn(node, `No tag gives "${name}" the value "${text}".${hint}`);
  }
}

function hintAtValue(name: string, value: string, known: readonly string[]): string {
  const numbered = name === 'case' ? CZECH_CASES[Number(value) - 1] : undefined;
  const synonym = numbered ?? VALUE_SYNONYMS.get(name)?.get(value.toLowerCase());
  const isOwnCategory = name === 'cat' && known.some((cat) => value.startsWith(cat));
  if (isOwnCategory && !synonym) return '';
  const all = OPEN_ATTRIBUTES.includes(name) ? '' : ` Its values are ${known.join(', ')}.`;
  return didYouMean(synonym ?? value, known) || all;
}

/** For a structure that a word is tested against. */
export function checkWordTest(scope: Scope, node: SyntaxNode, structure: Structure): void {
  const stray = AGREEMENT.find((name) => extract(structure, [name]))?.name;
  if (stray) scope.warn(node, `A word has "${stray}" inside "agr": write @[agr-[${stray}-…]].`);
}

/** In a rule it may be narrowed by a constraint, but a filter has nothing else to go by. */
export function checkBareCase(scope: Scope, node: SyntaxNode, structure: Structure): void {
  const isBare = structure.kind === 'matrix' && structure.attributes.length === 1;
  if (!isBare || !extract(structure, [AGR, CASE])) return;
  const advice = `For a word that has the case, write @${scope.text(node)}.`;
  scope.warn(node, `Every word with no case fits this too. ${advice}`);
}

/** For a path into a variable that takes a word. */
export function checkWordPath(scope: Scope, node: SyntaxNode, path: Path): void {
  const stray = AGREEMENT.find((name) => name === path[0])?.name;
  if (stray) scope.warn(node, `A word has "${stray}" inside "agr": write agr.${stray}.`);
}
