import { CZECH_CASES } from '../../corpus/attributes';
import { caseNameOf } from '../../corpus/tagsets/universal';
import { FUNCTORS } from '../functors';
import { WORD_LIST_NAMES, type WordLists } from '../language';
import { priorFrom } from '../priors';
import type { FormPrior } from '../valency';
import { codeOf } from '../writing';

/** What a `.language` file says. It may leave anything out. docs/languages.md has the format. */
export interface Description extends Partial<WordLists> {
  readonly language?: string;
  readonly direction?: 'ltr' | 'rtl';
  readonly slots?: 'case' | 'relation';
  /** Slots, the commonest first. */
  readonly subject?: readonly string[];
  readonly object?: readonly string[];
  /** Each with the slot that it fills as an object, unless that is the direct object's. */
  readonly reflexives?: ReadonlyMap<string, string | undefined>;
  readonly verbParticles?: 'after' | 'joined' | 'none';
  /** Whether a verb has one aspect, as in Slavic, or has forms of both, as in Arabic. */
  readonly aspect?: 'lexical' | 'inflected';
  readonly variants?: ReadonlyMap<string, string>;
  /** Words such as *to*, whose slot is an infinitive's though it is spelt as a conjunction's. */
  readonly infinitiveMarkers?: readonly string[];
  /** Those that move or put something. With a hyphen before it, a word stands for all that end so. */
  readonly verbsOfMotion?: readonly string[];
  readonly parser?: string;
  /** By slot, or by a word that stands for every slot that starts with it. */
  readonly meanings?: ReadonlyMap<string, FormPrior>;
}

export interface Fault {
  readonly line: number;
  readonly cause: string;
}

/** Its message is a whole sentence for the user. */
class StatementError extends Error {}

type Settings = Required<Omit<Description, 'meanings'>>;

const BARE_RELATIONS = /^(nsubj|i?obj|obl)$/;

/** By the names in the type. In a file, `timeNouns` is written `time nouns`. */
const SETTINGS: { readonly [Name in keyof Settings]: (words: string[]) => Settings[Name] } = {
  language: (words) =>
    codeOf(words.join(' ')) ?? fail('A language is a code of two or three letters, such as fi.'),
  direction: oneOf('ltr', 'rtl'),
  slots: oneOf('case', 'relation'),
  subject: (words) => words.map(slotOfNoun),
  object: (words) => words.map(slotOfNoun),
  reflexives: (words) =>
    new Map(words.map(pairOf).map(([name, form]) => [name, form && slotOfNoun(form)])),
  verbParticles: oneOf('after', 'joined', 'none'),
  aspect: oneOf('lexical', 'inflected'),
  variants: (words) =>
    new Map(
      words
        .map(pairOf)
        .map(([variant, usual]) => [
          variant,
          usual ?? fail(`Write “${variant}” with its usual spelling, as in daß:dass.`),
        ]),
    ),
  infinitiveMarkers: (words) => words,
  verbsOfMotion: (words) => words,
  parser: (words) => words.join(' '),
  ...(Object.fromEntries(WORD_LIST_NAMES.map((name) => [name, (words: string[]) => words])) as {
    [Name in keyof WordLists]: (words: string[]) => string[];
  }),
};

const spaced = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
const NAMES = Object.keys(SETTINGS) as (keyof Settings)[];

/** A faulty statement is left out, and the others still count. */
export function readDescription(text: string): { description: Description; faults: Fault[] } {
  const settings = new Map<string, unknown>();
  const meanings = new Map<string, FormPrior>();
  const faults: Fault[] = [];
  for (const { line, statement } of statementsOf(text)) {
    try {
      const [, left = '', sign, right = ''] = /^(.*?)(=|->|→)(.*)$/su.exec(statement) ?? [];
      if (!sign) fail('Expected a setting such as “slots = case”, or a row such as “in -> LOC”.');
      if (sign === '=') {
        const name = nameOfSetting(left);
        if (settings.has(name)) fail(`“${spaced(name)}” is set twice.`);
        settings.set(name, SETTINGS[name](wordsOf(right)));
      } else {
        const prior = meaningFrom(wordsOf(right));
        const forms = wordsOf(left);
        if (forms.length === 0) fail('The row names no form before its arrow.');
        for (const slot of forms.map(slotOf)) meanings.set(slot, prior);
      }
    } catch (error) {
      if (!(error instanceof StatementError)) throw error;
      faults.push({ line, cause: error.message });
    }
  }
  const description = { ...Object.fromEntries(settings), ...(meanings.size > 0 && { meanings }) };
  return { description, faults };
}

