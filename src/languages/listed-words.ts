/**
 * The words that a shortcut of an AX grammar lists, line by line. `governing_noun o lok` names only
 * its alternative for that preposition and case.
 */
export function listedWords(grammar: string, reference: string): string[][] {
  const [name, preposition, kase] = reference.split(' ');
  const [shortcut] = new RegExp(`^shortcut ${name!} =.*\\n(  .*\\n)*`, 'm').exec(grammar)!;
  const list = preposition
    ? shortcut.split(`[prep-"${preposition}", case-${kase!}]`)[1]!.split('|')[0]!
    : shortcut;
  return list
    .split('\n')
    .map((line) => Array.from(line.matchAll(/"([^"]+)"/g), ([, word]) => word!))
    .filter(({ length }) => length > 0);
}
