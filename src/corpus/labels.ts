import { byCount, getOrAdd, increase } from '../common/collections';
import { featuresIn } from './features';
import type { Analysis, Sentence } from './sentence';
import type { UniversalTag } from './tagsets/universal';

/** The labels that a corpus uses, the commonest first: what to offer, and what to check a new one against. */
export interface Labels {
  readonly relations: readonly string[];
  readonly upos: readonly string[];
  /** With the commonest part of speech of each, and the features that nearly all its words have. */
  readonly tags: ReadonlyMap<string, UniversalTag>;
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

interface TagCounts {
  words: number;
  readonly upos: Map<string, number>;
  readonly feats: Map<string, number>;
}

const NEARLY_ALL = 0.9;

export class LabelCounter {
  private readonly relations = new Map<string, number>();
  private readonly upos = new Map<string, number>();
  private readonly tags = new Map<string, TagCounts>();
  private readonly feats = new Map<string, number>();
  private readonly misc = new Map<string, number>();

  add(sentence: Sentence, relations: readonly string[] = []): this {
    const featsOf = featuresIn(sentence);
    for (const relation of relations) increase(this.relations, relation);
    for (const { form, analyses, misc } of sentence.words) {
      if (misc) for (const [name] of pairsIn(misc)) increase(this.misc, name);
      for (const analysis of analyses) {
        increase(this.upos, analysis.upos);
        increase(this.feats, featsOf(form, analysis));
        if (analysis.tag) this.addTag(analysis);
      }
    }
    return this;
  }

  private addTag({ tag, upos, feats }: Analysis): void {
    const counts = getOrAdd(this.tags, tag, () => ({
      words: 0,
      upos: new Map(),
      feats: new Map(),
    }));
    counts.words++;
    increase(counts.upos, upos);
    increase(counts.feats, feats);
  }

  labels(): Labels {
    const features = new Map<string, Map<string, number>>();
    for (const [feats, count] of this.feats) {
      for (const [name, value] of pairsIn(feats)) {
        increase(
          getOrAdd(features, name, () => new Map()),
          value,
          count,
        );
      }
    }
    const tags = [...this.tags].sort(([, a], [, b]) => b.words - a.words);
    return {
      relations: commonestFirst(this.relations),
      upos: commonestFirst(this.upos),
      tags: new Map(tags.map(([tag, counts]) => [tag, meaningOf(counts)])),
      features: new Map([...features].map(([name, values]) => [name, commonestFirst(values)])),
      misc: commonestFirst(this.misc),
    };
  }
}

export const NO_LABELS = new LabelCounter().labels();

function meaningOf({ words, upos, feats }: TagCounts): UniversalTag {
  const pairs = new Map<string, number>();
  for (const [all, count] of feats) for (const pair of all.split('|')) increase(pairs, pair, count);
  const usual = [...pairs].flatMap(([pair, count]) => (count >= NEARLY_ALL * words ? pair : []));
  return { upos: commonestFirst(upos)[0] ?? '', feats: usual.join('|') };
}

function commonestFirst(counts: ReadonlyMap<string, number>): string[] {
  return byCount(counts).flatMap(([label]) => label || []);
}
