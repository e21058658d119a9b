import { BoundedMemo } from '../common/bounded-memo';
import { interned, own } from '../common/strings';
import type { Analysis } from './sentence';

const MAX_FORMS = 30_000;
/** No form of a real text has more analyses. In a contrived one the search must stay short. */
const MAX_ANALYSES = 64;

const tags = new BoundedMemo<string, string>(20_000);

/** With the analysis's fields in it, since reading one more object costs as much as the search. */
interface Known<T> extends Omit<Analysis, 'layer'> {
  readonly value: T;
  /** Later ones are rarer, as a rule. */
  next: Known<T> | undefined;
}

/** Remembers what was made of a form under an analysis, which for most words has been seen before. */
export class WordMemo<T> {
  private readonly byForm = new Map<string, Known<T>>();

  constructor(private readonly compute: (form: string, analysis: Analysis) => T) {}

  get(form: string, analysis: Analysis): T {
    const { lemma, tag, upos, feats } = analysis;
    let last: Known<T> | undefined;
    let count = 0;
    for (let each = this.byForm.get(form); each; last = each, each = each.next, count++) {
      if (each.tag === tag && each.feats === feats && each.upos === upos && each.lemma === lemma) {
        return each.value;
      }
    }
    const known = kept(analysis, this.compute(form, analysis));
    if (last && count < MAX_ANALYSES) {
      last.next = known;
    } else {
      if (this.byForm.size >= MAX_FORMS) this.byForm.clear();
      this.byForm.set(own(form), known);
    }
    return known.value;
  }
}

function kept<T>({ lemma, tag, upos, feats }: Analysis, value: T): Known<T> {
  return {
    lemma: own(lemma),
    tag: tags.get(tag, interned),
    upos,
    feats: tags.get(feats, interned),
    value,
    next: undefined,
  };
}
