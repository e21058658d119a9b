import type { Sentence } from '../../corpus/sentence';
import { CONTAINS, ROOT, type Tree } from '../../corpus/tree';
import { branchesOf, type Branch } from './brackets';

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

/** Of a dependency tree. */
export function writeTikzDependency(sentence: Sentence, { parents, relations }: Tree): string {
  const arcs = parents.map((head, word) => {
    const label = escape(relations[word]!);
    return head === ROOT
      ? `  \\deproot{${word + 1}}{${label}}`
      : `  \\depedge{${head + 1}}{${word + 1}}{${label}}`;
  });
  return document(sentence, 'tikz-dependency', [
    '\\begin{dependency}',
    '  \\begin{deptext}[column sep=1em]',
    `    ${sentence.words.map(({ form }) => `{${escape(form)}}`).join(' \\& ')} \\\\`,
    '  \\end{deptext}',
    ...arcs,
    '\\end{dependency}',
  ]);
}

/** Of any tree. A named relation stands under its dependent. */
export function writeForest(sentence: Sentence, tree: Tree): string {
  const write = ({ label, word, relation, branches }: Branch, indent: string): string => {
    const name = word === undefined ? escape(label) : `\\textit{${escape(label)}}`;
    const text =
      relation === CONTAINS ? name : `\\shortstack{${name}\\\\\\scriptsize ${escape(relation)}}`;
    return `${indent}[{${text}}${branches.map((each) => `\n${write(each, `${indent}  `)}`).join('')}]`;
  };
  const roots = branchesOf(sentence, tree).map((root) => write(root, '  '));
  const body = roots.length > 1 ? ['[,phantom', ...roots, ']'] : roots;
  return document(sentence, 'forest', ['\\begin{forest}', ...body, '\\end{forest}']);
}
