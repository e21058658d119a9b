import type { Writing } from './language';

export const UNKNOWN = 'und';

const SCRIPTS_FROM_RIGHT = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Phnx', 'Rohg', 'Syrc', 'Thaa'];
/** Finds a letter of one of them. */
export const RIGHT_TO_LEFT = new RegExp(
  SCRIPTS_FROM_RIGHT.map((name) => `\\p{sc=${name}}`).join('|'),
  'u',
);
const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');

// Making these takes milliseconds, which a run in Czech need not spend.
let names: Intl.DisplayNames | undefined;
const nameOf = (code: string) =>
  (names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })).of(code);

export function writingOf(code: string): Writing {
  const { script = '' } = new Intl.Locale(code).maximize();
  return {
    code,
    name: code === UNKNOWN ? 'an unnamed language' : (nameOf(code) ?? code),
    direction: SCRIPTS_FROM_RIGHT.includes(script) ? 'rtl' : 'ltr',
    // Where there are no rules for the language, the order must not depend on the machine.
    compare: new Intl.Collator([code, 'en']).compare,
  };
}

/** The codes of two letters, by the English name of each. */
export function namedLanguages(): Map<string, string> {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return new Map(
    codes.flatMap((code) => {
      const name = canonical(code) === code && nameOf(code);
      return name ? [[name, code] as const] : [];
    }),
  );
}

/** From `de`, `deu`, `de-AT` or `German`. Any two or three letters pass, since UD has rare languages. */
export function codeOf(written: string): string | undefined {
  const text = written.trim().toLowerCase();
  const code = /^([a-z]{2,3})([-_][a-z\d]+)*$/.exec(text)?.[1];
  // The country's code is a common slip.
  if (code) return code === 'cz' ? 'cs' : canonical(code);
  return [...namedLanguages()].find(([name]) => name.toLowerCase() === text)?.[1];
}

function canonical(code: string): string {
  return Intl.getCanonicalLocales(code)[0]!.replace(/-.*/, '');
}
