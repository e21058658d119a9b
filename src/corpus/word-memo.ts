import { BoundedMemo } from '../common/bounded-memo';
import { interned, own } from '../common/strings';
import type { Analysis } from './sentence';

const MAX_FORMS = 30_000;
/** No form of a real text has more analyses. In a contrived one the search must stay short. */
const MAX_ANALYSES = 64;

const tags = new BoundedMemo<string, string>(20_000);

interface Known<T> {
  readonly analysis: Analysis;
  readonly value: T;
  readonly next: Known<T> | undefined;
}

/** Remembers what was made of a form under an analysis, which for most words has been seen before. */
export class WordMemo<T> {
  private readonly byForm = new Map<string, Known<T>>();

  constructor(private readonly compute: (form: string, analysis: Analysis) => T) {}

  get(form: string, analysis: Analysis): T {
    const first = this.byForm.get(form);
    let count = 0;
    for (let each = first; each; each = each.next, count++) {
      if (isSame(each.analysis, analysis)) return each.value;
    }
    const value = this.compute(form, analysis);
    if (this.byForm.size >= MAX_FORMS) this.byForm.clear();
    const next = count < MAX_ANALYSES ? first : undefined;
    this.byForm.set(own(form), { analysis: kept(analysis), value, next });
    return value;
  }
}

function isSame(a: Analysis, b: Analysis): boolean {
  return a.tag === b.tag && a.feats === b.feats && a.upos === b.upos && a.lemma === b.lemma;
}

function kept({ lemma, tag, upos, feats }: Analysis): Analysis {
  return {
    layer: '',
    lemma: own(lemma),
    tag: tags.get(tag, interned),
    upos,
    feats: tags.get(feats, interned),
  };
}
