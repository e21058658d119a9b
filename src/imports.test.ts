import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** Imports of types count, and so do those that load a module on first use. */
const RELATIVE_IMPORT = /\b(?:from |import\(?)'(\.[^']*)'/g;

const inSource = (file: string) => join(import.meta.dirname, file);

function importsOf(file: string): string[] {
  return [...readFileSync(inSource(file), 'utf8').matchAll(RELATIVE_IMPORT)]
    .flatMap(([, path]) => ['.ts', '.tsx'].map((ending) => join(dirname(file), path + ending)))
    .filter((other) => existsSync(inSource(other)));
}

function cyclesAmong(files: readonly string[], next: (file: string) => string[]): string[] {
  const cycles: string[] = [];
  const seen = new Set<string>();
  function visit(file: string, above: readonly string[]) {
    if (above.includes(file)) cycles.push([...above.slice(above.indexOf(file)), file].join(' > '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const other of next(file)) visit(other, [...above, file]);
  }
  for (const file of files) visit(file, []);
  return cycles;
}

test('a cycle is found, and two ways to one file are none', () => {
  const graph = { a: ['b', 'c'], b: ['c'], c: ['d'], d: ['e'], e: ['d'] };
  expect(cyclesAmong(['a'], (file) => graph[file])).toEqual(['d > e > d']);
});

test('no file imports itself, directly or not', () => {
  const files = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' });
  const modules = files.filter((file) => /\.tsx?$/.test(file));
  expect(importsOf(join('ui', 'main.ts'))).toContain(join('ui', 'shell', 'draw-app.tsx'));
  expect(cyclesAmong(modules, importsOf)).toEqual([]);
});
