import type { Library } from '../ax/compile/scope';
import { partsOf } from '../ax/program';
import { runGrammar } from '../ax/run/run';
import type { Sentence } from '../corpus/sentence';
import { loadGrammar } from './load-grammar';

/** An AX grammar, used only to select sentences. */
export interface SentenceFilter {
  /** Of the grammar's filters, in their order. */
  readonly names: readonly string[];
  /** The name of the one that rejects the sentence, or null. */
  rejectorOf(sentence: Sentence): string | null;
}

export function loadFilter(grammar: string, library: Library): SentenceFilter {
  const program = loadGrammar(grammar, library);
  const filters = partsOf(program.blocks).filter(({ kind }) => kind === 'filter');
  return {
    names: [...new Set(filters.map(({ name }) => name))],
    rejectorOf: (sentence) => runGrammar(program, sentence).rejectedBy,
  };
}
