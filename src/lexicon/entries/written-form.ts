import { BoundedMemo } from '../../common/bounded-memo';

/** What one form in an entry's slot asks of a member. */
export interface WrittenForm {
  /** As an observed slot is spelled in VALLEX; empty if it names words and no case. */
  readonly form: string;
  /** One of which must head the member, if there are any. */
  readonly words: readonly string[];
  /** The words stand as in a sentence, such as `na vědomí`, rather than as lemmas. */
  readonly isInflected: boolean;
  /** A conjunction, or `cont` for a clause with none. */
  readonly isClause: boolean;
  /** Its list of words ends with three dots. */
  readonly isOpen: boolean;
}

/** PDT-Vallex's short names for direct speech, a clause, a negated infinitive and an adjective. */
const ABBREVIATIONS = new Map(
  Object.entries({ '.s': 'cont', '.v': 'cont', '.~f': 'inf', '.a': 'adj-X' }),
);
/** `do-1[oko.P2]`, `{chuť,nápad}.4`, `pozor-2.S4`, `jako[.1]`. */
const TREE = /^(?:([\p{L}_]+)(?:-\d)?\[)?(\{[^}]*\}|[\p{L}\d-]*)[.:]([A-Za-z~]*)([1-7]?)/u;
/** `4[{jako,jakožto}:/AuxY]`. */
const WITH_MARKER = /([1-7])\[\{?(\p{L}+)[^\]]*AuxY/u;
/** The verb forms with no subject, and the slots that are named by a relation or by the name of a case. */
const NOT_CLAUSES = /^((inf|ger|part|nsubj|i?obj|obl|xcomp)$|\p{Lu})/u;
const LONGEST_PREPOSITION = 4;

const known = new BoundedMemo<string, WrittenForm>(20_000);

/** Only in an idiom or a compound predicate is a bare word a lemma, and not a conjunction. */
export function readForm(text: string, isPhrasal: boolean): WrittenForm {
  return known.get(isPhrasal ? `+${text}` : text, () => {
    const { form, words = [], isInflected = false } = read(text.trim(), isPhrasal);
    const isClause = /^\p{L}+$/u.test(form) && !NOT_CLAUSES.test(form);
    return { form, words, isInflected, isClause, isOpen: text.includes('...') };
  });
}

function read(text: string, isPhrasal: boolean): Partial<WrittenForm> & { form: string } {
  const abbreviated = ABBREVIATIONS.get(text);
  if (abbreviated) return { form: abbreviated };
  const [, markedCase, marker] = WITH_MARKER.exec(text) ?? [];
  if (marker) return { form: `${marker}+${markedCase!}` };
  const [isTree, preposition, head = '', features, inCase] =
    TREE.exec(text.replace(/,?\.\.\./, '')) ?? [];
  if (isTree) {
    const form = inCase
      ? [preposition ?? [], inCase].flat().join('+')
      : features === 'f'
        ? 'inf'
        : '';
    return { form, words: lemmasIn(head) };
  }
  if (!isPhrasal || /^(\p{L}+\+)?\d$/u.test(text)) {
    return { form: text.replace('+adj-', '+').replace(/^(?!adj)(\p{L}+)-\d$/u, '$1') };
  }
  const [first = '', ...rest] = lemmasIn(text);
  const isPrepositional =
    rest.length > 0 && first.length <= LONGEST_PREPOSITION && /^\S+ |\[/.test(text);
  return isPrepositional
    ? { form: `${first}+X`, words: rest, isInflected: true }
    : { form: '', words: [first, ...rest], isInflected: !text.includes('{') };
}

function lemmasIn(text: string): string[] {
  return text.match(/\p{L}+/gu) ?? [];
}

/** Whether the form names this lemma. An inflected word may differ from it in the ending. */
export function namesWord({ words, isInflected }: WrittenForm, lemma: string): boolean {
  if (words.includes(lemma)) return true;
  if (!isInflected || lemma.length < 4) return false;
  const stem = lemma.slice(0, -1);
  return words.some((word) => word.startsWith(stem) && word.length <= lemma.length + 2);
}

/** The inverse of `readForm`, in PDT-Vallex's spelling: `{vliv,dopad}.4`, `v[úvaha.4]`, `najevo`. */
export function writeFormWithWords(
  form: string,
  words: readonly string[],
  asList: boolean,
): string {
  const [, preposition, inCase] = /^(?:(.+)\+|adj-)?([1-7X])$/.exec(form) ?? [];
  const lemmas = asList ? `{${words.join(',')}}` : words.join(',');
  const noun =
    inCase && inCase !== 'X' && !form.startsWith('adj-') ? `${lemmas}.${inCase}` : lemmas;
  return preposition ? `${preposition}[${noun}]` : noun;
}
