import type { Sentence } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { chooseAnalyses } from '../ax/choose-analyses';
import { describeArcs, type Arcs } from './arcs';
import { candidateHeads, MAX_CANDIDATES } from './candidates';
import { Features, type Template } from './features';
import type { Guide } from './guide';
import type { Model } from './model';
import { outlineOf } from './outline';
import { probabilities, scoreHeads, scoreRelations } from './scoring';
import { bestTree } from './spanning-tree';

/** A tree, and all that it was chosen from. */
export interface Analysis {
  readonly tree: Tree;
  readonly guide: Guide;
  readonly candidates: Arcs;
  /** For each word, of each of its candidates. */
  readonly headScores: readonly (readonly number[])[];
  /** The tree's own arcs. */
  readonly chosen: Arcs;
  /** For each word, of each of the model's relations. */
  readonly relationScores: readonly (readonly number[])[];
}

/** For the guide's arc. It settles near ties, where a grammar travels better between genres. */
export const HEAD_START = 0.5;

/** A model, with those of its templates that are in use. */
export class Analyser {
  readonly ofArcs: Features;
  readonly ofLabels: Features;
  private readonly places: Int32Array;

  constructor(
    readonly model: Model,
    templates: readonly Template[],
  ) {
    const ofKind = (wanted: string) => templates.filter(({ kind }) => kind === wanted);
    this.ofArcs = new Features(ofKind('arc'), model.bits);
    this.ofLabels = new Features(ofKind('label'), model.bits);
    this.places = new Int32Array(MAX_CANDIDATES * templates.length);
  }

  analyse(sentence: Sentence, guide: Guide, source: string): Analysis {
    const { ofArcs, ofLabels, places } = this;
    const { weights, unit, relations: known } = this.model;
    const guided = outlineOf(sentence, guide, guide.tree.parents);
    const candidates = describeArcs(guided, (word) => candidateHeads(guided, word));
    const arcsInto = guided.votes.map((vote, word) =>
      scoreHeads(ofArcs, weights, candidates, word, places).map((score, k) => {
        const head = candidates.heads[candidates.starts[word]! + k]!;
        return { word, head, score: head === vote ? score + HEAD_START / unit : score };
      }),
    );
    const headScores = arcsInto.map((arcs) => arcs.map(({ score }) => score));
    const parents = bestTree(arcsInto);

    const isAsGuided = parents.every((head, word) => head === guided.votes[word]);
    const outline = isAsGuided ? guided : outlineOf(sentence, guide, parents);
    const chosen = describeArcs(outline, (word) => [parents[word]!]);
    const relationScores = parents.map((_, word) =>
      scoreRelations(ofLabels, weights, chosen, word, places, known.length),
    );
    const relations = relationScores.map((scores, word) => {
      if (parents[word] === ROOT) return 'root';
      const best = Math.max(...scores);
      if (best > Math.min(...scores)) return known[scores.indexOf(best)]!;
      return guided.votes[word] === ROOT ? 'dep' : guide.tree.relations[word]!;
    });

    // Where a comma hangs is of no interest to a reviewer.
    const confidence = arcsInto.reduce((weakest, arcs, word) => {
      if (relations[word] === 'punct') return weakest;
      const k = arcs.findIndex(({ head }) => head === parents[word]);
      return Math.min(weakest, probabilities(headScores[word]!, unit)[k]!);
    }, 1);
    const choices = chooseAnalyses(sentence, guide.derivation, { parents, relations });
    const tree = { source, parents, relations, phrases: [], choices, confidence };
    return { tree, guide, candidates, headScores, chosen, relationScores };
  }
}
