/** A slice keeps the whole text that it was cut from alive; a string that is kept must not. */
export function own(text: string): string {
  // Engines copy what is shorter.
  return text.length < 13 ? text : (' ' + text).slice(1);
}

/** The engine's one copy of a property's name, which it compares and looks up by address. */
export function interned(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0]!;
}
