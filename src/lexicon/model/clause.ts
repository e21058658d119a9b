import { BoundedMemo } from '../../common/bounded-memo';
import { spellSlot, TIME } from '../../frames/frame';
import type { Complement, Occurrence } from '../../frames/observe';
import type { ValencyLanguage, Verb } from '../../languages/valency';

export type Shape = 'bare' | 'phrase' | 'adjective' | 'clause' | 'adverb' | 'clitic';

/** A complement as it would be beside the active verb. */
export interface Member {
  readonly complement: Complement;
  /** A time expression has its own form here, and the subject of a passive is an object. */
  readonly slot: string;
  /** The same, spelled as in entries. */
  readonly form: string;
  readonly shape: Shape;
  readonly relation: string;
  /** It has the form of a subject or a direct object, or no known case. */
  readonly isDirect: boolean;
}

/** One way to take an occurrence: *dům se staví* is passive, and *Petr se staví* is *stavit se*. */
export interface Clause {
  readonly occurrence: Occurrence;
  readonly verb: Verb;
  readonly passive: boolean;
  readonly members: readonly Member[];
}

/** The complements that can have a functor. Where there is no sentence, only their slots are known. */
export function complementsIn({ frame, complements }: Occurrence): readonly Complement[] {
  return complements.length > 0
    ? complements.filter(
        ({ droppedBy }) => droppedBy !== 'particles' && droppedBy !== 'focusingWords',
      )
    : frame.map((slot) => ({ word: -1, slot, lemma: '', relation: '' }));
}

export function memberOf(
  complement: Complement,
  passive: boolean,
  language: ValencyLanguage,
): Member {
  const { subject, object, clitics } = language;
  const seen = complement.timeForm ?? complement.slot;
  const isClitic = clitics.has(seen);
  const isSubject = complement.relation ? /^[nc]subj/.test(complement.relation) : seen === subject;
  const isUsualSubject = seen === subject || language.subjectForms.includes(spelled(seen).form);
  const asObject = seen === '#nsubj' && seen !== subject ? '#obj' : isUsualSubject ? object : seen;
  const slot = passive && isSubject ? asObject : seen;
  const { form, shape } = spelled(slot);
  const isDirect = !complement.timeForm && (slot === subject || slot === object || slot === '#X');
  // Whether the verb is passive is for the clause to say, not for the parser's label.
  const [active, turned] = shape === 'clause' ? ['csubj', 'csubj:pass'] : ['nsubj', 'nsubj:pass'];
  const relation = isSubject
    ? passive
      ? turned
      : active
    : relationOf(complement, isClitic ? 'clitic' : shape, language);
  return { complement, slot, form, shape: isClitic ? 'clitic' : shape, relation, isDirect };
}

/** Treebanks differ in what they call an object. This is how today's UD Czech and the parser put it. */
function relationOf(
  { relation, slot }: Complement,
  shape: Shape,
  language: ValencyLanguage,
): string {
  if (relation === 'obl:agent' || relation === 'obl:arg') return relation;
  if (relation.startsWith('obl')) return 'obl';
  if (relation === 'advcl' && shape === 'adjective') return 'advcl:pred';
  if (relation !== 'obj' && relation !== 'iobj') return relation;
  if (shape === 'clause') return slot === 'infin' ? 'xcomp' : 'ccomp';
  if (shape === 'adjective') return 'xcomp';
  const isDirect = [formOfSubject(language), formOfObject(language)].includes(
    language.familyOf(spelled(slot).form),
  );
  return shape === 'clitic' || isDirect || slot === '#obj' ? 'obj' : 'obl:arg';
}

const spellings = new BoundedMemo<string, Pick<Member, 'form' | 'shape'>>(20_000);

function spelled(slot: string) {
  return spellings.get(slot, () => ({ form: spellSlot(slot, 'vallex'), shape: shapeOf(slot) }));
}

function shapeOf(slot: string): Shape {
  if (/#(Db|TT)$/.test(slot)) return 'adverb';
  if (slot.startsWith('ADJ#')) return 'adjective';
  if (slot.startsWith('#')) return 'bare';
  return slot.includes('#') || slot === TIME ? 'phrase' : 'clause';
}

export const formOfSubject = ({ subject }: ValencyLanguage) => spelled(subject).form;
export const formOfObject = ({ object }: ValencyLanguage) => spelled(object).form;

export function namesSubject(forms: readonly string[], language: ValencyLanguage): boolean {
  return forms.some((form) => language.subjectForms.includes(form));
}

export function namesObject(forms: readonly string[], language: ValencyLanguage): boolean {
  return forms.some((form) => language.objectForms.includes(form));
}

export function isSubject({ relation }: Member): boolean {
  return relation === 'nsubj' || relation === 'csubj';
}
