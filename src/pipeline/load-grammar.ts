import { compileGrammar } from '../ax/compile/compile';
import type { Library } from '../ax/compile/scope';
import type { Program } from '../ax/program';
import { GrammarError } from './grammar-error';
import { sourceOf } from './library';

export function loadGrammar(name: string, library: Library): Program {
  const { program, diagnostics } = compileGrammar(name, sourceOf(name, library), library);
  if (!program) throw GrammarError.of(diagnostics);
  return program;
}
