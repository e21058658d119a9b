import type { Library } from '../ax/compile/scope';
import { readFormList } from '../formats/form-list';
import { BUILT_IN_FORMS, BUILT_IN_GRAMMARS } from '../languages/grammars';
import type { Governor, Resources } from '../parsers/rule-language';
import { GrammarError } from './grammar-error';

/** The user's own additions to what is built in, as text that can go to any thread. */
export interface UserLibrary {
  readonly grammars: readonly (readonly [name: string, source: string])[];
  readonly forms: string;
  /** Only where government needs it, since it is large and changes often. */
  readonly dictionary?: readonly Governor[];
}

export const NO_USER_LIBRARY: UserLibrary = { grammars: [], forms: '' };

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
