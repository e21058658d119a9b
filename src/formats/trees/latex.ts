import type { Sentence } from '../../corpus/sentence';
import { CONTAINS, ROOT, type Tree } from '../../corpus/tree';
import { arcLevels } from './arc-levels';
import { branchesOf, multiwordsOf, type Branch } from './brackets';

// tikz-dependency takes `\&` for the end of a column, so the ampersand goes by its code.
const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '&': '\\char38{}',
};

function escape(text: string): string {
  return text.replace(/[\\~^&{}$#_%]/g, (mark) => COMMANDS[mark] ?? `\\${mark}`);
}

/** A whole document for pdflatex, cropped to the picture, which can also be copied out of it. */
function document({ words }: Sentence, latexPackage: string, body: readonly string[]): string {
  const isCyrillic = words.some(({ form }) => /\p{Script=Cyrillic}/u.test(form));
  return [
    '\\documentclass[border=4pt]{standalone}',
    `\\usepackage[${isCyrillic ? 'T2A' : 'T1'}]{fontenc}`,
    `\\usepackage{${latexPackage}}`,
    '\\begin{document}',
    ...body,
    '\\end{document}\n',
  ].join('\n');
}

const LEVEL_EX = 3.5;

/** Of a dependency tree. Left to itself, the package makes an arc as high as it is long. */
export function writeTikzDependency(sentence: Sentence, { parents, relations }: Tree): string {
  const levels = arcLevels(parents, [...parents.keys()]);
  const arcs = parents.map((head, word) => {
    const label = escape(relations[word]!);
    const height = `[edge height=${levels.get(word)! * LEVEL_EX}ex]`;
    return head === ROOT
      ? `  \\deproot${height}{${word + 1}}{${label}}`
      : `  \\depedge${height}{${head + 1}}{${word + 1}}{${label}}`;
  });
  // A label between two short neighbours needs more room than they leave it.
  const cells = sentence.words.map(({ form }, word) => {
    const next = sentence.words[word + 1]?.form;
    if (next === undefined) return `{${escape(form)}}`;
    const label =
      parents[word] === word + 1
        ? relations[word]!
        : parents[word + 1] === word
          ? relations[word + 1]!
          : '';
    const lacking = Math.ceil(0.75 * label.length - (form.length + next.length) / 2);
    return `{${escape(form)}} \\&${lacking > 0 ? `[${lacking}ex]` : ''}`;
  });
  const multiwords = multiwordsOf(sentence).flatMap(({ text, firstWord, lastWord }) => [
    `  \\wordgroup{1}{${firstWord + 1}}{${lastWord + 1}}{token${firstWord + 1}}`,
    `  \\node[below] at (token${firstWord + 1}.south) {\\scriptsize ${escape(text)}};`,
  ]);
  return document(sentence, 'tikz-dependency', [
    '\\begin{dependency}',
    '  \\begin{deptext}[column sep=1em]',
    `    ${cells.join(' ')} \\\\`,
    '  \\end{deptext}',
    ...arcs,
    ...multiwords,
    '\\end{dependency}',
  ]);
}

/** Of any tree. Under a word stand its multiword token and its relation, if it has them. */
export function writeForest(sentence: Sentence, tree: Tree): string {
  const write = ({ label, word, token, relation, branches }: Branch, indent: string): string => {
    const name = word === undefined ? escape(label) : `\\textit{${escape(label)}}`;
    const notes = [
      token === undefined ? [] : `(${token})`,
      relation === CONTAINS ? [] : relation,
    ].flat();
    const lines = [name, ...notes.map((note) => `\\scriptsize ${escape(note)}`)];
    const text = notes.length === 0 ? name : `\\shortstack{${lines.join('\\\\')}}`;
    return `${indent}[{${text}}${branches.map((each) => `\n${write(each, `${indent}  `)}`).join('')}]`;
  };
  const roots = branchesOf(sentence, tree).map((root) => write(root, '  '));
  const body = roots.length > 1 ? ['[,phantom', ...roots, ']'] : roots;
  return document(sentence, 'forest', [
    '\\begin{forest}',
    '  for tree={parent anchor=south, child anchor=north}',
    ...body,
    '\\end{forest}',
  ]);
}
