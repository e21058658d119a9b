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
