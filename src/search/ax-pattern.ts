// A pattern of AX, with the shortcuts of the Czech grammars.
import { parser } from '../ax/ax.grammar';
import { compileGrammar } from '../ax/compile/compile';
import { isError } from '../ax/compile/diagnostic';
import type { Library } from '../ax/compile/scope';
import { ATTRIBUTE_SYNONYMS } from '../ax/compile/slips';
import { partsOf } from '../ax/program';
import { inputReading } from '../ax/run/reading';
import { matchesIn } from '../ax/run/scan';
import { VOCABULARY } from '../corpus/vocabulary';
import { nearestAmong } from './attributes';
import { QueryError, type Query, type Span } from './query';

const OPENING = 'use "cs/words"\n\nkeep "not found": .* (\n  ';

/** A grammar that keeps the sentences in which the pattern is found. */
export const filterOfPattern = (pattern: string) => `${OPENING}${pattern}\n) .* end\n`;

export function readAxPattern(pattern: string, library: Library): Query {
  // The filter has the errors, since to a rule an unknown name is a variable. The rule tells where
  // a hit lies, since its pattern is not anchored.
  const filter = filterOfPattern(pattern);
  const source = `${filter}rule search: --once--> (${pattern}\n) end`;
  const { program, diagnostics } = compileGrammar('', source, library);
  const offsetOf = (at: number) => Math.max(0, Math.min(at - OPENING.length, pattern.length));
  const inPattern = ({ from, to }: Span) => ({ from: offsetOf(from), to: offsetOf(to) });

  const error = diagnostics.find(isError);
  const stray = strayAttributeIn(filter);
  if (stray && (!error || stray.from < error.from))
    throw new QueryError(inPattern(stray), stray.message);
  if (error) throw new QueryError(inPattern(error), error.message);
  const warnings = diagnostics
    .filter(({ from }) => from < filter.length)
    .map((each) => ({ ...inPattern(each), message: each.message }));
  const misplaced = warnings.find(({ message }) => message.includes('inside "agr"'));
  if (misplaced) throw new QueryError(misplaced, misplaced.message);

  const { automaton } = partsOf(program!.blocks).at(-1)!;
  return {
    language: 'ax',
    nodes: [],
    attributes: [],
    warnings,
    needsTree: false,
    axPattern: pattern,
    find({ sentence }, take) {
      for (const [from, to] of matchesIn(automaton, inputReading(sentence, program!))) {
        take({ from, to, nodes: [] });
      }
    },
  };
}

/** A grammar may invent attributes, but in a search one that no word has would match them all. */
function strayAttributeIn(source: string) {
  for (const cursor = parser.parse(source).cursor(); cursor.next();) {
    const { from, to } = cursor;
    const name = source.slice(from, to);
    if (cursor.name !== 'Attribute' || !name || VOCABULARY.has(name)) continue;
    const nearest =
      ATTRIBUTE_SYNONYMS.get(name.toLowerCase()) ?? nearestAmong(name, [...VOCABULARY.keys()]);
    return { from, to, message: `No word has the attribute "${name}". Did you mean "${nearest}"?` };
  }
  return undefined;
}
