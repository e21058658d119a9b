// Words as they are typed, one after another; or a sentence's id.
import { plainLemma } from '../corpus/morphology';
import type { Sentence } from '../corpus/sentence';
import { tokensOf, type Token } from '../corpus/tokens';
import type { Query } from './query';

/** As it may stand in a sentence, at its start, or in a heading. */
function spellingsOf(word: string): string[] {
  const capitalised = word.charAt(0).toUpperCase() + word.slice(1);
  return [...new Set([word, word.toLowerCase(), capitalised, word.toUpperCase()])];
}

const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

export function readWords(source: string): Query {
  const id = source.trim();
  const wanted = id.split(/\s+/).map((lemma) => ({ lemma, spellings: spellingsOf(lemma) }));

  /** Where the words end if they start here. One of them may be a multiword token. */
  function endFrom(at: number, { words }: Sentence, multiwords: readonly Token[]) {
    for (const { lemma, spellings } of wanted) {
      if (at === words.length) return undefined;
      const { form, analyses } = words[at]!;
      const token = multiwords.find(
        (each) => each.firstWord === at && spellings.includes(each.text),
      );
      if (token) at = token.lastWord + 1;
      else if (
        spellings.includes(form) ||
        analyses.some((each) => plainLemma(form, each) === lemma)
      )
        at++;
      else return undefined;
    }
    return at;
  }

  return {
    language: 'words',
    nodes: [],
    attributes: [],
    warnings: [],
    needsTree: false,
    axPattern: wanted
      .map(
        ({ lemma, spellings }) =>
          `[lemma-${quoted(lemma)} | form-${spellings.map(quoted).join('; ')}]`,
      )
      .join(' '),
    find({ sentence }, take) {
      const { words, extraLines } = sentence;
      if (sentence.id === id) {
        take({ from: 0, to: words.length, nodes: [] });
        return;
      }
      const tokens = extraLines.length > 0 ? tokensOf(sentence) : [];
      const multiwords = tokens.filter(({ firstWord, lastWord }) => firstWord < lastWord);
      for (let from = 0; from < words.length;) {
        const to = endFrom(from, sentence, multiwords);
        if (to !== undefined) take({ from, to, nodes: [] });
        from = to ?? from + 1;
      }
    },
  };
}
