/** Whose trees: one of Ramec's parsers or grammars, or an outside parser's file. */
export type System = `parser:${string}` | `outside:${string}`;

export const nameOfSystem = (system: string): string => system.replace(/^\w+:/, '');
