import { compileGrammar, type Compilation } from '../../ax/compile/compile';
import { describeClash } from '../../ax/trace/step';
import { writeFormLines } from '../../formats/form-list';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { ruleLanguageOf } from '../../pipeline/parser-names';
import { loadLanguage } from '../../pipeline/parsers';
import { merge } from '../../unification/merge';
import { printStructure } from '../../unification/print';
import type { Structure } from '../../unification/structure';
import { unify } from '../../unification/unify';
import { readerOf } from '../block-cache';
import { resourcesOf } from '../tree-sources';

/** Structures that have left their worker are copies: good for drawing, not for unifying. */
export type GrammarCheck = Omit<Compilation, 'program' | 'shortcuts'> & {
  readonly shortcuts: readonly string[];
  /** It only defines names, for other grammars to use. */
  readonly runsNothing: boolean;
  /** Of a language other than AX. */
  readonly keywords?: readonly string[];
  readonly canPropose?: boolean;
  readonly canInduce?: boolean;
};

export async function checkGrammar(
  name: string,
  source: string,
  library: UserLibrary,
): Promise<GrammarCheck> {
  if (ruleLanguageOf(name) === 'ax') {
    const compiled = compileGrammar(name, source, openLibrary(library));
    const { program, diagnostics, procedures, mentions, shortcuts } = compiled;
    const runsNothing = program?.blocks.length === 0;
    return { diagnostics, procedures, mentions, shortcuts: [...shortcuts.keys()], runsNothing };
  }
  const language = await loadLanguage(name);
  const { parser, diagnostics } = await language.compile(name, source, resourcesOf(library));
  return {
    diagnostics,
    procedures: [],
    mentions: [],
    shortcuts: [],
    runsNothing: false,
    keywords: language.keywords,
    canPropose: parser?.propose !== undefined,
    canInduce: language.induce !== undefined,
  };
}

/** A small grammar in the same language as the named one. */
export async function starterLike(name: string): Promise<string> {
  return (await loadLanguage(name)).starter;
}

export type Evaluated =
  { readonly structure: Structure; readonly text: string } | { readonly error: string };

/** Two typed structures, with the grammar's shortcuts in scope, and what the operation gives. */
export function evaluatePair(
  grammar: string,
  library: UserLibrary,
  texts: readonly [string, string],
  operation: 'unify' | 'merge',
): [Evaluated, Evaluated, Evaluated | undefined] {
  const shown = (structure: Structure) => ({ structure, text: printStructure(structure) });
  const [a, b] = texts.map((text): Evaluated => {
    const source = `use ${JSON.stringify(grammar)}\nshortcut typed = (${text.trim() || '[]'}\n)`;
    const { diagnostics, shortcuts } = compileGrammar('', source, openLibrary(library));
    const error = diagnostics.find(({ line, severity }) => line > 1 && severity === 'error');
    return error ? { error: error.message } : shown(shortcuts.get('typed')!);
  }) as [Evaluated, Evaluated];
  if ('error' in a || 'error' in b) return [a, b, undefined];
  const result =
    operation === 'merge' ? merge([a.structure, b.structure]) : unify(a.structure, b.structure);
  if (result) return [a, b, shown(result)];
  const clash = describeClash(['the first', a.structure], ['the second', b.structure]);
  return [a, b, { error: `They do not unify. ${clash}.` }];
}

/** Lines for the form list, with every analysis that the corpus gives this form. */
export async function findAnalyses(form: string, blocks: readonly string[]): Promise<string[]> {
  const lines = new Set<string>();
  for (const block of blocks) {
    const reader = await readerOf(block);
    for (const { words } of reader.mentions(form) ? reader.all() : []) {
      for (const word of words.filter((each) => each.form === form)) {
        for (const line of writeFormLines(form, word.analyses)) lines.add(line);
      }
    }
  }
  return [...lines].sort();
}
