/** Of a name in dist/. Built, this code is in dist/chunks/, since more than one command uses it. */
export function builtFile(name: string): URL {
  return new URL(name, new URL('..', import.meta.url));
}
