const sources = import.meta.glob<string>('./*/*.ax', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The texts of the built-in grammars, by names such as `cs/very-simple`. */
export const BUILT_IN_GRAMMARS: ReadonlyMap<string, string> = new Map(
  Object.entries(sources).map(([path, text]) => [path.slice('./'.length, -'.ax'.length), text]),
);

export { default as BUILT_IN_FORMS } from './cs/forms.tsv?raw';
