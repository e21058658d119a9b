import { byCount, increase } from '../common/collections';
import { featuresIn } from './features';
import type { Sentence } from './sentence';

/** The labels that a corpus uses, the commonest first: what to offer, and what to check a new one against. */
export interface Labels {
  readonly relations: readonly string[];
  readonly upos: readonly string[];
  readonly tags: readonly string[];
  /** By the name of the feature. */
  readonly features: ReadonlyMap<string, readonly string[]>;
  /** The names in MISC, such as `Functor`. */
  readonly misc: readonly string[];
}

export const pairsIn = (field: string) =>
  field.split('|').flatMap((pair) => {
    const sign = pair.indexOf('=');
    return sign > 0 ? [[pair.slice(0, sign), pair.slice(sign + 1)] as const] : [];
  });

export class LabelCounter {
  private readonly relations = new Map<string, number>();
  private readonly upos = new Map<string, number>();
  private readonly tags = new Map<string, number>();
  private readonly feats = new Map<string, number>();
  private readonly misc = new Map<string, number>();

  add(sentence: Sentence, relations: readonly string[] = []): this {
    const featsOf = featuresIn(sentence);
    for (const relation of relations) increase(this.relations, relation);
    for (const { form, analyses, misc } of sentence.words) {
      if (misc) for (const [name] of pairsIn(misc)) increase(this.misc, name);
      for (const analysis of analyses) {
        increase(this.upos, analysis.upos);
        increase(this.tags, analysis.tag);
        increase(this.feats, featsOf(form, analysis));
      }
    }
    return this;
  }

  labels(): Labels {
    const features = new Map<string, Map<string, number>>();
    for (const [feats, count] of this.feats) {
      for (const [name, value] of pairsIn(feats)) {
        if (!features.has(name)) features.set(name, new Map());
        increase(features.get(name)!, value, count);
      }
    }
    return {
      relations: commonestFirst(this.relations),
      upos: commonestFirst(this.upos),
      tags: commonestFirst(this.tags),
      features: new Map([...features].map(([name, values]) => [name, commonestFirst(values)])),
      misc: commonestFirst(this.misc),
    };
  }
}

export const NO_LABELS = new LabelCounter().labels();

function commonestFirst(counts: ReadonlyMap<string, number>): string[] {
  return byCount(counts).flatMap(([label]) => label || []);
}
