import { FUNCTORS, NO_FUNCTOR } from '../../../lexicon/entries/functors';
import { InputError } from '../../problem';
import { elementsIn, type XmlElement } from '../../syntax/xml';

const SPECIAL = new Map(Object.entries({ '.f': 'inf', '↓c': 'cont', '.c': 'cont' }));
/** The empty elements of the document type, and how PDT-Vallex abbreviates them. */
export const MARKS = new Map(Object.entries({ typical: '*', state: '=', elided: '!', recip: '%' }));

export function readFunctor(text: string, line: number | undefined): string {
  const functor = text.trim().toUpperCase();
  if (FUNCTORS.has(functor) || functor === NO_FUNCTOR) return functor;
  throw new InputError(`There is no functor “${text}”.`, line);
}

/** In VALLEX spelling. `*`, any form, is none. A form that is not understood stays as written. */
export function fromPdtSpelling(forms: readonly string[]): string[] {
  const spelled = forms.map((form) => {
    const plain = form.trim();
    return (
      SPECIAL.get(plain) ??
      plain.replace(/^↓(?=\p{L}+(-\d)?$)/u, '').replace(/^\.a([1-7])$/, 'adj-$1')
    );
  });
  const given = spelled.filter(Boolean);
  return given.every((form) => form === '*') ? [] : given;
}

/** A form's tree in the short spelling of PDT-Vallex: `na+4`, `↓že`, `do-1[oko.P2]`. */
export function spellForm(form: XmlElement): string {
  return form.children
    .map(
      (child) =>
        MARKS.get(child.name) ??
        (child.name === 'node' ? spellNode(child, true) : spellOther(child)),
    )
    .join(',');
}

function spellOther(element: XmlElement): string {
  return element.name === 'parent' ? `^${spellForm(element)}` : '&';
}

function spellNode(node: XmlElement, isTop: boolean): string {
  const {
    lemma = '',
    form,
    neg,
    pos = '',
    gen = '',
    num = '',
    case: inCase = '',
    deg,
    agreement,
  } = node.attributes;
  const word = form ? `"${form}"` : lemma;
  const features = [
    neg === 'negative' ? '~' : '',
    pos,
    gen,
    num,
    inCase,
    deg ? `@${deg}` : '',
    agreement === '1' ? '#' : '',
  ].join('');
  const below = elementsIn(node, 'node')
    .map((child) => spellNode(child, false))
    .join(',');
  if (isTop && !word && !below && /^n?\d$/.test(features)) return inCase;
  if (isTop && lemma && !features) {
    if (/^\.n?\d$/.test(below)) return `${lemma.replace(/-\d$/, '')}+${below.at(-1)!}`;
    if (below === '.v') return `↓${lemma}`;
  }
  return `${word}${features && `.${features}`}${below && `[${below}]`}`;
}
