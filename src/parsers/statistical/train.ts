import { byCount, increase } from '../../common/collections';
import { relationOf } from '../../corpus/relations';
import type { Sentence } from '../../corpus/sentence';
import { findCycle, isPragueStyle, ROOT, type Tree } from '../../corpus/tree';
import { isSuperseded, type Setup } from './compile';
import { featuresByKind, keyOf, type Features, type Template } from './features';
import { guideFor } from './guide';
import { lessonOf, trainWeights, type Lesson } from './learner';
import { Lexemes } from './lexeme';
import { MAX_RELATIONS, ModelError, UNTRAINED, type Model } from './model';
import { MAX_WORDS } from './network/pairs';
import { inputsOf } from './network/reader';
import { trainNetwork, type Passage } from './network/train-network';
import { Outliner } from './outline';

interface Finishing {
  readonly credit?: string;
  /** How many times the network goes through the trees, if not as their number suggests. */
  readonly epochs?: number;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Of the time that both take. */
const SHARE_OF_WEIGHTS = 0.25;

/** Trains the setup's model further. The same trees in the same order give the same model. */
export class Trainer {
  sentences = 0;
  words = 0;
  private readonly templates: readonly Template[];
  private readonly inputs: Features;
  private readonly hasWeights: boolean;
  private readonly lexemes: Lexemes;
  private readonly relations = new Map<string, number>();
  private readonly lessons: Lesson[] = [];
  private readonly passages: Passage[] = [];

  constructor(private readonly setup: Setup) {
    this.inputs = featuresByKind(setup.templates, setup.model.bits).read;
    this.templates = setup.templates.filter(
      (each) => this.inputs.count === 0 || !isSuperseded(each),
    );
    this.hasWeights = this.templates.length > this.inputs.count;
    this.lexemes = new Lexemes(setup.parsing);
  }

  /** Returns whether it can be learnt from: the parser gives UD trees with one root. */
  add(sentence: Sentence, tree: Tree): boolean {
    const { parents } = tree;
    const hasOneRoot = parents.filter((parent) => parent === ROOT).length === 1;
    if (!hasOneRoot || findCycle(parents) !== undefined || isPragueStyle(tree)) return false;
    const guide = guideFor(sentence, this.setup.program);
    const outliner = new Outliner(sentence, guide, this.lexemes);
    const guided = outliner.under(guide.tree.parents);
    const relations = tree.relations.map((written) => relationOf(written).name);
    if (this.hasWeights) this.lessons.push(lessonOf(guided, outliner.under(parents), relations));
    if (this.inputs.count > 0 && parents.length <= MAX_WORDS) {
      const inputs = inputsOf(guided, this.inputs);
      this.passages.push({ inputs, votes: guided.votes, parents, relations });
    }
    for (const relation of relations) increase(this.relations, relation);
    this.sentences++;
    this.words += parents.length;
    return true;
  }

  finish({ credit = '', epochs, onProgress }: Finishing = {}): Model {
    const { templates, lessons, passages } = this;
    const { guide, language, model: before } = this.setup;
    const hasNetwork = this.inputs.count > 0;
    if ((hasNetwork ? passages.length : this.sentences) === 0) {
      throw new ModelError('There is nothing to train on: no sentence has a tree in the UD style.');
    }
    // The known relations keep their places, since their weights lie in that order.
    // `dep` is there so that even a lone relation has another to be preferred to.
    const relations = [...new Set([...before.relations, ...this.commonestRelations(), 'dep'])];
    relations.splice(MAX_RELATIONS);

    const turn = !hasNetwork ? 1 : this.hasWeights ? SHARE_OF_WEIGHTS : 0;
    const between = (from: number, to: number) => (share: number) =>
      onProgress?.(from + (to - from) * share);
    const { unit, bits, weights } = this.hasWeights
      ? trainWeights(lessons, { templates, relations, before, onProgress: between(0, turn) })
      : UNTRAINED;
    const plan = { relations, before: before.network, epochs, onProgress: between(turn, 1) };
    return {
      credit: [before.credit, credit].filter(Boolean).join(' '),
      sentences: before.sentences + this.sentences,
      words: before.words + this.words,
      language,
      guide,
      templates: templates.map(keyOf),
      relations,
      unit,
      bits,
      weights,
      network: hasNetwork ? trainNetwork(passages, plan) : undefined,
    };
  }

  private commonestRelations(): string[] {
    const names = byCount(this.relations).map(([relation]) => relation);
    return names.filter((name) => !['root', '', '_'].includes(name));
  }
}
