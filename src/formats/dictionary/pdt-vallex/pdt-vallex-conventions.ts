import { ATTRIBUTES, type ValencySlot } from '../../../lexicon/entries/entry';
import { FUNCTORS, NO_FUNCTOR } from '../../../lexicon/entries/functors';

/** The owner of a file that Ramec wrote, whose notes and ids follow the conventions below. */
export const OWNER = 'ramec';

export const POS_LETTERS = { verb: 'V', noun: 'N', adjective: 'A', adverb: 'D' } as const;

/** Functors of VALLEX that the document type does not list. */
const FOREIGN_FUNCTORS = ['DIR', 'OBST', 'RCMP'];

export function isForeign({ functor }: ValencySlot): boolean {
  return FOREIGN_FUNCTORS.includes(functor) || !(FUNCTORS.has(functor) || functor === NO_FUNCTOR);
}

/** Whether the slot can be an `element`; any other goes in the note. */
export function hasElement(slot: ValencySlot): boolean {
  return slot.type !== 'typ' && !isForeign(slot);
}

const LABELS = [
  'Typical slots',
  'Other slots',
  'Slot order',
  'Idiom',
  'Status',
  'Author',
  'Homograph',
  'Aspect',
  'Partners',
  'Lexeme',
  ...ATTRIBUTES.map((name) => `VALLEX ${name}` as const),
  'Note',
] as const;
type Labelled = Partial<Record<(typeof LABELS)[number], string | undefined>>;

const LABEL = new RegExp(`^(${LABELS.join('|')}): `, 'm');
const LOOKS_LABELLED = new RegExp(`^(?=\\\\*(?:${LABELS.join('|')}): )`, 'gm');
const ESCAPED = new RegExp(`^\\\\(?=\\\\*(?:${LABELS.join('|')}): )`, 'gm');

/** Free text, then a labelled line for each field that the document type has no place for. */
export function writeNote(text: string, fields: Labelled): string {
  const escape = (value: string) => value.replace(LOOKS_LABELLED, '\\');
  const lines = LABELS.map((label) => fields[label] && `${label}: ${escape(fields[label])}`);
  return [escape(text), ...lines].filter(Boolean).join('\n');
}

export function readNote(note: string): Labelled & { text: string } {
  const [text, ...parts] = note.split(LABEL).map((part) => part.replace(ESCAPED, '').trim());
  const fields = parts.flatMap((label, i) => (i % 2 ? [] : [[label, parts[i + 1]!]]));
  return { ...(Object.fromEntries(fields) as Labelled), text: text! };
}

/** Makes ids into XML names that are unique in the file, in a way that `readId` undoes. */
export function createIdWriter(): (id: string) => string {
  const uses = new Map([[OWNER, 1]]);
  return (id) => {
    const name = id.replace(
      /^[^A-Za-z]|[^A-Za-z\dÀ-ÖØ-öø-ž.-]/g,
      (c) => `_${c.charCodeAt(0).toString(16)}_`,
    );
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count > 1 ? `${name}_n${count}` : name;
  };
}

export function readId(name: string): string {
  return name.replace(/_([\da-f]{1,4})_|_n\d+$/g, (_, code?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : '',
  );
}
