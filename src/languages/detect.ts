import { byCount, countEach } from '../common/collections';
import type { Sentence } from '../corpus/sentence';
import { commonestTagset } from '../corpus/tagsets/tagset';
import { DEFAULT_LANGUAGE, TELLTALE_LETTERS } from './registry';
import { codeOf, UNKNOWN } from './writing';

export interface Evidence {
  /** Of the file, with any folders. */
  readonly name: string;
  /** The start of its text. */
  readonly head: string;
  readonly sentences: readonly Sentence[];
}

/** `# lang = en`, `# udpipe_model = english-ewt-ud-2.12`, or `<doc lang="en">`. */
const DECLARATIONS = [
  /^#\s*(?:\w+(?:::|\.))?lang(?:uage)?\s*[=:]\s*([a-z][\w-]*)\s*$/im,
  /^#\s*udpipe_model\s*=\s*([a-z]+)-/im,
  /<(?:csts|corpus|doc|text|TEI)\b[^>]*\s(?:xml:)?lang(?:uage)?=["']?([a-z][\w-]*)/i,
];
/** As UD names its files and folders: `en_ewt-ud-dev.conllu`, `UD_English-EWT/`. */
const TREEBANK_NAMES = [
  /(?:^|[\\/])([a-z]{2,3})_[a-z\d]+-s?ud-[^\\/]*$/,
  /(?:^|[\\/])UD_([A-Za-z]+)-/,
];
/** `news.de.conllu`, `de_news.conllu` or `german.conllu`, but just as well `my_corpus.conllu`. */
const LOOSE_NAMES = [
  /[._-]([a-z]{2})\.[^\\/_-]+$/,
  /(?:^|[\\/])([a-z]{2}|[a-z]{4,})[._-][^\\/]*$/i,
];

const WORDS = { least: 4, inCzechTags: 50, perStretch: 150, stretches: 9 };
/** The share of words with a telltale letter that leaves no doubt. */
const TELLTALE_SHARE = 0.03;
/** Czech typed without accents is taken for one of its neighbours, but stays among this many. */
const RUNNERS_UP = 4;
const SLAVIC = ['sk', 'sl', 'hr', 'sr', 'pl'];

/** By what the file says, what it is called, or its words. Where no other is clearly found, it is Czech. */
export async function detectLanguage({ name, head, sentences }: Evidence): Promise<string> {
  const words = sentences
    .flatMap(({ words }) => words.map(({ form }) => form))
    .filter((form) => /\p{L}/u.test(form));
  const declared = firstCode(DECLARATIONS, head) ?? firstCode(TREEBANK_NAMES, name);
  if (declared) return declared;
  const telltale = words.filter((word) => TELLTALE_LETTERS.test(word));
  const hasCzechTags = () => /^(prague|brno)$/.test(commonestTagset(sentences) ?? '');
  if (telltale.length >= TELLTALE_SHARE * words.length) return DEFAULT_LANGUAGE.code;
  if (words.length < WORDS.inCzechTags && hasCzechTags()) return DEFAULT_LANGUAGE.code;
  return byWords(words, firstCode(LOOSE_NAMES, name));
}

function firstCode(patterns: readonly RegExp[], text: string): string | undefined {
  return patterns.flatMap((pattern) => codeOf(pattern.exec(text)?.[1] ?? '') ?? []).at(0);
}

/** Stretches from all over the sample vote, so that a foreign title decides nothing. A loose name settles doubt. */
async function byWords(words: readonly string[], hinted: string | undefined): Promise<string> {
  const { eld } = await import('eld/extrasmall');
  const count = Math.min(WORDS.stretches, Math.ceil(words.length / WORDS.perStretch));
  const isLatin = 2 * words.filter((word) => /\p{sc=Latn}/u.test(word)).length >= words.length;
  const votes = Array.from({ length: count }, (_, i) => {
    const start = Math.floor((i * words.length) / count);
    const text = words.slice(start, start + WORDS.perStretch).join(' ');
    const result = eld.detect(text);
    const ranked = byCount(new Map(Object.entries(result.getScores()))).map(([code]) => code);
    const near = ranked.slice(0, RUNNERS_UP);
    if (!isLatin) return result.language || UNKNOWN;
    const lacksAccents = SLAVIC.includes(result.language) && !/\P{ASCII}/u.test(text);
    if (lacksAccents && near.includes(DEFAULT_LANGUAGE.code)) return DEFAULT_LANGUAGE.code;
    if (result.isReliable() && words.length >= WORDS.least) return result.language;
    return hinted && near.includes(hinted) ? hinted : DEFAULT_LANGUAGE.code;
  });
  return byCount(countEach(votes))[0]![0];
}
