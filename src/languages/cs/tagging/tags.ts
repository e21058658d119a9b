// The sources of the tagger spell Prague tags in several ways. These give the treebanks' way.

const PARTICIPLE_AGREEMENT: Readonly<Record<string, string>> = {
  MS: 'YS',
  IS: 'YS',
  FS: 'QW',
  NP: 'QW',
  IP: 'TP',
  FP: 'TP',
};

export function withPosition(tag: string, position: number, codes: string): string {
  return tag.slice(0, position - 1) + codes + tag.slice(position - 1 + codes.length);
}

/** Of the variants in the last position, only that of abbreviations is kept. */
export function standardTag(written: string): string {
  const tag = `${written.slice(0, 12)}--${written[14] === '8' ? '8' : '-'}`;
  const pair = tag.slice(0, 2);
  const agreement = PARTICIPLE_AGREEMENT[tag.slice(2, 4)] ?? tag.slice(2, 4);
  const polarity = tag[10] === 'N' ? 'N' : 'A';
  if (pair === 'Vp') return `Vp${agreement}---XR-${polarity}A---`;
  if (pair === 'Vs') return `Vs${agreement}---XX-${polarity}P---`;
  if (pair === 'Vc') return /[12]/.test(tag.charAt(7)) ? tag : 'Vc-------------';
  if (pair === 'AC') return `AC${agreement}------${polarity}----`;
  if (pair === 'AG') return withPosition(tag, 10, `-${polarity}`);
  if (pair === 'AU') return withPosition(tag, 10, '--');
  if (pair === 'NN') return withPosition(tag, 11, 'A');
  if (pair === 'AA' && tag[9] === '-') return withPosition(tag, 10, `1${polarity}`);
  return /^(AA|V[Bfi])/.test(pair) ? withPosition(tag, 11, polarity) : tag;
}

/** Prefixes that inflect, and what each makes of a tag that can take it. */
export const INFLECTING_PREFIXES: Readonly<Record<string, (tag: string) => string | undefined>> = {
  ne: (tag) =>
    /^(V[^c]|A[AGC]|Dg)/.test(tag) && tag[10] === 'A' ? withPosition(tag, 11, 'N') : undefined,
  nej: (tag) => (tag.startsWith('2A', 9) ? withPosition(tag, 10, '3') : undefined),
  nejne: (tag) => (tag.startsWith('2A', 9) ? withPosition(tag, 10, '3N') : undefined),
};

/** The treebanks have *moci*, not *moct*; *neúspěch* is a noun of its own, and *let* is of *rok*. */
export function standardLemma(lemma: string, tag: string): string {
  if (/^NN.{8}N/.test(tag) && !lemma.startsWith('ne')) return `ne${lemma}`;
  if (lemma === 'léto' && tag.startsWith('NNNP')) return 'rok';
  return tag.startsWith('V') ? lemma.replace(/ct$/, 'ci') : lemma;
}
