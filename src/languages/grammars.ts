const sources = import.meta.glob<string>(
  './*/*.{ax,statistical,treeton,pushdown,configurations,government}',
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/**
 * `{@modal}` stands for the words of that shortcut in the language's `word-lists.ax`. It is spelled
 * out here, so that each list is kept once and a user's copy of the grammar is still whole.
 */
function withWordLists(path: string, text: string): string {
  const lists = sources[path.replace(/[^/]*$/, 'word-lists.ax')] ?? '';
  return text.replace(/\{@(\w+)\}/g, (_, name: string) => {
    const [shortcut] = new RegExp(`^shortcut ${name} =.*\\n(  .*\\n)*`, 'm').exec(lists)!;
    const lines = shortcut.split('\n').map((line) => line.match(/"[^"]+"/g)?.join(' '));
    return `{\n  ${lines.filter(Boolean).join('\n  ').replaceAll('"', '')}}`;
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
