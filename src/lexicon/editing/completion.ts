import { spellSlot, TIME } from '../../frames/frame';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { FUNCTORS, isActant } from '../entries/functors';

interface Completion {
  readonly label: string;
  readonly detail: string;
  /** What replaces the span: `PAT(`, `na+4`, `obl) `. */
  readonly insert: string;
}

interface Completions {
  readonly kind: 'functor' | 'form' | 'type';
  readonly from: number;
  readonly to: number;
  /** Those that start with what is typed, the likeliest first. */
  readonly options: readonly Completion[];
}

const TYPES = { obl: 'obligatory', opt: 'optional', typ: 'typical' };
const CASES = 'nominative genitive dative accusative vocative locative instrumental'.split(' ');

/** What may be typed at this place of a frame in VALLEX notation. */
export function completionsAt(
  text: string,
  offset: number,
  language = DEFAULT_LANGUAGE,
): Completions {
  const [before, after] = [text.slice(0, offset), text.slice(offset)];
  const typed = /[^\s(),;]*$/.exec(before)![0];
  const rest = /^[^\s(),;]*/.exec(after)![0];
  const next = after.slice(rest.length);
  const offer = (kind: Completions['kind'], all: readonly Completion[]): Completions => ({
    kind,
    from: before.length - typed.length,
    to: before.length + rest.length,
    options: all.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase())),
  });

  const [, functor = '', inside] = /(\w*)\s*\(([^()]*)$/.exec(before) ?? [];
  if (inside === undefined) {
    const others = before.slice(0, before.length - typed.length) + next;
    const used: string[] = others.toUpperCase().match(/\w+(?=\()/g) ?? [];
    const open = next.startsWith('(') ? '' : '(';
    const functors = [...FUNCTORS].filter(([name]) => !isActant(name) || !used.includes(name));
    return offer(
      'functor',
      functors.map(([label, detail]) => ({ label, detail, insert: label + open })),
    );
  }
  if (inside.includes(';')) {
    const close = /^\s*\)/.test(next) ? '' : ') ';
    const types = Object.entries(TYPES);
    return offer(
      'type',
      types.map(([label, detail]) => ({ label, detail, insert: label + close })),
    );
  }
  const fit = (form: string) => {
    const { shares, total } = language.priorOf(form);
    return (shares.get(functor.toUpperCase()) ?? 0) * total;
  };
  const known = language.knownSlots.filter(
    (form) => !language.reflexives.includes(form) && !form.endsWith('#X') && form !== TIME,
  );
  const listed = inside.split(',').slice(0, -1);
  const forms = known
    .toSorted((a, b) => fit(b) - fit(a))
    .map((form) => {
      const label = spellSlot(form, 'vallex');
      return { label, detail: describe(label), insert: label };
    });
  return offer(
    'form',
    forms.filter(({ label }) => !listed.includes(label)),
  );
}

function describe(form: string): string {
  if (/(^|\+)\d$/.test(form)) return CASES[Number(form.at(-1)) - 1]!;
  if (form === 'inf') return 'infinitive';
  return /\+|^[A-Z]|^(nsubj|i?obj|obl)$/.test(form) ? 'noun' : 'clause';
}
