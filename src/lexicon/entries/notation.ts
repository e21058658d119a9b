import { editDistance } from '../../ax/compile/diagnostic';
import { SLOT_TYPES, type ValencyFrame, type ValencySlot } from './entry';
import { FUNCTORS, NO_FUNCTOR } from './functors';

interface Diagnostic {
  readonly from: number;
  readonly to: number;
  readonly message: string;
}

interface ParsedSlots {
  /** All that could be made out, even where there are diagnostics. */
  readonly slots: ValencySlot[];
  /** Whether the text starts with VALLEX's `i `. */
  readonly idiom: boolean;
  readonly diagnostics: Diagnostic[];
}

const ALTERNATIVE = 'ALT-';
const QUOTED = /"(?:[^"]|"")*"/y;
const NEEDS_QUOTES = /[,;()"]|^\s|\s$|^$/;

const quote = (form: string) =>
  NEEDS_QUOTES.test(form) ? `"${form.replaceAll('"', '""')}"` : form;
const unquote = (quoted: string) => quoted.slice(1, -1).replaceAll('""', '"');

/** VALLEX notation: `ACT(1;obl) PAT(4,že;obl) DIR3(;typ)`. A form with its marks in it is quoted. */
export function printSlots(slots: readonly ValencySlot[]): string {
  return slots
    .map(({ functor, forms, type, alternative }) => {
      return `${alternative ? ALTERNATIVE : ''}${functor}(${forms.map(quote).join(',')};${type})`;
    })
    .join(' ');
}

/** For a field that holds only a list: `4, že, "{chuť,nápad}.4"`. */
export function printList(items: readonly string[]): string {
  return items.map(quote).join(', ');
}

export function parseList(text: string): string[] {
  return [...text.normalize().matchAll(/\s*("(?:[^"]|"")*")?([^,]*),?/g)].flatMap(
    ([, quoted = '', plain = '']) => unquote(quoted) + plain.trim() || [],
  );
}

/** The slots, after `i ` if the frame is an idiom. */
export function printNotation({ idiom, slots }: Pick<ValencyFrame, 'idiom' | 'slots'>): string {
  return `${idiom ? 'i ' : ''}${printSlots(slots)}`.trimEnd();
}

/** Letter case and spaces are free, and a slot with no type is obligatory. */
export function parseSlots(text: string): ParsedSlots {
  const slots: ValencySlot[] = [];
  const diagnostics: Diagnostic[] = [];
  let at = 0;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  };
  const report = (from: number, to: number, message: string, meant?: string) => {
    diagnostics.push({ from, to, message: meant ? `${message} Did you mean ${meant}?` : message });
  };

  const readForms = (): string[] => {
    const forms: string[] = [];
    do {
      take(/\s*/y);
      const quoted = take(QUOTED);
      if (!quoted && text[at] === '"') report(at, at + 1, 'This quotation mark is not closed.');
      // A word before an opening bracket is the next functor, after a slot that was left open.
      const plain = take(/(?:(?!\s[^\s,;()]+\()[^,;()])*/y).trim();
      if (quoted || plain) forms.push(unquote(quoted) + plain);
    } while (take(/,/y));
    return forms;
  };

  const readType = (): ValencySlot['type'] => {
    if (!take(/;\s*/y)) return 'obl';
    const from = at;
    const name = take(/[^\s()]*/y);
    const type = SLOT_TYPES.find((each) => each === name.toLowerCase());
    if (!type)
      report(from, at, 'The type is obl, opt or typ.', nearest(name.toLowerCase(), SLOT_TYPES));
    return type ?? 'obl';
  };

  const idiom = take(/\s*i(?=\s|$)/y) !== '';
  for (take(/[\s,]*/y); at < text.length; take(/[\s,]*/y)) {
    const from = at;
    const name = take(/[^\s(),]+/y).toUpperCase();
    if (!name && take(/\)/y)) {
      report(from, at, 'This bracket closes nothing.');
      continue;
    }
    const alternative = name.startsWith(ALTERNATIVE);
    const functor = alternative ? name.slice(ALTERNATIVE.length) : name;
    if (!name) report(from, from + 1, 'A functor must come before the bracket.');
    else if (!FUNCTORS.has(functor) && functor !== NO_FUNCTOR) {
      const start = alternative ? from + ALTERNATIVE.length : from;
      report(start, at, `There is no functor ${functor}.`, nearest(functor, [...FUNCTORS.keys()]));
    }
    const opened = take(/\s*\(/y) ? at : undefined;
    const forms = opened ? readForms() : [];
    const type = opened ? readType() : 'obl';
    if (opened && !take(/\s*\)/y)) report(opened - 1, opened, 'This bracket is not closed.');
    if (functor) slots.push({ functor, type, forms, ...(alternative && { alternative }) });
  }
  return { slots, idiom, diagnostics };
}

/** The name that is fewest slips of the finger away, if any is near. */
function nearest(word: string, names: readonly string[]): string | undefined {
  if (!word || word.length > 12) return undefined;
  const [best] = names
    .map((name) => ({ name, slips: word.startsWith(name) ? 1 : editDistance(word, name) }))
    .sort((a, b) => a.slips - b.slips);
  return best!.slips <= 2 && best!.slips < word.length ? best!.name : undefined;
}
