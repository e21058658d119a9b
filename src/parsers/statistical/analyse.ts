import type { Sentence } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { chooseAnalyses } from '../ax/choose-analyses';
import { describeArcs, type Arcs } from './arcs';
import { candidateHeads, MAX_CANDIDATES } from './candidates';
import { featuresByKind, type Features, type Kind, type Template } from './features';
import type { Guide } from './guide';
import type { Model } from './model';
import { Outliner, type Outline } from './outline';
import { highest, logistic, probabilities, scoreHeads, scoreRelations } from './scoring';
import { bestTree } from './spanning-tree';

/** A tree, and all that it was chosen from. */
export interface Analysis {
  readonly tree: Tree;
  readonly guide: Guide;
  /** What the templates of each kind chose from: all the candidates, the shortlists, the tree's arcs. */
  readonly arcs: Readonly<Record<Kind, Arcs>>;
}

/** For the guide's arc. It settles near ties, where a grammar travels better between genres. */
export const HEAD_START = 0.5;

interface Shortlisting {
  /** For each word, how likely the guide's arc is to be right. */
  readonly trust: readonly number[];
  readonly candidates: Arcs;
  readonly shortlists: Arcs;
}

/** An arc of the guide's that is trusted more than this has no rival. */
const SURE = 0.92;
/** A candidate stays on the shortlist unless the best is this many times likelier. */
const SHORTLIST_ODDS = 20;

/** A model, with those of its templates that are in use. */
export class Analyser {
  readonly features: Readonly<Record<Kind, Features>>;
  private readonly places: Int32Array;
  private readonly relationScores: Float64Array;

  constructor(
    readonly model: Model,
    templates: readonly Template[],
  ) {
    this.features = featuresByKind(templates, model.bits);
    this.places = new Int32Array(MAX_CANDIDATES * templates.length);
    this.relationScores = new Float64Array(model.relations.length);
  }

  analyse(sentence: Sentence, guide: Guide, source: string): Analysis {
    const outliner = new Outliner(sentence, guide);
    const { parents: votes } = guide.tree;
    const guided = outliner.under(votes);
    const { candidates, shortlists, trust } = this.shortlistsOf(guided);
    const headScores = votes.map((vote, word) => this.headScores(shortlists, word, vote));
    const parents = bestTree(shortlists.heads, headScores);

    const isAsGuided = parents.every((head, word) => head === votes[word]);
    const chosen = describeArcs(
      isAsGuided ? guided : outliner.under(parents),
      parents.map((head) => [head]),
    );
    const relations = parents.map((head, word) => {
      if (head === ROOT) return 'root';
      const unscored = votes[word] === ROOT ? 'dep' : guide.tree.relations[word]!;
      return this.bestRelation(chosen, word) ?? unscored;
    });

    // Where a comma hangs is of no interest to a reviewer.
    const confidence = headScores.reduce((weakest, scores, word) => {
      if (relations[word] === 'punct') return weakest;
      if (trust[word]! > SURE) return Math.min(weakest, trust[word]!);
      const k = shortlists.heads[word]!.indexOf(parents[word]!);
      return Math.min(weakest, probabilities(scores, this.model.unit)[k]!);
    }, 1);
    const choices = chooseAnalyses(sentence, guide.derivation, { parents, relations });
    const tree = { source, parents, relations, phrases: [], choices, confidence };
    return { tree, guide, arcs: { shortlist: candidates, arc: shortlists, label: chosen } };
  }

  /** A few cheap templates spare the many others most of the candidates. The guide's always stays. */
  private shortlistsOf(guided: Outline): Shortlisting {
    const { weights, unit } = this.model;
    const { shortlist } = this.features;
    const { votes } = guided;
    const scoresIn = (arcs: Arcs, word: number) =>
      scoreHeads(shortlist, weights, arcs, word, this.places);
    const voted = describeArcs(
      guided,
      votes.map((vote) => [vote]),
      shortlist.looksBetween,
    );
    const trust = votes.map((_, word) => logistic(scoresIn(voted, word)[0]! * unit));
    const all = voted.heads.map((alone, word) =>
      trust[word]! > SURE ? alone : candidateHeads(guided, word),
    );
    const candidates = describeArcs(guided, all, shortlist.looksBetween);
    const kept = all.map((heads, word) => {
      if (heads.length === 1) return heads;
      const scores = scoresIn(candidates, word);
      const least = highest(scores) - Math.log(SHORTLIST_ODDS) / unit;
      return heads.filter((head, k) => scores[k]! >= least || head === votes[word]);
    });
    return { trust, candidates, shortlists: describeArcs(guided, kept) };
  }

  private headScores(shortlists: Arcs, word: number, vote: number): number[] {
    const heads = shortlists.heads[word]!;
    if (heads.length === 1) return [0];
    const scores = scoreHeads(this.features.arc, this.model.weights, shortlists, word, this.places);
    scores[heads.indexOf(vote)]! += HEAD_START / this.model.unit;
    return scores;
  }

  /** None if the weights prefer none. */
  private bestRelation(chosen: Arcs, word: number): string | undefined {
    const { relationScores: scores, model } = this;
    scoreRelations(this.features.label, model.weights, chosen, word, this.places, scores);
    let best = 0;
    let isTied = true;
    for (let k = 1; k < scores.length; k++) {
      isTied &&= scores[k] === scores[0];
      if (scores[k]! > scores[best]!) best = k;
    }
    return isTied ? undefined : model.relations[best];
  }
}
