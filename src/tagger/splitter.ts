import { NO_HEAD, type ExtraLine, type Sentence, type Word } from '../corpus/sentence';
import type { Splitting } from '../languages/tagging';

/** No more of a piece's last characters bear on whether it ends a sentence. */
const MAX_END = 30;
const END = /([.!?…]+)[”“"’‘'»«)\]]*$/;
const START = /^[„“"‚‘'»«([¿¡]*(?:([\p{Lu}\p{Lo}][\p{L}.]*)|[\d§])/u;
/** A higher number, or the end of a score or a decimal, is seldom an ordinal before a capital. */
const ORDINAL = /(?:(?<!\d[.,:/]?|\p{L}-?)(?:[12]?\d|3[01])|(?<![\p{L}\d])[IVXL]+)\.$/u;
const DATE = /(?<![\d.,])\d{1,2}\.(?:\d{1,2}\.)?$/;
/** An initial, or an abbreviation of one letter, but not a unit, as in *10 m* or *5 °C*. */
const LETTER = /(?<![\p{L}\d°&'’])(?:\p{Lu}|(?<!\d )\p{Ll})\.$/u;
const ADDRESS = String.raw`(?:https?://|www\.)\S*[\w/]|\w[\w.+-]{0,63}@[\w-]+(?:\.[\w-]+)+`;
const UNTAGGED = [{ layer: '', lemma: '', tag: '', upos: '', feats: '' }];

const anyOf = (marks: string) => `[${marks.replace(/[\\\]^[-]/g, '\\$&')}]`;

/** For a text whose language is not known yet. */
export const BARE_SPLITTING: Splitting = {
  leadingAbbreviations: [],
  closingAbbreviations: [],
  openers: [],
  partsDots: true,
  insideWords: '',
  insideNumbers: '',
  multiwords: [],
  clitics: [],
};

/** What stands between spaces. Soft hyphens and the like are dropped, since they would hide a form. */
export function piecesOf(text: string): string[] {
  const visible = text.replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '').normalize();
  return visible.split(/[\s\p{Cc}]+/u).filter(Boolean);
}

/** Cuts running text into sentences, and those into words. */
export class Splitter {
  private readonly leading: ReadonlySet<string>;
  private readonly closing: ReadonlySet<string>;
  private readonly openers: ReadonlySet<string>;
  private readonly multiwords: ReadonlyMap<string, readonly string[]>;
  private readonly token: RegExp;

  constructor(private readonly rules: Splitting) {
    const { insideWords, insideNumbers } = rules;
    this.leading = new Set(rules.leadingAbbreviations);
    this.closing = new Set(rules.closingAbbreviations);
    this.openers = new Set(rules.openers);
    this.multiwords = new Map(rules.multiwords.map(([token, ...words]) => [token!, words]));
    const thousands = String.raw`(?<!\d[.,])\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?![\p{L}\d])`;
    const inside = String.raw`(?<=\p{L})${anyOf(insideWords)}(?=\p{L})|(?<=\d)${anyOf(insideNumbers.replace(' ', ''))}(?=\d)`;
    const word = String.raw`(?:[\p{L}\p{M}\p{N}]|${inside})+`;
    const kinds = [ADDRESS, ...(insideNumbers.includes(' ') ? [thousands] : []), word, '\\S'];
    this.token = new RegExp(kinds.join('|'), 'gu');
  }

  /** The sentences of one paragraph, with single spaces. */
  sentencesOf(paragraph: string): string[] {
    const pieces = piecesOf(paragraph);
    const sentences: string[] = [];
    let start = 0;
    pieces.forEach((piece, i) => {
      // A dash or a quote on its own may open direct speech.
      const next = pieces[/^[-–—„]$/.test(pieces[i + 1] ?? '') ? i + 2 : i + 1] ?? '';
      if (
        i === pieces.length - 1 ||
        this.endsSentence(`${pieces[i - 1]?.slice(-1) ?? ''} ${piece.slice(-MAX_END)}`, next)
      ) {
        sentences.push(pieces.slice(start, i + 1).join(' '));
        start = i + 1;
      }
    });
    return sentences;
  }

  /** The words of one sentence, as yet without lemmas and tags. */
  wordsOf(text: string): Pick<Sentence, 'words' | 'extraLines'> {
    const words: Word[] = [];
    const extraLines: ExtraLine[] = [];
    for (const { token, end } of this.tokensOf(text)) {
      const misc = end < text.length && text[end] !== ' ' ? 'SpaceAfter=No' : '';
      const forms = this.wordsIn(token);
      if (forms.length > 1) {
        const range = `${words.length + 1}-${words.length + forms.length}`;
        const line = `${range}\t${token}${'\t_'.repeat(7)}\t${misc || '_'}`;
        extraLines.push({ position: words.length, text: line });
      }
      for (const form of forms) {
        const own = forms.length > 1 ? '' : misc;
        words.push({ form, analyses: UNTAGGED, head: NO_HEAD, relation: '', deps: '', misc: own });
      }
    }
    return { words, extraLines };
  }

  private endsSentence(before: string, next: string): boolean {
    const end = END.exec(before);
    const start = end && START.exec(next);
    if (!end || !start) return false;
    if (end[0] !== '.') return true;
    const capitalised = start[1]?.toLowerCase();
    const word = /[\p{L}\d]*(?=\.$)/u.exec(before)![0];
    // A capital L is an initial or fifty.
    if (this.closing.has(word.toLowerCase()) && word !== 'L') return capitalised !== undefined;
    const isDoubtful =
      this.leading.has(word.toLowerCase()) ||
      LETTER.test(before) ||
      ORDINAL.test(before) ||
      (capitalised === undefined && DATE.test(before));
    return !isDoubtful || this.openers.has(capitalised ?? '');
  }

  private tokensOf(text: string): { token: string; end: number }[] {
    const tokens: { token: string; end: number }[] = [];
    for (const { 0: token, index } of text.matchAll(this.token)) {
      const [last, end] = [tokens.at(-1), index + token.length];
      const isOwnDot =
        token === '.' &&
        last?.end === index &&
        end < text.length &&
        !this.rules.partsDots &&
        this.leading.has(last.token.toLowerCase());
      if (isOwnDot) Object.assign(last, { token: `${last.token}.`, end });
      else tokens.push({ token, end });
    }
    return tokens;
  }

  private wordsIn(token: string): readonly string[] {
    const lower = token.toLowerCase();
    const listed = this.multiwords.get(lower);
    if (listed) return listed.map((word, i) => spelledLike(token, word, i));
    const clitic = this.rules.clitics.find((each) => lower.endsWith(each) && lower !== each);
    return clitic ? [token.slice(0, -clitic.length), token.slice(-clitic.length)] : [token];
  }
}

function spelledLike(token: string, word: string, place: number): string {
  if (token === token.toUpperCase()) return word.toUpperCase();
  const hasCapital = place === 0 && /^\p{Lu}/u.test(token);
  return hasCapital ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}
