import type { TraceStep } from '../../ax/trace/step';
import { analysisFeatures } from '../../corpus/morphology';
import type { Sentence } from '../../corpus/sentence';
import { ROOT } from '../../corpus/tree';
import { HEAD_START, type Analyser, type Analysis } from './analyse';
import { KINDS, type Kind } from './features';
import type { WrittenTemplate } from './grammar';
import { logistic, probabilities } from './scoring';

/** A head or a relation that a word might have had. */
interface Option {
  readonly name: string;
  readonly score: number;
  readonly probability: number;
  /** Of a candidate, that it stayed on the shortlist. */
  readonly isChosen: boolean;
  /** It has the head start of the AX grammar's choice. */
  readonly isVoted: boolean;
  /** The weight of each template of its kind. */
  readonly parts: readonly number[];
}

const TITLES = { shortlist: 'Candidate', arc: 'Head', label: 'Relation' };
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
    this.templates = { shortlist: ofKind('shortlist'), arc: ofKind('arc'), label: ofKind('label') };
  }

  /** For each choice about each word, the template that most prefers it to the best that lost. */
  decisive(): { template: WrittenTemplate; word: number }[] {
    return this.sentence.words.flatMap((_, word) =>
      KINDS.flatMap((kind) => {
        const options = this.options(kind, word);
        const chosen = options.find(({ isChosen }) => isChosen)?.parts ?? [];
        const other = options.find(({ isChosen }) => !isChosen)?.parts ?? [];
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
    const heads = this.options('arc', word);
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
        ...this.shortlistSteps(word),
        ...heads.map((option) => this.optionStep('arc', option)),
        ...this.options('label', word)
          .slice(0, SHOWN_RELATIONS)
          .map((option) => this.optionStep('label', option)),
      ],
    };
  }

  private shortlistSteps(word: number): TraceStep[] {
    if (this.templates.shortlist.length === 0) return [];
    const candidates = this.options('shortlist', word);
    const kept = candidates.filter(({ isChosen }) => isChosen).length;
    const below = () => candidates.map((option) => this.optionStep('shortlist', option));
    return [
      { text: `Shortlist: ${kept} of ${candidates.length} candidates`, tone: 'plain', below },
    ];
  }

  private optionStep(kind: Kind, option: Option): TraceStep {
    const { name, score, probability, isChosen, isVoted, parts } = option;
    const headStart: TraceStep = {
      text: `+${HEAD_START.toFixed(2)} for being the AX grammar's choice`,
      tone: 'success',
    };
    return {
      text: `${TITLES[kind]} ${name}: ${this.signed(score)}, ${percent(probability)}`,
      tone: isChosen ? 'success' : 'idle',
      below: () => [...this.partSteps(kind, parts), ...(isVoted ? [headStart] : [])],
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

  /** The best first. */
  private options(kind: Kind, word: number): Option[] {
    const { unit } = this.analyser.model;
    const options = kind === 'label' ? this.relations(word) : this.heads(kind, word);
    const scores = options.map(({ parts, isVoted }) =>
      parts.reduce((sum, weight) => sum + weight, isVoted ? HEAD_START / unit : 0),
    );
    const shares =
      kind === 'shortlist'
        ? scores.map((score) => logistic(score * unit))
        : probabilities(scores, unit);
    return options
      .map((option, k) => ({ ...option, score: scores[k]!, probability: shares[k]! }))
      .sort((a, b) => b.score - a.score);
  }

  private heads(kind: Kind, word: number) {
    const { guide, arcs } = this.analysis;
    const chosen = arcs[kind === 'shortlist' ? 'arc' : 'label'].heads[word]!;
    return arcs[kind].heads[word]!.map((head, k) => ({
      name: this.nameOf(head),
      isChosen: chosen.includes(head),
      isVoted: kind === 'arc' && head === guide.tree.parents[word],
      parts: this.placesOf(kind, word, k).map((place) => this.analyser.model.weights[place]!),
    }));
  }

  private relations(word: number) {
    const { tree } = this.analysis;
    if (tree.parents[word] === ROOT) return [];
    const { relations, weights } = this.analyser.model;
    const places = this.placesOf('label', word, 0);
    return relations.map((name, k) => ({
      name,
      isChosen: name === tree.relations[word],
      isVoted: false,
      parts: places.map((place) => weights[(place + k) % weights.length]!),
    }));
  }

  private placesOf(kind: Kind, word: number, k: number): number[] {
    const features = this.analyser.features[kind];
    const places = new Int32Array(features.count);
    features.extract(this.analysis.arcs[kind], word, k, places);
    return [...places];
  }

  private nameOf(word: number): string {
    return word === ROOT ? 'the sentence' : `${word + 1} “${this.sentence.words[word]!.form}”`;
  }

  private signed(score: number): string {
    return `${score < 0 ? '−' : '+'}${Math.abs(score * this.analyser.model.unit).toFixed(2)}`;
  }
}
