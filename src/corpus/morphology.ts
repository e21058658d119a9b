import { BoundedMemo } from '../common/bounded-memo';
import { finished, narrowed } from '../unification/draft';
import { merge } from '../unification/merge';
import { allowedAt } from '../unification/paths';
import { interned } from '../common/strings';
import {
  ANY,
  attribute,
  optionsOf,
  string,
  symbol,
  type Path,
  type Structure,
} from '../unification/structure';
import { AGR, CASE, CAT, FORM, LEMMA, MORFCAT } from './attributes';
import type { Analysis, Word } from './sentence';
import { brnoAsPrague, brnoLemma, isBrnoTag } from './tagsets/brno';
import { isPragueTag, pragueFeatures, pragueUpos, stripLemma } from './tagsets/prague';
import { differsByEdition, inOlderEdition } from './tagsets/prague-editions';
import { universalFeatures } from './tagsets/universal';

/** What a tag says, whatever its tagset. The plain fields repeat the commonest questions. */
export interface Morphology {
  readonly tagset: 'prague' | 'brno' | 'universal';
  readonly features: Structure;
  readonly cat: string;
  readonly morfcat: string;
  /** Empty where the case is unknown or does not apply. */
  readonly cases: readonly string[];
  /** It can be the only verb of a clause. The conditional's auxiliary cannot. */
  readonly isFinite: boolean;
  /** A pronoun that can open a relative clause. */
  readonly isRelative: boolean;
}

const MAX_TAGS = 50_000;
const byTag = new BoundedMemo<string, Morphology | null>(MAX_TAGS);
const byOlderTag = new BoundedMemo<string, Morphology>(MAX_TAGS);
const byFeatures = new BoundedMemo<string, Morphology>(MAX_TAGS);
const byBrnoWord = new BoundedMemo<string, Morphology>(MAX_TAGS);
const byBrnoTranslation = new BoundedMemo<string, Morphology>(MAX_TAGS);

export function morphologyOf(analysis: Analysis): Morphology {
  return morphologyOfForm(analysis.lemma, analysis);
}

/** Only the form tells a few subclasses apart, such as *se* from *sebe*. */
export function morphologyOfForm(form: string, analysis: Analysis): Morphology {
  return byTag.get(analysis.tag, readTag) ?? readWithWord(form, analysis);
}

function readWithWord(form: string, { lemma, tag, upos, feats }: Analysis): Morphology {
  if (/^[PC]/.test(tag) && isPragueTag(tag)) {
    const older = inOlderEdition(tag, stripLemma(lemma, form), form);
    return byOlderTag.get(older, () => describe('prague', pragueFeatures(older)));
  }
  if (tag.startsWith('k') && isBrnoTag(tag)) {
    return byBrnoWord.get(`${tag}\t${lemma}\t${form}`, () =>
      byBrnoTranslation.get(brnoAsPrague(tag, lemma || form, form), (translation) =>
        describe('brno', pragueFeatures(translation)),
      ),
    );
  }
  return byFeatures.get(`${upos} ${feats}`, () =>
    describe('universal', universalFeatures(upos, feats)),
  );
}

/** The lemma without technical suffixes; the form, where the file gives no lemma. */
export function plainLemma(form: string, analysis: Analysis): string {
  const { lemma: written, tag } = analysis;
  if (!written) return form;
  // Of a tagger's `stát|stanout`, the first counts.
  const bar = written.indexOf('|');
  const lemma = bar > 0 && !form.includes('|') ? written.slice(0, bar) : written;
  const { tagset } = morphologyOf(analysis);
  if (tagset === 'brno') return brnoLemma(tag, lemma);
  return tagset === 'prague' ? stripLemma(lemma, form) : lemma;
}

/** The file's universal part of speech, or else the one nearest to a Czech tag. */
export function uposOf(form: string, analysis: Analysis): string {
  if (analysis.upos || !analysis.tag) return analysis.upos;
  const positional = pragueTagOf(form, analysis);
  return positional ? pragueUpos(positional, plainLemma(form, analysis)) : 'X';
}

/** Its own, or the translation of a Brno tag. */
export function pragueTagOf(form: string, { lemma, tag }: Analysis): string | undefined {
  const positional = isBrnoTag(tag) ? brnoAsPrague(tag, lemma || form, form) : tag;
  return isPragueTag(positional)
    ? inOlderEdition(positional, stripLemma(lemma, form), form)
    : undefined;
}

/** The plain lemma of the word's first analysis. */
export function lemmaOf({ form, analyses }: Word): string {
  return plainLemma(form, analyses[0]!);
}

/** All the word's analyses as one variant structure (Bojar 2002, §5.2.3). */
export function wordFeatures({ form, analyses }: Pick<Word, 'form' | 'analyses'>): Structure {
  return merge(analyses.map((analysis) => analysisFeatures(form, analysis)));
}

const PROPER = attribute('proper');
const [YES, NO] = [symbol('yes'), symbol('no')];

export function analysisFeatures(form: string, analysis: Analysis): Structure {
  const { features, cat } = morphologyOfForm(form, analysis);
  const lemma = plainLemma(form, analysis);
  const lexeme = narrowed(features, LEMMA.asPath, string(lemma))!;
  const word = narrowed(lexeme, FORM.asPath, string(form))!;
  if (cat !== 'noun') return finished(word);
  return finished(narrowed(word, PROPER.asPath, isProper(cat, lemma) ? YES : NO)!);
}

/** Not every tagset marks names, so a noun's plain lemma decides. */
export function isProper(cat: string, lemma: string): boolean {
  return cat === 'noun' && /^\p{Lu}/u.test(lemma);
}

/** Null where the tag alone does not tell. */
function readTag(tag: string): Morphology | null {
  return isPragueTag(tag) && !differsByEdition(tag)
    ? describe('prague', pragueFeatures(tag))
    : null;
}

/** The values that a tag allows at a place such as `agr.gend`; none where it does not say. */
export function valuesAt(features: Structure, place: Path): string[] {
  const value = allowedAt(features, place);
  return value === ANY
    ? []
    : optionsOf(value).flatMap((o) => (o.kind === 'matrix' ? [] : interned(o.text)));
}

function describe(tagset: Morphology['tagset'], features: Structure): Morphology {
  const morfcat = valuesAt(features, [MORFCAT])[0]!;
  return {
    tagset,
    features,
    cat: valuesAt(features, [CAT])[0]!,
    morfcat,
    cases: valuesAt(features, [AGR, CASE]).sort(),
    isFinite: /^verb\((presfut|particactive|imper)/.test(morfcat),
    isRelative: /^pron\((jenz|jaky|jehoz|kdo|co)/.test(morfcat),
  };
}
