import { readFileSync } from 'node:fs';

export const pageOfManual = (name: string) => readFileSync(`docs/${name}`, 'utf8');

const tight = (text: string) => text.replace(/\s+/g, ' ').trim();

/** What the page has in code font or in blocks of code, if it is more than a name, a path or a command. */
function examplesIn(page: string): string[] {
  const text = pageOfManual(page).replace(/```ax.*?```/gs, '');
  const blocks = /```\n([^]*?)```|\n((?:\n {4}.*)+)|``(.+?)``|`([^`]+)`/g;
  return [...text.matchAll(blocks)]
    .map(([, ...found]) => tight(found.find(Boolean)!.replaceAll('\\|', '|')))
    .filter(
      (code) => code.length > 2 && /[^\p{L}\d\s./_-]/u.test(code) && !/^(ramec|node) /.test(code),
    );
}

/** The page's examples that stand in none of these texts. A word in capitals stands for anything. */
export function untestedIn(page: string, tested: readonly string[]): string[] {
  const all = tested.map(tight);
  return examplesIn(page).filter((example) => {
    const parts = example.split(/\b(?:WORDS|CLASS|TEMPLATE|CONDITION)\b/);
    return !all.some((text) => parts.every((part) => text.includes(part)));
  });
}