/** A statement takes a line, and the lines after it that have neither an equals sign nor an arrow and are indented. */
function statementsOf(text: string): { line: number; statement: string }[] {
  const statements: { line: number; statement: string }[] = [];
  const lines = text.normalize().split(/\r\n?|\n/);
  for (const [i, written] of lines.entries()) {
    const content = written.replace(/(^|\s)#.*/, '');
    const last = statements.at(-1);
    if (!content.trim()) continue;
    if (last && /^\s/.test(content) && !/=|->|→/.test(content)) last.statement += content;
    else statements.push({ line: i + 1, statement: content });
  }
  return statements;
}

function nameOfSetting(written: string): keyof Settings {
  const name = wordsOf(written).join(' ').toLowerCase();
  return (
    NAMES.find((each) => spaced(each) === name) ??
    fail(`There is no setting “${name}”. The settings are: ${NAMES.map(spaced).join(', ')}.`)
  );
}

function meaningFrom(words: readonly string[]): FormPrior {
  const isFigure = (word = '') => /^\d+(\.\d+)?$/.test(word) && Number(word) > 0;
  const names = words.filter((word) => !isFigure(word)).map((word) => word.toUpperCase());
  const unknown = names.find((name) => !FUNCTORS.has(name) || name === 'DIR');
  if (unknown) fail(`“${unknown}” is neither a functor, such as LOC or DIR3, nor a share above 0.`);
  if (names.length === 0) fail('The row names no functor after its arrow.');
  if (new Set(names).size < names.length) fail('The row names a functor twice.');
  const isWeighed = words.every((word, i) => isFigure(word) === (i % 2 === 1));
  if (names.length < words.length && !(isWeighed && words.length % 2 === 0))
    fail('Give a share after every functor or after none, as in “LOC 70 TWHEN 30”.');
  return priorFrom(words.join(' ').toUpperCase());
}

/** From the spelling of entries. A case may also go by its name in UD: `mit+Dat` is `mit#3`. */
function slotOf(form: string): string {
  if (form.includes('#') || /^\+|\+$|\+.*\+/.test(form))
    fail(`“${form}” is no form. An adposition with its case is written as mit+3 or mit+Dat.`);
  const [, lead = '', mark = ''] = /^(?:(.+)\+)?(.+)$/su.exec(form)!;
  if (/^\d+$/.test(mark) && !/^[1-7]$/.test(mark))
    fail(`There is no case ${mark}. The numbers are 1 to 7, and other cases go by name.`);
  const number = CZECH_CASES.indexOf(caseNameOf(mark)) + 1;
  if (/^[A-Z]/.test(mark)) return `${lead.toLowerCase()}#${number || mark}`;
  if (lead || /^\d$/.test(mark) || BARE_RELATIONS.test(mark))
    return `${lead.toLowerCase()}#${mark}`;
  return new Map(Object.entries({ inf: 'infin', cont: 'VV' })).get(mark) ?? mark;
}

function slotOfNoun(form: string): string {
  const slot = slotOf(form);
  return slot.includes('#') ? slot : fail(`“${form}” is no form of a noun, such as 4, Par or obj.`);
}

function wordsOf(text: string): string[] {
  return text.match(/[^\s,]+/g) ?? [];
}

function pairOf(word: string): [string, string | undefined] {
  const [first = '', second] = word.split(':');
  return [first || fail(`“${word}” lacks a word before its colon.`), second || undefined];
}

function oneOf<Choice extends string>(...choices: Choice[]): (words: string[]) => Choice {
  return (words) =>
    choices.find((each) => each === words.join(' ').toLowerCase()) ??
    fail(`Expected ${choices.join(' or ')}, but found “${words.join(' ')}”.`);
}

function fail(cause: string): never {
  throw new StatementError(cause);
}
