import { compileGrammar } from '../ax/compile/compile';
import { printDiagnostic, type Diagnostic } from '../ax/compile/diagnostic';
import type { Library } from '../ax/compile/scope';
import type { Program } from '../ax/program';
import { readFormList } from '../formats/form-list';
import { BUILT_IN_FORMS, BUILT_IN_GRAMMARS } from '../languages/grammars';
import type { Governor, Resources } from '../parsers/rule-language';

/** The user's own additions to what is built in, as text that can go to any thread. */
export interface UserLibrary {
  readonly grammars: readonly (readonly [name: string, source: string])[];
  readonly forms: string;
  /** Only where government needs it, since it is large and changes often. */
  readonly dictionary?: readonly Governor[];
}

export const NO_USER_LIBRARY: UserLibrary = { grammars: [], forms: '' };

/** Its message has a line for each error, with grammar, line and column. */
export class GrammarError extends Error {
  static of(diagnostics: readonly Diagnostic[]): GrammarError {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    return new GrammarError(errors.map(printDiagnostic).join('\n'));
  }
}

export function openLibrary(
  { grammars, forms, dictionary = [] }: UserLibrary,
  loadModel: Resources['loadModel'] = () => Promise.resolve(undefined),
): Resources {
  const lists = [forms, BUILT_IN_FORMS].map(readFormList);
  return {
    grammars: new Map([...BUILT_IN_GRAMMARS, ...grammars]),
    analysesOf: (form) => lists.find((list) => list.has(form))?.get(form),
    dictionary,
    loadModel,
  };
}

export function sourceOf(name: string, { grammars }: Library): string {
  const source = grammars.get(name);
  if (source === undefined) throw new GrammarError(`There is no grammar "${name}".`);
  return source;
}

export function loadGrammar(name: string, library: Library): Program {
  const { program, diagnostics } = compileGrammar(name, sourceOf(name, library), library);
  if (!program) throw GrammarError.of(diagnostics);
  return program;
}
