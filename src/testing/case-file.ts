import { readFileSync } from 'node:fs';

/** Cases start with `=== name`, and have sections that start with `--- title`. */
export function readCases(file: URL) {
  return readFileSync(file, 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((text) => {
      const [first, ...sections] = text.split(/^--- (?=\w)/m).map((part) => {
        const [title, ...lines] = part.trimEnd().split('\n');
        return [title, lines.join('\n')];
      });
      return { name: first[0], text: first[1], ...Object.fromEntries(sections) };
    });
}
