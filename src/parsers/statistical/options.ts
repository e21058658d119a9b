import { sum } from '../../common/collections';
import { ROOT } from '../../corpus/tree';
import type { Analyser, Analysis, Term } from './analyse';
import type { Arcs } from './arcs';
import type { WeighedKind } from './features';
import type { WrittenTemplate } from './grammar';
import { logistic, probabilities } from './scoring';

export interface Part {
  readonly source: WrittenTemplate | Term;
  readonly weight: number;
}

/** A head or a relation that a word might have had. */
export interface Option {
  readonly choice: number | string;
  /** Of a candidate, that it stayed on the shortlist. */
  readonly isChosen: boolean;
  /** In the same order for all options of one choice. */
  readonly parts: readonly Part[];
  readonly score: number;
  readonly probability: number;
}

type Unscored = Omit<Option, 'score' | 'probability'>;

/** Takes the scores of an analysis apart again. */
export class Options {
  constructor(
    private readonly analysis: Analysis,
    private readonly analyser: Analyser,
  ) {}

  /** The best first. */
  of(kind: WeighedKind, word: number): Option[] {
    const options = this[kind](word);
    const scores = options.map(({ parts }) => sum(parts.map(({ weight }) => weight)));
    const caution = kind === 'arc' ? this.analyser.caution : 1;
    const shares = kind === 'shortlist' ? scores.map(logistic) : probabilities(scores, caution);
    return options
      .map((option, k) => ({ ...option, score: scores[k]!, probability: shares[k]! }))
      .sort((a, b) => b.score - a.score);
  }

  private shortlist(word: number): Unscored[] {
    const { asked, shortlists } = this.analysis;
    if (!asked || this.analyser.features.shortlist.count === 0) return [];
    return asked.shortlist.heads[word]!.map((head, k) => ({
      choice: head,
      isChosen: shortlists.heads[word]!.includes(head),
      parts: this.partsOf('shortlist', asked.shortlist, word, k),
    }));
  }

  private arc(word: number): Unscored[] {
    const { shortlists, terms, parents } = this.analysis;
    return shortlists.heads[word]!.map((head, k) => ({
      choice: head,
      isChosen: head === parents[word],
      parts: [
        ...this.partsOf('arc', shortlists, word, k),
        ...Object.entries(terms).map(([term, values]) => ({
          source: term as Term,
          weight: values[word]![k]!,
        })),
      ],
    }));
  }

  private label(word: number): Unscored[] {
    const { parents, relations, opinions, asked } = this.analysis;
    if (parents[word] === ROOT) return [];
    const opinion = opinions?.[word];
    const byNetwork = opinion?.relations[opinion.heads.indexOf(parents[word]!)];
    return this.analyser.setup.model.relations.map((name, k) => ({
      choice: name,
      isChosen: name === relations[word],
      parts: asked
        ? this.partsOf('label', asked.label, word, 0, k)
        : [{ source: 'network', weight: byNetwork![k]! }],
    }));
  }

  /** For the word's `k`th head. A relation's weight lies `offset` places further. */
  private partsOf(kind: WeighedKind, arcs: Arcs, word: number, k: number, offset = 0): Part[] {
    const { templates, model } = this.analyser.setup;
    const features = this.analyser.features[kind];
    const places = new Int32Array(features.count);
    features.extract(arcs, word, k, places);
    return templates
      .filter((template) => template.kind === kind)
      .map((source, i) => ({
        source,
        weight: model.unit * model.weights[(places[i]! + offset) % model.weights.length]!,
      }));
  }
}
