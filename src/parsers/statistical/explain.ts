import type { TraceStep } from '../../ax/trace/step';
import { analysisFeatures } from '../../corpus/morphology';
import type { Sentence } from '../../corpus/sentence';
import { ROOT } from '../../corpus/tree';
import { HEAD_START, type Analyser, type Analysis } from './analyse';
import type { WrittenTemplate } from './grammar';
import { probabilities } from './scoring';

/** A head or a relation that a word might have had. */
interface Option {
  readonly name: string;
  readonly score: number;
  readonly probability: number;
  readonly isChosen: boolean;
  readonly isVoted: boolean;
  /** The weight of each template of its kind. */
  readonly parts: () => number[];
}

type Kind = WrittenTemplate['kind'];

const SHOWN_RELATIONS = 4;
const percent = (share: number) => `${Math.round(100 * share)} %`;

/** Tells which templates made each choice of one analysis. */
export class Explainer {
  private readonly templates: Record<Kind, readonly WrittenTemplate[]>;

  constructor(
    private readonly sentence: Sentence,
    private readonly analysis: Analysis,
    private readonly analyser: Analyser,
    trained: readonly WrittenTemplate[],
  ) {
    const ofKind = (wanted: Kind) => trained.filter(({ kind }) => kind === wanted);
    this.templates = { arc: ofKind('arc'), label: ofKind('label') };
  }

  /** For each word's head and relation, the template that most prefers it to the runner-up. */
  decisive(): { template: WrittenTemplate; word: number }[] {
    return this.sentence.words.flatMap((_, word) =>
      (['arc', 'label'] as const).flatMap((kind) => {
        const options = kind === 'arc' ? this.heads(word) : this.relations(word);
        const chosen = options.find(({ isChosen }) => isChosen)?.parts() ?? [];
        const other = options.find(({ isChosen }) => !isChosen)?.parts() ?? [];
        const leads = chosen.map((weight, k) => weight - (other[k] ?? 0));
        const lead = Math.max(...leads);
        return lead > 0 ? { template: this.templates[kind][leads.indexOf(lead)]!, word } : [];
      }),
    );
  }

  steps(): TraceStep[] {
    const { parents, confidence = 1 } = this.analysis.tree;
    const votes = this.analysis.guide.tree.parents;
    const changed = parents.filter((head, word) => head !== votes[word]).length;
    const summary = `The weights overrule the AX grammar on ${changed} of ${parents.length} heads. The weakest arc, punctuation aside, has ${percent(confidence)}.`;
    return [{ text: summary, tone: 'plain' }, ...parents.map((_, word) => this.wordStep(word))];
  }

  private wordStep(word: number): TraceStep {
    const { tree, guide } = this.analysis;
    const { form, analyses } = this.sentence.words[word]!;
    const heads = this.heads(word);
    const chosen = heads.find(({ isChosen }) => isChosen)!;
    const vote = chosen.isVoted ? '' : `; AX has ${this.nameOf(guide.tree.parents[word]!)}`;
    const notes = [
      `AX: ${guide.tree.relations[word]!} of ${this.nameOf(guide.tree.parents[word]!)}, ${guide.rules[word] ? `by the rule ${guide.rules[word]}` : 'by no rule'}`,
      ...(chosen.score < heads[0]!.score
        ? [`${heads[0]!.name} scores more, but the best tree with one root and no cycle lacks it`]
        : []),
    ];
    const ofAnalyses = analyses.length > 1 ? `, the one chosen of ${analyses.length}` : '';
    return {
      text: `${this.nameOf(word)}: ${tree.relations[word]!} of ${chosen.name}, ${percent(chosen.probability)}${vote}`,
      tone: chosen.isVoted ? 'plain' : 'success',
      below: () => [
        {
          text: `Its analysis${ofAnalyses}`,
          tone: 'plain',
          structure: analysisFeatures(form, analyses[tree.choices?.[word] ?? 0]!),
        },
        ...notes.map((text): TraceStep => ({ text, tone: 'plain' })),
        ...heads.map((option) => this.optionStep('arc', option)),
        ...this.relations(word)
          .slice(0, SHOWN_RELATIONS)
          .map((option) => this.optionStep('label', option)),
      ],
    };
  }

  private optionStep(kind: Kind, option: Option): TraceStep {
    const { name, score, probability, isChosen, isVoted, parts } = option;
    const headStart: TraceStep = {
      text: `+${HEAD_START.toFixed(2)} for being the AX grammar's choice`,
      tone: 'success',
    };
    return {
      text: `${kind === 'arc' ? 'Head' : 'Relation'} ${name}: ${this.signed(score)}, ${percent(probability)}`,
      tone: isChosen ? 'success' : 'idle',
      below: () => [
        ...this.partSteps(kind, parts()),
        ...(kind === 'arc' && isVoted ? [headStart] : []),
      ],
    };
  }

  private partSteps(kind: Kind, weights: readonly number[]): TraceStep[] {
    return weights
      .map((weight, k) => ({ weight, written: this.templates[kind][k]!.written }))
      .filter(({ weight }) => weight !== 0)
      .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
      .map(({ weight, written: { text, grammar, from, to } }) => ({
        text: `${this.signed(weight)} ${text}`,
        tone: weight > 0 ? 'success' : 'failure',
        span: { grammar, from, to },
      }));
  }

  private heads(word: number): Option[] {
    const { tree, guide, candidates, headScores } = this.analysis;
    const { ofArcs, model } = this.analyser;
    const shares = probabilities(headScores[word]!, model.unit);
    const options = headScores[word]!.map((score, k) => {
      const arc = candidates.starts[word]! + k;
      const head = candidates.heads[arc]!;
      const parts = () => {
        const places = new Int32Array(ofArcs.count);
        ofArcs.extract(candidates, word, arc, places);
        return Array.from(places, (place) => model.weights[place]!);
      };
      const [isChosen, isVoted] = [head === tree.parents[word], head === guide.tree.parents[word]];
      return { name: this.nameOf(head), score, probability: shares[k]!, isChosen, isVoted, parts };
    });
    return options.sort((a, b) => b.score - a.score);
  }

  private relations(word: number): Option[] {
    const { tree, guide, chosen, relationScores } = this.analysis;
    if (tree.parents[word] === ROOT) return [];
    const { ofLabels, model } = this.analyser;
    const shares = probabilities(relationScores[word]!, model.unit);
    const options = relationScores[word]!.map((score, k) => {
      const name = model.relations[k]!;
      const parts = () => {
        const places = new Int32Array(ofLabels.count);
        ofLabels.extract(chosen, word, word, places);
        return Array.from(places, (place) => model.weights[(place + k) % model.weights.length]!);
      };
      const isChosen = name === tree.relations[word];
      const isVoted = name === guide.tree.relations[word];
      return { name, score, probability: shares[k]!, isChosen, isVoted, parts };
    });
    return options.sort((a, b) => b.score - a.score);
  }

  private nameOf(word: number): string {
    return word === ROOT ? 'the sentence' : `${word + 1} “${this.sentence.words[word]!.form}”`;
  }

  private signed(score: number): string {
    return `${score < 0 ? '−' : '+'}${Math.abs(score * this.analyser.model.unit).toFixed(2)}`;
  }
}
