const sources = import.meta.glob<string>(
  './*/*.{ax,statistical,treeton,pushdown,configurations,government}',
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/** The texts of the built-in grammars, by names such as `cs/very-simple` and `ru/syntax.treeton`. */
export const BUILT_IN_GRAMMARS: ReadonlyMap<string, string> = new Map(
  Object.entries(sources).map(([path, text]) => [path.replace(/^\.\/|\.ax$/g, ''), text]),
);

export { BUILT_IN_FORMS } from './registry';
