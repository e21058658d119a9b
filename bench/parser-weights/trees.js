// A sentence as a list of words that point at their heads, which is easy to rearrange.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

export function readTrees(file) {
  const bytes = readFileSync(file);
  return String(file.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .trim()
    .split(/\n\n+/)
    .map((block) => {
      const rows = block.split('\n').filter((line) => /^\d+\t/.test(line));
      const words = rows.map((line) => {
        const [, form, lemma, upos, tag, feats, head, relation] = line.split('\t');
        return { form, lemma, upos, tag, feats, head, relation };
      });
      for (const word of words) word.head = words[word.head - 1];
      return words;
    });
}

/** The sentences whose index `isRetagged` get the tagger's lemmas and tags. */
export function writeTrees(sentences, isRetagged) {
  const lines = (words, index) =>
    words.map((word, i) => {
      const { form, head, relation } = word;
      const { lemma, upos, tag, feats } = (isRetagged(index) && word.retagged) || word;
      const parent = words.indexOf(head) + 1;
      return `${[i + 1, form, lemma, upos, tag, feats, parent, relation, '_', '_'].join('\t')}\n`;
    });
  return sentences.map((words, index) => `${lines(words, index).join('')}\n`).join('');
}

export const childrenOf = (words, head) => words.filter((word) => word.head === head);

export function phraseOf(words, top) {
  const isBelow = (word) => word !== undefined && (word === top || isBelow(word.head));
  return words.filter(isBelow);
}
