import { increase, sum } from '../../../common/collections';
import { seededRandom, shuffled } from '../random';
import type { StoredNetwork } from './network';
import { NetworkLearner } from './network-learner';

/** A sentence as the network reads it, and its right tree. */
export interface Passage {
  readonly inputs: readonly Int32Array[];
  readonly votes: readonly number[];
  readonly parents: readonly number[];
  readonly relations: readonly string[];
}

interface Plan {
  readonly relations: readonly string[];
  readonly before: StoredNetwork | undefined;
  readonly epochs: number | undefined;
  readonly onProgress: (share: number) => void;
}

/** Unless told otherwise, it goes through the treebank until it has seen so many words. */
const WORDS_SEEN = 1_500_000;
const MIN_EPOCHS = 5;
const MAX_EPOCHS = 40;
const WORDS_PER_STEP = 400;
/** A rarer feature stays unknown, and so teaches what to do with an unknown one. */
const LEAST_OCCURRENCES = 3;
/** A trained network takes shorter steps, or it would forget what it knew. */
const PACE_OF_TRAINED = 0.15;
/** The share of the training in which the steps grow to their full length. */
const WARMING_UP = 0.02;

export function trainNetwork(passages: readonly Passage[], plan: Plan): StoredNetwork {
  const { relations, before, epochs = epochsFor(passages), onProgress } = plan;
  const features = Int32Array.from(new Set([...(before?.features ?? []), ...commonIn(passages)]));
  const learner = new NetworkLearner(features, relations.length, before, seededRandom(1));
  const examples = passages.map((passage) => ({
    ...passage,
    rows: passage.inputs.map((hashes) => learner.network.rowsOf(hashes)),
    relations: passage.relations.map((relation) => relations.indexOf(relation)),
  }));
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffled(examples, epoch).forEach((example, i) => {
      const done = (epoch + (i + 0.5) / examples.length) / epochs;
      if (i % 100 === 0) onProgress(done);
      learner.learn(example);
      if (learner.words < WORDS_PER_STEP && i < examples.length - 1) return;
      learner.descend(Math.min(done / WARMING_UP, 1 - done) * (before ? PACE_OF_TRAINED : 1));
    });
  }
  return learner.finish();
}

function epochsFor(passages: readonly Passage[]): number {
  const wanted = Math.ceil(WORDS_SEEN / sum(passages.map(({ parents }) => parents.length)));
  return Math.max(MIN_EPOCHS, Math.min(wanted, MAX_EPOCHS));
}

function commonIn(passages: readonly Passage[]): number[] {
  const counts = new Map<number, number>();
  for (const { inputs } of passages) {
    for (const hashes of inputs) for (const hash of hashes) increase(counts, hash);
  }
  return [...counts].flatMap(([hash, count]) => (count >= LEAST_OCCURRENCES ? hash : []));
}
