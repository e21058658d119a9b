import { byCount, countEach } from '../../common/collections';
import { relationOf } from '../../corpus/relations';
import type { Sentence } from '../../corpus/sentence';
import { findCycle, isPragueStyle, ROOT, type Tree } from '../../corpus/tree';
import { describeArcs } from './arcs';
import { candidateHeads } from './candidates';
import type { Setup } from './compile';
import { keyOf } from './features';
import { guideFor } from './guide';
import { Learner, type Lesson } from './learner';
import { MAX_BITS, MAX_RELATIONS, ModelError, UNTRAINED, type Model } from './model';
import { Outliner } from './outline';
import { mix } from './vocabulary';

interface Finishing {
  readonly credit?: string;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const UNIT = 1 / 32;
const MIN_EPOCHS = 4;
/** A small treebank is gone through more often, or a few corrections would change nothing. */
const MIN_SENTENCES_SEEN = 3000;
const MAX_EPOCHS = 20;

/** Trains the setup's model further. The same trees in the same order give the same model. */
export class Trainer {
  words = 0;
  private readonly lessons: Lesson[] = [];

  constructor(private readonly setup: Setup) {}

  get sentences(): number {
    return this.lessons.length;
  }

  /** Returns whether it can be learnt from: the parser gives UD trees with one root. */
  add(sentence: Sentence, tree: Tree): boolean {
    const { parents } = tree;
    const hasOneRoot = parents.filter((parent) => parent === ROOT).length === 1;
    if (!hasOneRoot || findCycle(parents) !== undefined || isPragueStyle(tree)) return false;
    const guide = guideFor(sentence, this.setup.program);
    const outliner = new Outliner(sentence, guide);
    const guided = outliner.under(guide.tree.parents);
    const heads = parents.map((head, word) => [
      ...new Set([head, ...candidateHeads(guided, word)]),
    ]);
    this.lessons.push({
      candidates: describeArcs(guided, heads),
      right: describeArcs(
        outliner.under(parents),
        parents.map((head) => [head]),
      ),
      relations: tree.relations.map((written) => relationOf(written).name),
    });
    this.words += parents.length;
    return true;
  }

  finish({ credit = '', onProgress }: Finishing = {}): Model {
    const { lessons } = this;
    const { templates, guide, model: before } = this.setup;
    if (lessons.length === 0) {
      throw new ModelError('There is nothing to train on: no sentence has a tree in the UD style.');
    }
    const weights = new Float32Array(2 ** (before === UNTRAINED ? MAX_BITS : before.bits));
    before.weights.forEach((weight, i) => (weights[i] = weight * before.unit));
    // The known relations keep their places, since their weights lie in that order.
    // `dep` is there so that even a lone relation has another to be preferred to.
    const relations = [...new Set([...before.relations, ...this.commonestRelations(), 'dep'])];
    relations.splice(MAX_RELATIONS);

    const learner = new Learner(templates, relations, weights);
    const wanted = Math.ceil(MIN_SENTENCES_SEEN / lessons.length);
    const epochs = Math.max(MIN_EPOCHS, Math.min(wanted, MAX_EPOCHS));
    for (let epoch = 0; epoch < epochs; epoch++) {
      shuffled(lessons, epoch).forEach((lesson, i) => {
        if (i % 200 === 0) onProgress?.((epoch + i / lessons.length) / epochs);
        learner.learn(lesson, 1 - epoch / epochs);
      });
    }
    return {
      credit: [before.credit, credit].filter(Boolean).join(' '),
      sentences: before.sentences + lessons.length,
      words: before.words + this.words,
      guide,
      templates: templates.map(keyOf),
      relations,
      unit: UNIT,
      bits: 31 - Math.clz32(weights.length),
      weights: rounded(weights),
    };
  }

  private commonestRelations(): string[] {
    const counts = countEach(this.lessons.flatMap(({ relations }) => relations));
    for (const unlearnt of ['root', '', '_']) counts.delete(unlearnt);
    return byCount(counts).map(([relation]) => relation);
  }
}

function shuffled<T>(items: readonly T[], seed: number): T[] {
  const keyed = items.map((item, i) => ({ item, key: mix(mix(mix(1, seed), i), 0) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

function rounded(weights: Float32Array): Int8Array {
  const bytes = new Int8Array(weights.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = Math.max(-127, Math.min(Math.round(weights[i]! / UNIT), 127));
  }
  return bytes;
}
