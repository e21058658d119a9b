// PDT-Vallex gives each form as a pattern of an analytical tree.
import type { XmlElement } from '../../syntax/xml';
import { MARKS } from './pdt-forms';
import { tag } from '../xml';

const CONJUNCTION = /^(že|aby|ať|zda|zdali|jestli|jestliže|když|kdyby|až|jak|pokud|než)(-\d)?$/;
/** Prague's morphology numbers these, and Treex matches the whole lemma. */
const FULL_LEMMAS = new Map(
  `bez-1 do-1 k-1 kolem-1 mezi-1 mimo-1 na-1 nad-1 o-1 od-1 po-1 pod-1 podle-2 pro-1 proti-1 před-1 přes-1
  při-1 s-1 u-1 v-1 z-1 za-1 až-2 jak-2 než-2`
    .split(/\s+/)
    .map((lemma) => [lemma.slice(0, -2), lemma]),
);
const VOCALISED = /^(k|s|v|z|od|nad|pod|před|přes|bez)[eu]$/;
const PARTS_OF_SPEECH = new Map(
  Object.entries({ inf: 'f', cont: 'c', poss: 'u', pos: 'u', adj: 'a' }),
);
const MAX_DEPTH = 20;

const node = (attributes: XmlElement['attributes'], below = '') => tag('node', attributes, below);
const leaf = (attributes: XmlElement['attributes']) => node({ ...attributes, inherits: '1' });
const prepositionNamed = (word: string) => FULL_LEMMAS.get(word.replace(VOCALISED, '$1'));

/** Always with `abbrev`, as Ramec spells it. */
export function writeForm(form: string): string {
  return tag('form', { abbrev: form }, treeOf(form) ?? '');
}

/** Undefined where Ramec knows no pattern for the form. */
export function treeOf(form: string): string | undefined {
  const mark = [...MARKS].find(([, sign]) => sign === form)?.[0];
  if (mark) return tag(mark, {});
  if (CONJUNCTION.test(form))
    return node({ lemma: FULL_LEMMAS.get(form) ?? form, afun: 'AuxC' }, leaf({ pos: 'v' }));
  const [, words, last = form] = /^([\p{L}_]+)\+(.+)$/u.exec(form) ?? [];
  const [, adjective, inCase] = /^(adj-)?([1-7])$/.exec(last) ?? [];
  const pos = adjective ? 'a' : PARTS_OF_SPEECH.get(last);
  if (inCase ?? pos)
    return words
      ? introduced(words.split('_'), leaf({ pos, case: inCase }))
      : leaf({ pos, case: inCase });
  return /^\p{L}+( \p{L}+)*$/u.test(form) ? idiomOf(form.split(' ')) : patternOf(form);
}

/** In *na základě*, the last word heads both the others and the noun. */
function introduced(words: readonly string[], below: string): string {
  const last = words.at(-1)!;
  const afun =
    last === 'jako'
      ? 'AuxY'
      : CONJUNCTION.test(last)
        ? 'AuxC'
        : last === 'být'
          ? undefined
          : 'AuxP';
  const named = (word: string) => {
    const lemma = prepositionNamed(word) ?? (words.length === 1 ? word : undefined);
    return { ...(lemma ? { lemma } : { form: word }), afun };
  };
  return node(
    named(last),
    words
      .slice(0, -1)
      .map((word) => node(named(word)))
      .join('') + below,
  );
}

/** *Najevo*, *na vědomí*, *na lehkou váhu*: any preposition heads the last word, and that the rest. */
function idiomOf([first, ...others]: readonly string[]): string {
  const lemma = others.length > 0 ? prepositionNamed(first!) : undefined;
  const words = lemma ? others : [first!, ...others];
  const phrase = node(
    { form: words.at(-1) },
    words
      .slice(0, -1)
      .map((form) => node({ form }))
      .join(''),
  );
  return lemma ? node({ lemma, afun: 'AuxP' }, phrase) : phrase;
}

const NODE =
  /(?:"([^"]+)"|([\p{L}\d_-]*))(?:[.:](~?)([adinjvufsc]?)([FMIN]?)([SP]?)([1-7]?)(?:@([1-3]))?(#?))?/uy;

/** From PDT-Vallex's own short spelling: `na-1[oko.S4[kuří.#]]`. */
function patternOf(spelled: string): string | undefined {
  let at = 0;
  const nodes = (depth: number): string | undefined => {
    NODE.lastIndex = at;
    const [whole, form, lemma, neg, pos, gen, num, inCase, deg, agrees] = NODE.exec(spelled)!.map(
      (each) => each || undefined,
    );
    if (!whole || depth > MAX_DEPTH) return undefined;
    at += whole.length;
    let below: string | undefined = '';
    if (spelled[at] === '[') {
      at++;
      below = nodes(depth + 1);
      if (below === undefined || spelled[at++] !== ']') return undefined;
    }
    const attributes = {
      lemma,
      form,
      neg: neg && 'negative',
      pos,
      gen,
      num,
      case: inCase,
      deg,
      agreement: agrees && '1',
    };
    const own =
      (lemma ?? form) ? node(attributes, below) : node({ ...attributes, inherits: '1' }, below);
    if (spelled[at] !== ',') return own;
    at++;
    const others = nodes(depth + 1);
    return others && own + others;
  };
  const tree = /[.:[]/.test(spelled) ? nodes(0) : undefined;
  return at === spelled.length ? tree : undefined;
}
