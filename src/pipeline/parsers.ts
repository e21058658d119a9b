import type { Library } from '../ax/compile/scope';
import { reductionParser } from '../parsers/ax/reduction-parser';
import type { Parser } from '../parsers/parser';
import { loadGrammar } from './library';

/** The parsers that have a name of their own, the most accurate first. */
export const PARSER_NAMES = ['ax'];

/** By its own name, or by that of an AX grammar that names heads and relations. */
export function loadParser(name: string, library: Library): Parser {
  return reductionParser(name, loadGrammar(grammarOfParser(name), library));
}

export function grammarOfParser(name: string): string {
  return name === 'ax' ? 'cs/reduction' : name;
}
