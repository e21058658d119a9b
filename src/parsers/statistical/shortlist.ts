import { describeArcs, type Arcs } from './arcs';
import { candidateHeads, MAX_CANDIDATES } from './candidates';
import type { Features } from './features';
import type { Model } from './model';
import type { Outline } from './outline';
import { highest, logistic, scoreHeads } from './scoring';

export interface Shortlists {
  /** For each word, how likely the guide's arc is to be right. */
  readonly trust: readonly number[];
  readonly candidates: Arcs;
  /** The guide's always stays. */
  readonly heads: Arcs['heads'];
}

/** An arc of the guide's that is trusted more than this has no rival. */
export const SURE = 0.92;
/** A candidate stays on the shortlist unless the best is this many times likelier. */
const SHORTLIST_ODDS = 20;

/** In a model without a network, a few cheap templates spare the many others most of the candidates. */
export function shortlistsOf(guided: Outline, features: Features, model: Model): Shortlists {
  const { weights, unit } = model;
  const { votes } = guided;
  const places = new Int32Array(MAX_CANDIDATES * features.count);
  const scoresIn = (arcs: Arcs, word: number) => scoreHeads(features, weights, arcs, word, places);
  const voted = describeArcs(
    guided,
    votes.map((vote) => [vote]),
    features.looksBetween,
  );
  const trust = votes.map((_, word) => logistic(scoresIn(voted, word)[0]! * unit));
  const all = voted.heads.map((votedHead, word) =>
    trust[word]! > SURE ? votedHead : candidateHeads(guided, word),
  );
  const candidates = describeArcs(guided, all, features.looksBetween);
  const heads = all.map((ofWord, word) => {
    if (ofWord.length === 1) return ofWord;
    const scores = scoresIn(candidates, word);
    const least = highest(scores) - Math.log(SHORTLIST_ODDS) / unit;
    return ofWord.filter((head, k) => scores[k]! >= least || head === votes[word]);
  });
  return { trust, candidates, heads };
}
