// PDT-C gave some subtypes of pronouns and numerals new meanings, and current UD and UDPipe follow it.
// The editions use each subtype for different words, so a word shows which edition its tag is of.

const LOW_NUMERALS = /^(jeden|dva|tři|čtyři|oba|obadva)$/;

/** By the subtype as written, the one of PDT 2.0 for this word, if that is another. */
const OLDER: Readonly<Record<string, (lemma: string, form: string) => string | false>> = {
  PE: (lemma, form) => lemma === 'on' && (/^[nň]/.test(form) ? 'P5' : 'PP'),
  P5: (_, form) => /^(mu|ho)$/.test(form) && 'PH',
  P9: (lemma) => /^(jeho|její|jejich)$/.test(lemma) && 'PS',
  P4: (lemma, form) => lemma === 'jenž' && (form.startsWith('n') ? 'P9' : 'PJ'),
  PK: (lemma) => !/^kdo(ž|pak|že|žpak)?$/.test(lemma) && 'PZ',
  PQ: (lemma) => (lemma === 'což' ? 'PE' : lemma.startsWith('kdo') && 'PK'),
  PY: (lemma) => lemma.startsWith('ni') && 'PW',
  Cl: (lemma) =>
    !LOW_NUMERALS.test(lemma) && /(pět|šest|sedm|osm|devět|[sc]et|náct|desát)$/.test(lemma) && 'Cn',
  Cn: (lemma) => LOW_NUMERALS.test(lemma) && 'Cl',
  Cz: (lemma) => !lemma.endsWith('ý') && 'Cn',
  Cw: (lemma) => lemma === 'kolikátý' && 'Cz',
  Ca: (lemma) => lemma === 'kolik' && 'C?',
};

export function differsByEdition(tag: string): boolean {
  return Object.hasOwn(OLDER, tag.slice(0, 2));
}

/** The tag with the subtype that PDT 2.0 has, which is what grammars know. The lemma is plain. */
export function inOlderEdition(tag: string, lemma: string, form: string): string {
  const older = lemma && OLDER[tag.slice(0, 2)]?.(lemma.toLowerCase(), form.toLowerCase());
  return older ? older + tag.slice(2) : tag;
}
