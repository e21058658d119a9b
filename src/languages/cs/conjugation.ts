import { principalParts, type PrincipalParts } from './principal-parts';
import { EXTRA_FORMS, FUTURES, UNPAIRED_OF_BYT } from './verb-classes';

const VOWEL = /[aáeéěiíoóuúůyý]$/;
const withEndings = (stem: string, endings: string) => endings.split(' ').map((end) => stem + end);
/** The spelling of a soft e after this stem. */
const softE = (stem: string) => (/[dtnbpvmf]$/.test(stem) ? 'ě' : 'e');

/** Without its reflexive particle, the Prague suffixes of a lemma, or the archaic -ti. */
function bareInfinitive(lemma: string): string {
  const word = lemma.normalize().trim().toLowerCase();
  return word.replace(/(?: +\(?s[ei]\)?|[_`].*|-\d.*)$/, '').replace(/ti$/, 't');
}

/**
 * The one-word forms of a Czech verb, the negated ones last; none for what is no infinitive.
 * Aspect and transitivity are not known, so every regular verb gets passives and both transgressives.
 */
export function verbForms(lemma: string): string[] {
  const verb = bareInfinitive(lemma);
  if (verb === 'lze') return ['lze', 'nelze'];
  const parts = principalParts(verb);
  if (!parts) return [];
  const present = parts.presents.flatMap(presentForms);
  const future = FUTURES.get(verb);
  const affirmative = [
    ...parts.infinitives,
    ...present,
    ...(future ? present.map((form) => future + form) : []),
    ...parts.pasts.flatMap(pastForms),
    ...imperatives(parts).flatMap(imperativeForms),
    ...parts.passives.flatMap((passive) => withEndings(passive, ' a o i y')),
    ...(EXTRA_FORMS.get(verb) ?? []),
    ...transgressives(parts),
    // The clitic of the second person: *udělals*.
    ...pastForms(parts.pasts[0]!)
      .slice(0, 2)
      .map((form) => `${form}s`),
    ...parts.infinitives.filter((form) => form.endsWith('t') && !form.endsWith('ct')).map(archaic),
  ];
  const unpaired = verb === 'být' ? UNPAIRED_OF_BYT : [];
  return [...new Set([...affirmative, ...unpaired, ...affirmative.map((form) => `ne${form}`)])];
}

const archaic = (infinitive: string) => `${infinitive}i`;

/** The standard third person plural comes last. */
function presentForms(present: string): string[] {
  const [third = '', plural] = present.split(':');
  const stem = third.slice(0, -1);
  if (third.endsWith('á')) return withEndings(stem, 'ám áš á áme áte aj ají');
  if (third.endsWith('í')) {
    const forms = withEndings(stem, 'ím íš í íme íte');
    if (!plural) return [...forms, `${stem}${softE(stem)}j`, third];
    return [...forms, ...(plural.endsWith('jí') ? [plural.slice(0, -1)] : []), plural];
  }
  const middle = withEndings(third, 'š  me m te');
  if (third.endsWith('chce')) return [`${stem}i`, ...middle, `${stem.slice(0, -1)}tějí`];
  if (third.endsWith('může')) {
    const older = withEndings(third.slice(0, -3), 'ohu ohou');
    return [`${stem}u`, ...middle, `${stem}ou`, ...older];
  }
  if (third.endsWith('ě')) return [...middle, ...withEndings(stem.slice(0, -1), 'ňu ňou')];
  // *Kupuji* beside *kupuju*, and the bookish *píši* beside *píšu*.
  const bookish = /[jšž]$|[aá]č$/.test(stem) ? withEndings(stem, 'i í') : [];
  return [`${stem}u`, ...middle, `${stem}ou`, ...bookish];
}

function pastForms(past: string): string[] {
  const [masculine = '', feminine = `${masculine}a`] = past.split(':');
  return [masculine, ...withEndings(feminine.slice(0, -1), 'a o i y')];
}

const SHORT: Record<string, string> = { á: 'a', í: 'i', ý: 'y', ou: 'u', ů: 'o' };
const SOFT: Record<string, string> = { d: 'ď', t: 'ť', n: 'ň' };

function imperatives({ presents, imperatives }: PrincipalParts): readonly string[] {
  return (
    imperatives ??
    presents.flatMap((present) => {
      const third = present.split(':')[0]!;
      const stem = third.slice(0, -1);
      if (third.endsWith('á')) return [`${stem}ej`];
      const short = stem
        .replace(/(?:[áíýů]|ou)(?=(?:ch|[^aeěiouy])$)/, (long) => SHORT[long]!)
        .replace(/[dtn]$/, (hard) => SOFT[hard]!);
      const before = stem.replace(/(?:ch|.)$/, '');
      // A syllabic r or l counts as a vowel: *drž*, *mlč*, *hrň*.
      if (VOWEL.test(before) || before.endsWith('j') || /[^aáeéěiíoóuúůyý][rl]$/.test(before))
        return [short];
      // Usage is divided: *pusť*, but *zjisti*.
      return /[sš]t$|tř$/.test(stem) ? [`${stem}i`, short] : [`${stem}i`];
    })
  );
}

function imperativeForms(singular: string): string[] {
  if (!singular.endsWith('i')) return withEndings(singular, ' me te');
  const stem = singular.slice(0, -1);
  return [singular, ...withEndings(stem + softE(stem), 'me te')];
}

function transgressives({ presents, pasts }: PrincipalParts): string[] {
  const plural = presentForms(presents[0]!).at(-1)!;
  const stem = plural.replace(/(?:ou|í)$/, '');
  const masculine = stem + (plural.endsWith('ou') ? 'a' : softE(stem));
  const past = pasts[0]!.split(':')[0]!.replace(/šel$/, 'šedl').slice(0, -1);
  return [
    masculine,
    ...withEndings(plural, 'c ce'),
    ...withEndings(past, VOWEL.test(past) ? 'v vši vše' : 'ši še'),
  ];
}
