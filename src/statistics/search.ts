import { compileGrammar } from '../ax/compile/compile';
import { isError } from '../ax/compile/diagnostic';
import type { Library } from '../ax/compile/scope';
import { partsOf } from '../ax/program';
import { inputReading } from '../ax/run/reading';
import { matchesIn } from '../ax/run/scan';
import { plainLemma } from '../corpus/morphology';
import type { Sentence, Word } from '../corpus/sentence';

/** The words from one position up to another. */
export type Stretch = readonly [from: number, to: number];

/** Anything else is taken for words, so that `tzv.` and `?` can be looked up as they are. */
const isExpression = (query: string): boolean => /[[`]|[({].*[)}]/.test(query);

const wordsOf = (query: string) => query.trim().normalize().split(/\s+/);

/** As it may stand in a sentence, at its start, or in a heading. */
function spellingsOf(word: string): string[] {
  const capitalised = word.charAt(0).toUpperCase() + word.slice(1);
  return [...new Set([word, word.toLowerCase(), capitalised, word.toUpperCase()])];
}

/** Words are searched for as an AX pattern too, so that a saved filter keeps just what was found. */
function patternOf(query: string): string {
  if (isExpression(query)) return query.trim().normalize();
  const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;
  return wordsOf(query)
    .map((word) => `[lemma-${quoted(word)} | form-${spellingsOf(word).map(quoted).join('; ')}]`)
    .join(' ');
}

export function filterOfSearch(query: string): string {
  return `use "cs/words"\n\nkeep "not found": .* (\n  ${patternOf(query)}\n) .* end\n`;
}

/** Throws the first error of a faulty expression. */
export function compileSearch(query: string, library: Library): (sentence: Sentence) => Stretch[] {
  // The filter has the errors, since to a rule an unknown name is a variable. The rule tells where
  // a hit lies, since its pattern is not anchored.
  const source = `${filterOfSearch(query)}rule search: --once--> (${patternOf(query)}\n) end`;
  const { program, diagnostics } = compileGrammar('', source, library);
  if (!program) throw new Error(diagnostics.find(isError)!.message);
  const { automaton } = partsOf(program.blocks).at(-1)!;
  const needed = isExpression(query) ? [] : wordsOf(query).map(recogniserOf);
  return (sentence) => {
    if (!needed.every((isIt) => sentence.words.some(isIt))) return [];
    return matchesIn(automaton, inputReading(sentence, program));
  };
}

/** Spares most sentences the making of feature structures. */
function recogniserOf(wanted: string): (word: Word) => boolean {
  const spellings = spellingsOf(wanted);
  return ({ form, analyses }) =>
    spellings.includes(form) || analyses.some((each) => plainLemma(form, each) === wanted);
}
