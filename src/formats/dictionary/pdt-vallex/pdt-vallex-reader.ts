import {
  attributesFrom,
  PARTS_OF_SPEECH,
  splitHeadword,
  STATUSES,
  type Entry,
  type ValencyFrame,
  type ValencySlot,
} from '../../../lexicon/entries/entry';
import { InputError } from '../../problem';
import { childOf, elementsIn, parseXml, type XmlElement } from '../../syntax/xml';
import {
  Collector,
  examplesOf,
  readAspect,
  readChoice,
  readHomograph,
  readNotation,
} from '../collector';
import { fromPdtSpelling, readFunctor, spellForm } from './pdt-forms';
import { OWNER, POS_LETTERS, readId, readNote } from './pdt-vallex-conventions';
import { textIn } from '../xml';

const WITHDRAWN = ['substituted', 'obsolete', 'deleted'];

export function readPdtVallex(text: string): Entry[] {
  const root = parseXml(text);
  if (root.name !== 'valency_lexicon')
    throw new InputError('The root of PDT-Vallex is <valency_lexicon>.', root.line);
  const isOwn = root.attributes.owner === OWNER;
  const collector = new Collector();
  for (const word of elementsIn(root, 'word')) {
    const { lemma = '', POS = 'V', id = '' } = word.attributes;
    const partOfSpeech = PARTS_OF_SPEECH.find((each) => POS_LETTERS[each] === POS);
    if (!lemma.trim()) throw new InputError('This word has no lemma.', word.line);
    if (!partOfSpeech) throw new InputError(`The POS “${POS}” is none of V, N, A, D.`, word.line);
    const note = noteOf(word, isOwn);
    const head = {
      ...splitHeadword(lemma.replace(/_(s[ei])$/, ' $1')),
      id: isOwn ? readId(id) : id,
      partOfSpeech,
      homograph: readHomograph(note.Homograph ?? '', word.line),
      aspect: readAspect(note.Aspect ?? '', word.line),
      partners: note.Partners?.split(', ') ?? [],
      ...(note.Lexeme && { lexeme: note.Lexeme }),
      notes: [note.text, ...problemsOf(word)].filter(Boolean).join('\n'),
    };
    collector.add(head);
    for (const frame of elementsIn(word, 'frame')) collector.add(head, readFrame(frame, isOwn));
  }
  return collector.entries();
}

function noteOf(element: XmlElement, isOwn: boolean): ReturnType<typeof readNote> {
  const text = textIn(childOf(element, 'note'));
  return isOwn ? readNote(text) : { text };
}

function problemsOf(element: XmlElement): string[] {
  return childOf(element, 'problems')?.children.map((each) => textIn(each)) ?? [];
}

function readFrame(frame: XmlElement, isOwn: boolean): Partial<ValencyFrame> {
  const { id = '', status = '' } = frame.attributes;
  const note = noteOf(frame, isOwn);
  const elements = elementsIn(frame, 'element', 'element_alternation').flatMap(
    (each): ValencySlot[] =>
      each.name === 'element'
        ? [readSlot(each, isOwn)]
        : elementsIn(each, 'element').map((inner) => ({
            ...readSlot(inner, isOwn),
            alternative: true,
          })),
  );
  const noted = readNotation(
    `${note['Other slots'] ?? ''} ${note['Typical slots'] ?? ''}`,
    frame.line,
  );
  const rest = [...elements, ...noted.slots];
  const ordered = (note['Slot order']?.split(' ') ?? []).flatMap((functor) => {
    const at = rest.findIndex((slot) => slot.functor === functor);
    return at < 0 ? [] : rest.splice(at, 1);
  });
  const isWithdrawn = WITHDRAWN.includes(status);
  const byDefault = status === 'reviewed' ? 'accepted' : isWithdrawn ? 'returned' : 'written';
  return {
    id: isOwn ? readId(id) : id,
    slots: [...ordered, ...rest],
    ...attributesFrom((name) => note[`VALLEX ${name}`]),
    gloss: note.text,
    idiom: note.Idiom === 'yes',
    examples: examplesOf(textIn(childOf(frame, 'example')).split('\n')),
    notes: [note.Note, isWithdrawn && `PDT-Vallex has it as ${status}.`, ...problemsOf(frame)]
      .filter(Boolean)
      .join('\n'),
    status: readChoice('status', note.Status ?? '', STATUSES, byDefault, frame.line),
    author: note.Author ?? '',
  };
}

function readSlot(element: XmlElement, isOwn: boolean): ValencySlot {
  const { functor = '', type = '', forms: listed = '' } = element.attributes;
  const forms = elementsIn(element, 'form');
  const spelled = forms.flatMap((form) => {
    const { abbrev } = form.attributes;
    return isOwn && abbrev ? abbrev : fromPdtSpelling([spellForm(form) || (abbrev ?? '')]);
  });
  const isObligatory =
    readChoice('type', type, ['oblig', 'non-oblig'], 'non-oblig', element.line) === 'oblig';
  return {
    functor: readFunctor(functor, element.line),
    type: isObligatory ? 'obl' : 'opt',
    forms: forms.length > 0 ? spelled : fromPdtSpelling(listed.split(';')),
  };
}
