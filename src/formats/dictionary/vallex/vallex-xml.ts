import { DEFAULT_LANGUAGE } from '../../../languages/registry';
import {
  attributesFrom,
  headwordOf,
  reflexivesOf,
  SLOT_TYPES,
  splitHeadword,
  type Attribute,
  type Entry,
  type ValencySlot,
} from '../../../lexicon/entries/entry';
import { InputError } from '../../problem';
import { childOf, elementsIn, parseXml, type XmlElement } from '../../syntax/xml';
import {
  asLexeme,
  Collector,
  examplesOf,
  readAspect,
  OLDER_NAMES,
  readChoice,
  readHomograph,
} from '../collector';
import { readFunctor } from '../pdt-vallex/pdt-forms';
import { partOfSpeechIn } from './vallex-ids';
import { textIn } from '../xml';

/** VALLEX's XML. A lexeme makes an entry for each of its lemmas. */
export function readVallexXml(text: string): Entry[] {
  const collector = new Collector();
  const root = parseXml(text);
  for (const lexeme of root.name === 'lexeme' ? [root] : elementsIn(root, 'lexeme')) {
    const forms = childOf(lexeme, 'lexical_forms');
    const heads = headsOf(forms);
    if (heads.length === 0) throw new InputError('This lexeme has no mlemma.', lexeme.line);
    const units = elementsIn(lexeme, 'blu', 'llu', 'nlu', 'alu');
    const ids = [
      `lxm-${lexeme.attributes.pos ?? ''}-`,
      lexeme.attributes.id,
      units[0]?.attributes.id,
    ];
    const partOfSpeech = ids.map(partOfSpeechIn).find(Boolean) ?? 'verb';
    for (const head of asLexeme(heads.map(({ head }) => ({ ...head, partOfSpeech }))))
      collector.add(head);
    const idioms = elementsIn(lexeme, 'lu_cluster')
      .filter(({ attributes }) => /^(1|true|yes)$/.test(attributes.idiom ?? ''))
      .flatMap(({ children }) => children);
    for (const unit of units) {
      // A unit may belong to only some of the lexeme's lemmas.
      const own = headsOf(
        childOf(unit, 'lexical_forms'),
        textIn(elementsIn(forms, 'commonrefl')[0]),
      );
      for (const { head, coindex } of own.length > 0 ? own : heads) {
        const texts = (name: string) =>
          elementsIn(unit, name).map((each) => textFor(each, coindex));
        collector.add(
          { ...head, partOfSpeech },
          {
            ...attributesFrom((name) => attributeOf(unit, name)),
            id: unit.attributes.id,
            idiom: idioms.includes(unit),
            slots: elementsIn(unit, 'slot').map(readSlot),
            gloss: texts('gloss').join('; '),
            examples: examplesOf(texts('example').flatMap((each) => each.split(';'))),
          },
        );
      }
    }
  }
  return collector.entries();
}

/** An element's `type` is the value where it has one; its text is then an example. */
function attributeOf(unit: XmlElement, name: Attribute): string {
  const elements = elementsIn(unit, name, OLDER_NAMES[name] ?? name);
  const values = elements.map((each) => each.attributes.type ?? textIn(each).replace(/\s+/g, ' '));
  return [...new Set(values.filter(Boolean))].join(', ');
}

function headsOf(forms: XmlElement | undefined, inherited = '') {
  const common = textIn(elementsIn(forms, 'commonrefl')[0]) || inherited;
  // Spelling variants have their aspect on the element that groups them.
  const lemmas = elementsIn(forms, 'mlemma', 'mlemma_variants').flatMap((outer) =>
    (outer.name === 'mlemma' ? [outer] : elementsIn(outer, 'mlemma')).map((inner) => {
      const {
        coindex = '',
        aspect,
        homograph = '',
        optrefl,
      } = { ...outer.attributes, ...inner.attributes };
      const { lemma, reflexive } = splitHeadword(textIn(inner));
      if (!lemma) throw new InputError('This mlemma is empty.', inner.line);
      const clitic = common || (optrefl ? `(${optrefl})` : reflexive);
      const head = {
        lemma,
        reflexive: readChoice('reflexive', clitic, reflexivesOf(DEFAULT_LANGUAGE), '', inner.line),
        homograph: readHomograph(homograph, inner.line),
        aspect: readAspect(aspect ?? coindex, inner.line),
      };
      return { head, coindex };
    }),
  );
  return lemmas.map(({ head, coindex }) => {
    const others = lemmas.filter((other) => other.head.aspect !== head.aspect);
    return { head: { ...head, partners: others.map((other) => headwordOf(other.head)) }, coindex };
  });
}

/** Without the parts that are marked for another aspect. */
function textFor(element: XmlElement, coindex: string): string {
  const isMine = ({ attributes }: XmlElement) => (attributes.coindex ?? coindex) === coindex;
  return textIn(element, isMine).replace(/\s+/g, ' ');
}

function readSlot(slot: XmlElement): ValencySlot {
  const { functor = '', type = '' } = slot.attributes;
  return {
    functor: readFunctor(functor, slot.line),
    type: readChoice('type', type, SLOT_TYPES, 'obl', slot.line),
    forms: elementsIn(slot, 'form').map(readForm),
  };
}

function readForm(form: XmlElement): string {
  const {
    type = '',
    case: inCase = '',
    prepos_lemma,
    subord_conj_lemma,
    phraseme_part,
  } = form.attributes;
  const preposition = prepos_lemma ? `${prepos_lemma.replaceAll(' ', '_')}+` : '';
  const spellings = new Map([
    ['direct_case', inCase && preposition + inCase],
    ['prepos_case', preposition && inCase && preposition + inCase],
    ['subord_conj', subord_conj_lemma],
    ['adjective', `${preposition}adj${inCase && `-${inCase}`}`],
    ['infinitive', `${preposition || (subord_conj_lemma ? `${subord_conj_lemma}+` : '')}inf`],
    ['possessive', 'poss'],
    ['cont', 'cont'],
    ['phraseme_part', phraseme_part ?? textIn(form)],
  ]);
  const spelled = spellings.has(type) ? spellings.get(type) : type;
  if (!spelled) throw new InputError(`This form of the type “${type}” is incomplete.`, form.line);
  return /^(1|true)$/.test(form.attributes.to_be ?? '') ? `být+${spelled}` : spelled;
}
