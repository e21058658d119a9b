import { plainLemma, uposOf } from '../../../corpus/morphology';
import { NO_HEAD, withField, type Sentence, type Word } from '../../../corpus/sentence';
import { isPragueTag } from '../../../corpus/tagsets/prague';
import { textOf } from '../../../corpus/tokens';
import { disambiguate, type Tree } from '../../../corpus/tree';
import { withOtherAnalyses } from './conllu-analyses';
import type { FormatName } from '../corpus-file';

/** A sentence read from valid CoNLL-U comes back byte for byte. */
export function writeConllu({ comments, words, extraLines }: Sentence): string {
  const lines = [...comments];
  let extra = 0;
  for (let position = 0; position <= words.length; position++) {
    while (extraLines[extra]?.position === position) lines.push(extraLines[extra++]!.text);
    if (position < words.length) lines.push(wordLine(words[position]!, position + 1));
  }
  return `${lines.join('\n')}\n\n`;
}

/** A sentence that was read from a file in that format, ready to be written. */
export function conlluFrom(format: FormatName, sentence: Sentence): Sentence {
  return format === 'conllu' ? sentence : asConllu(sentence);
}

function wordLine({ form, analyses, head, relation, deps, misc }: Word, id: number): string {
  const { lemma, upos, tag, feats } = analyses[0]!;
  const lexical = `${form || '_'}\t${lemma || '_'}\t${upos || '_'}\t${tag || '_'}\t${feats || '_'}`;
  const syntactic = `${head === NO_HEAD ? '_' : head}\t${relation || '_'}\t${deps || '_'}`;
  return `${id}\t${lexical}\t${syntactic}\t${misc || '_'}`;
}

/** Gives a sentence from another format the comments and columns that CoNLL-U's readers expect. */
export function asConllu(sentence: Sentence): Sentence {
  const words = sentence.words.map((word): Word => {
    const first = word.analyses[0]!;
    const hasSuffixes = first.lemma && isPragueTag(first.tag);
    const lemma = hasSuffixes ? plainLemma(word.form, first) : first.lemma;
    const upos = uposOf(word.form, first);
    const fullLemma = lemma === first.lemma ? undefined : first.lemma.replaceAll('|', '\\p');
    const misc = withOtherAnalyses(withField(word.misc, 'LId', fullLemma), word.analyses.slice(1));
    return { ...word, analyses: [{ ...first, lemma, upos }], misc };
  });
  const comments = [`# sent_id = ${sentence.id}`, `# text = ${textOf(sentence)}`];
  return { ...sentence, comments, words };
}

/** The sentence with this dependency tree, and the analyses that it chose, in place of its own. */
export function withTree(sentence: Sentence, tree: Tree): Sentence {
  const words = disambiguate(sentence, tree).words.map((word, i) => ({
    form: word.form,
    analyses: word.analyses,
    head: tree.parents[i]! + 1,
    relation: tree.relations[i]!,
    deps: '',
    misc: withOtherAnalyses(word.misc, word.analyses.slice(1)),
  }));
  // Empty nodes belong to the enhanced graph, which goes with the old tree.
  const extraLines = sentence.extraLines.filter(({ text }) => /^\d+-/.test(text));
  return { ...sentence, words, extraLines };
}
