import { describeArcs, type Arcs } from './arcs';
import { candidateHeads, MAX_CANDIDATES } from './candidates';
import { featuresByKind, type Features, type Kind, type Template } from './features';
import { MAX_BITS, MIN_BITS, type Model } from './model';
import type { Outline } from './outline';
import { shuffled } from './random';
import { logistic, probabilities, scoreHeads, scoreRelations } from './scoring';

/** One sentence of a treebank, ready to be gone through many times. */
export interface Lesson {
  /** The right head is each word's first. */
  readonly candidates: Arcs;
  /** The right arcs, under the right tree. */
  readonly right: Arcs;
  readonly relations: readonly string[];
}

interface Plan {
  readonly templates: readonly Template[];
  readonly relations: readonly string[];
  readonly before: Model;
  readonly onProgress: (share: number) => void;
}

const UNIT = 1 / 32;
/** A small treebank is gone through more often, or a few corrections would change nothing. */
const SENTENCES_SEEN = 10_000;
const MIN_EPOCHS = 2;
const MAX_EPOCHS = 20;
const RATE = 0.05;
const SHORTLIST_RATE = 0.15;
const LABEL_RATE = 0.1;
/** Keeps the first steps of a rare feature short. */
const DAMPING = 0.3;
/** For a weight from earlier training, which a few new trees should not upset. */
const DAMPING_OF_TRAINED = 100;
/** By how much the right head should win. */
const MARGIN = 1.5;
const MIN_ERROR = 0.01;
const ORDINARY_LENGTH = 40;

export function lessonOf(guided: Outline, right: Outline, relations: readonly string[]): Lesson {
  const { parents } = right;
  const heads = parents.map((head, word) => [...new Set([head, ...candidateHeads(guided, word)])]);
  return {
    candidates: describeArcs(guided, heads),
    right: describeArcs(
      right,
      parents.map((head) => [head]),
    ),
    relations,
  };
}

export function trainWeights(
  lessons: readonly Lesson[],
  { templates, relations, before, onProgress }: Plan,
): Pick<Model, 'unit' | 'bits' | 'weights'> {
  // The smallest table is that of a model that has no weights yet.
  const bits = before.bits === MIN_BITS ? MAX_BITS : before.bits;
  const weights = new Float32Array(2 ** bits);
  before.weights.forEach((weight, i) => (weights[i] = weight * before.unit));
  const learner = new Learner(templates, relations, weights);
  const wanted = Math.ceil(SENTENCES_SEEN / lessons.length);
  const epochs = Math.max(MIN_EPOCHS, Math.min(wanted, MAX_EPOCHS));
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffled(lessons, epoch).forEach((lesson, i) => {
      if (i % 200 === 0) onProgress((epoch + i / lessons.length) / epochs);
      learner.learn(lesson, 1 - epoch / epochs);
    });
  }
  const rounded = weights.map((weight) => Math.max(-127, Math.min(Math.round(weight / UNIT), 127)));
  return { unit: UNIT, bits, weights: new Int8Array(rounded) };
}

/** Fits a log-linear model for each kind of template, by AdaGrad. */
class Learner {
  private readonly squares: Float32Array;
  private readonly features: Readonly<Record<Kind, Features>>;
  private readonly places: Int32Array;

  /** It changes the weights in place. */
  constructor(
    templates: readonly Template[],
    private readonly relations: readonly string[],
    private readonly weights: Float32Array,
  ) {
    const bits = 31 - Math.clz32(weights.length);
    this.squares = new Float32Array(weights.length);
    for (let i = 0; i < weights.length; i++) {
      this.squares[i] = weights[i] === 0 ? DAMPING : DAMPING_OF_TRAINED;
    }
    this.features = featuresByKind(templates, bits);
    this.places = new Int32Array(MAX_CANDIDATES * templates.length);
  }

  /** `pace`, from 1 down to 0, scales the steps. */
  learn({ candidates, right, relations }: Lesson, pace: number): void {
    const { shortlist, arc, label } = this.features;
    const scores = new Array<number>(this.relations.length);
    // Very long sentences are mostly the lists of laws, which would outweigh ordinary prose.
    const importance = Math.min(1, ORDINARY_LENGTH / relations.length);
    const learnHead = (
      features: Features,
      word: number,
      rate: number,
      chances: (scores: number[]) => number[],
    ) => {
      if (features.count === 0) return;
      chances(scoreHeads(features, this.weights, candidates, word, this.places)).forEach((p, k) => {
        const error = importance * (Number(k === 0) - p);
        this.update(k * features.count, features.count, 0, error, rate * pace);
      });
    };
    relations.forEach((relation, word) => {
      // Each candidate is judged alone, so that a high score spares a look at the others.
      learnHead(shortlist, word, SHORTLIST_RATE, (scores) => scores.map(logistic));
      learnHead(arc, word, RATE, (scores) => probabilities(scores.with(0, scores[0]! - MARGIN)));
      const due = this.relations.indexOf(relation);
      if (due < 0 || label.count === 0) return;
      scoreRelations(label, this.weights, right, word, this.places, scores);
      probabilities(scores).forEach((p, k) => {
        this.update(0, label.count, k, importance * (Number(k === due) - p), LABEL_RATE * pace);
      });
    });
  }

  private update(from: number, count: number, offset: number, error: number, rate: number): void {
    // Passing over small errors keeps most weights zero, and so the model small.
    if (Math.abs(error) < MIN_ERROR) return;
    const { weights, squares, places } = this;
    const [mask, step] = [weights.length - 1, rate * error];
    for (let k = from; k < from + count; k++) {
      const place = (places[k]! + offset) & mask;
      weights[place]! += step / Math.sqrt((squares[place]! += error * error));
    }
  }
}
