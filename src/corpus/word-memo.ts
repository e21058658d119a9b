import { interned, own } from '../unification/strings';
import type { Analysis } from './sentence';

const MAX_FORMS = 50_000;
/** No form of a real text has more analyses. In a contrived one the search must stay short. */
const MAX_ANALYSES = 64;

interface Known<T> extends Omit<Analysis, 'layer'> {
  readonly value: T;
  readonly next: Known<T> | undefined;
}

/** Remembers what was made of a form under an analysis, which for most words has been seen before. */
export class WordMemo<T> {
  private readonly byForm = new Map<string, Known<T>>();

  constructor(private readonly compute: (form: string, analysis: Analysis) => T) {}

  get(form: string, analysis: Analysis): T {
    const { lemma, tag, upos, feats } = analysis;
    const first = this.byForm.get(form);
    let count = 0;
    for (let each = first; each; each = each.next, count++) {
      if (each.tag === tag && each.feats === feats && each.upos === upos && each.lemma === lemma) {
        return each.value;
      }
    }
    const value = this.compute(form, analysis);
    if (this.byForm.size >= MAX_FORMS) this.byForm.clear();
    const next = count < MAX_ANALYSES ? first : undefined;
    this.byForm.set(own(form), {
      lemma: own(lemma),
      tag: interned(tag),
      upos,
      feats: interned(feats),
      value,
      next,
    });
    return value;
  }
}
