import { DEFAULT_LANGUAGE } from '../../../languages/registry';
import {
  ATTRIBUTES,
  headwordOf,
  type Entry,
  type ValencyFrame,
  type ValencySlot,
} from '../../../lexicon/entries/entry';
import { printSlots } from '../../../lexicon/entries/notation';
import { orderIn } from '../../../lexicon/entries/order';
import { InputError } from '../../problem';
import { commentOn } from '../declared-language';
import { inFrames, WORK_LOSSES, type Loss } from '../losses';
import { treeOf, writeForm } from './pdt-form-trees';
import {
  createIdWriter,
  hasElement,
  isForeign,
  OWNER,
  POS_LETTERS,
  writeNote,
} from './pdt-vallex-conventions';
import { escapeMarkup, NOT_IN_XML, tag } from '../xml';

const count = (test: (slot: ValencySlot) => boolean) =>
  inFrames(({ slots }) => slots.filter(test).length);

export const PDT_VALLEX_LOSSES: readonly Loss[] = [
  ['Typical slots have no element, and go in the note', count(({ type }) => type === 'typ')],
  [
    'Slots with a functor that only VALLEX has go in the note',
    count((s) => s.type !== 'typ' && isForeign(s)),
  ],
  [
    'Drafts and returned frames are “active”, with their status in the note',
    inFrames(({ status }) => status === 'draft' || status === 'returned'),
  ],
  [
    'Aspects, partners and homograph numbers go in the word’s note',
    (e) => Number(Boolean(e.aspect || e.homograph || e.partners.length)),
  ],
  [
    'A lexeme becomes a word for each of its lemmas, and is named in their notes',
    ({ lexeme }) => Number(lexeme !== undefined),
  ],
  [
    `VALLEX’s ${ATTRIBUTES.join(', ')} go in the note`,
    inFrames((frame) => ATTRIBUTES.filter((name) => frame[name]).length),
  ],
  [
    'Forms that have no pattern of a tree are only in “abbrev”, which other programs may not read',
    inFrames(
      ({ slots }) => slots.flatMap(({ forms }) => forms).filter((form) => !treeOf(form)).length,
    ),
  ],
  [
    'Line breaks in examples become spaces',
    inFrames((f) => f.examples.filter(({ text }) => text.includes('\n')).length),
  ],
  [
    'Control characters, which XML forbids, are dropped',
    (entry) => textsOf(entry).join('').match(NOT_IN_XML)?.length ?? 0,
  ],
  ...WORK_LOSSES,
];

function textsOf({ lemma, notes, frames }: Entry): string[] {
  return [
    lemma,
    notes,
    ...frames.flatMap((f) => [f.gloss, f.notes, f.author, ...f.examples.map(({ text }) => text)]),
  ];
}

/** The XML of `pdt-vallex.dtd`. */
export function writePdtVallex(entries: readonly Entry[], language = DEFAULT_LANGUAGE): string {
  if (entries.length === 0)
    throw new InputError('There are no entries, and PDT-Vallex needs at least one.');
  const idOf = createIdWriter();
  const words = entries.toSorted(orderIn(language)).map((entry) => {
    const attributes = {
      lemma: headwordOf(entry),
      POS: POS_LETTERS[entry.partOfSpeech],
      id: idOf(entry.id),
    };
    const note = writeNote(entry.notes, {
      Homograph: String(entry.homograph || ''),
      Aspect: entry.aspect,
      Partners: entry.partners.join(', '),
      Lexeme: entry.lexeme,
    });
    const frames = entry.frames.map((frame) => writeFrame(frame, idOf(frame.id)));
    return tag(
      'word',
      attributes,
      block(2, [noteOf(note), tag('valency_frames', {}, block(3, frames))]),
    );
  });
  const head = tag('head', {}, tag('list_of_users', {}, tag('user', { name: 'Ramec', id: OWNER })));
  const lexicon = tag(
    'valency_lexicon',
    { owner: OWNER },
    block(0, [head, tag('body', {}, block(1, words))]),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${commentOn(language, '<!--', ' -->')}${lexicon}\n`;
}

/** The content of an element at this depth, an item a line. */
function block(depth: number, items: readonly string[]): string {
  const indent = `\n${'  '.repeat(depth)}`;
  const lines = items.filter(Boolean).map((item) => `${indent}  ${item}`);
  return lines.length > 0 ? lines.join('') + indent : '';
}

function noteOf(text: string): string {
  return text && tag('note', {}, escapeMarkup(text));
}

function writeFrame(frame: ValencyFrame, id: string): string {
  const { slots, status } = frame;
  const typical = slots.filter(({ type }) => type === 'typ');
  const other = slots.filter((slot) => slot.type !== 'typ' && !hasElement(slot));
  const written = [...slots.filter(hasElement), ...other, ...typical];
  const isMoved = written.some((slot, i) => slot !== slots[i]);
  const note = writeNote(frame.gloss, {
    'Typical slots': printSlots(typical),
    'Other slots': printSlots(other),
    'Slot order': isMoved ? slots.map(({ functor }) => functor).join(' ') : '',
    Idiom: frame.idiom ? 'yes' : '',
    Status: status === 'draft' || status === 'returned' ? status : '',
    Author: frame.author,
    ...Object.fromEntries(ATTRIBUTES.map((name) => [`VALLEX ${name}`, frame[name]])),
    Note: frame.notes,
  });
  const examples = frame.examples.map(({ text }) => text.replaceAll('\n', ' ')).join('\n');
  return tag(
    'frame',
    { id, status: status === 'accepted' ? 'reviewed' : 'active' },
    block(4, [
      tag('example', {}, escapeMarkup(examples)),
      noteOf(note),
      tag('frame_elements', {}, block(5, writeElements(slots.filter(hasElement)))),
    ]),
  );
}

function writeElements(slots: readonly ValencySlot[]): string[] {
  const runs: ValencySlot[][] = [];
  for (const slot of slots) {
    if (slot.alternative && runs.at(-1)?.[0]!.alternative) runs.at(-1)!.push(slot);
    else runs.push([slot]);
  }
  return runs.map((run) => {
    const elements = run.map(({ functor, type, forms }) => {
      const content = forms.map(writeForm).join('') || tag('form', {}, tag('typical', {}));
      return tag('element', { functor, type: type === 'obl' ? 'oblig' : 'non-oblig' }, content);
    });
    return run[0]!.alternative ? tag('element_alternation', {}, block(6, elements)) : elements[0]!;
  });
}
