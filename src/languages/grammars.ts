import { listedWords } from './listed-words';

const sources = import.meta.glob<string>(
  './*/*.{ax,statistical,treeton,pushdown,configurations,government}',
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/**
 * `{@modal}` stands for the words of that shortcut in the language's AX grammars. It is spelled out
 * here, so that each list is kept once and a user's copy of the grammar is still whole.
 */
function withWordLists(path: string, text: string): string {
  const beside = (name: string) => sources[path.replace(/[^/]*$/, name)] ?? '';
  const lists = beside('word-lists.ax') + beside('government.ax');
  return text.replace(/\{@([^}]+)\}/g, (_, reference: string) => {
    const words = listedWords(lists, reference)
      .map((line) => `\n  ${line.join(' ')}`)
      .join('');
    return `{${words}}`;
  });
}

/** The texts of the built-in grammars, by names such as `cs/very-simple` and `ru/syntax.treeton`. */
export const BUILT_IN_GRAMMARS: ReadonlyMap<string, string> = new Map(
  Object.entries(sources).map(([path, text]) => [
    path.replace(/^\.\/|\.ax$/g, ''),
    withWordLists(path, text),
  ]),
);

export { BUILT_IN_FORMS } from './registry';
