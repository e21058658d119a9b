import { compileGrammar } from '../ax/compile/compile';
import { printDiagnostic } from '../ax/compile/diagnostic';
import type { Library } from '../ax/compile/scope';
import type { Program } from '../ax/program';
import { readFormList } from '../formats/form-list';
import { BUILT_IN_FORMS, BUILT_IN_GRAMMARS } from '../languages/grammars';

/** The user's own additions to what is built in, as text that can go to any thread. */
export interface UserLibrary {
  readonly grammars: readonly (readonly [name: string, source: string])[];
  readonly forms: string;
}

export const NO_USER_LIBRARY: UserLibrary = { grammars: [], forms: '' };

/** Its message has a line for each error, with grammar, line and column. */
export class GrammarError extends Error {}

export function openLibrary({ grammars, forms }: UserLibrary): Library {
  const lists = [forms, BUILT_IN_FORMS].map(readFormList);
  return {
    grammars: new Map([...BUILT_IN_GRAMMARS, ...grammars]),
    analysesOf: (form) => lists.find((list) => list.has(form))?.get(form),
  };
}

export function loadGrammar(name: string, library: Library): Program {
  const source = library.grammars.get(name);
  if (source === undefined) throw new GrammarError(`There is no grammar "${name}".`);
  const { program, diagnostics } = compileGrammar(name, source, library);
  if (program) return program;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new GrammarError(errors.map(printDiagnostic).join('\n'));
}

/** The grammars that this one names in `use`, found without compiling it. */
export function namesUsedBy(source: string): string[] {
  return [...source.matchAll(/\buse\s*"([^"]+)"/g)].map((match) => match[1]!);
}

/** The named grammars and all that they use, directly or not. */
export function grammarsNeededBy(
  names: readonly string[],
  sources: ReadonlyMap<string, string>,
): Set<string> {
  const needed = new Set(names);
  for (const name of needed)
    for (const used of namesUsedBy(sources.get(name) ?? '')) needed.add(used);
  return needed;
}
