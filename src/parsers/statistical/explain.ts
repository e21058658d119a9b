import type { TraceStep } from '../../ax/trace/step';
import { analysisFeatures } from '../../corpus/morphology';
import type { Sentence } from '../../corpus/sentence';
import { doubtsIn, ROOT } from '../../corpus/tree';
import type { Analyser, Analysis } from './analyse';
import { WEIGHED_KINDS, type WeighedKind } from './features';
import type { WrittenTemplate } from './grammar';
import { Options, type Option, type Part } from './options';

const TITLES = { shortlist: 'Candidate', arc: 'Head', label: 'Relation' };
const TERMS = {
  network: 'by the network',
  guide: "for being the AX grammar's choice",
  corpus: 'for how often this head has such a phrase in the corpus',
};
const SHOWN_RELATIONS = 4;
const percent = (share: number) => `${Math.round(100 * share)} %`;
const signed = (score: number) => `${score < 0 ? '−' : '+'}${Math.abs(score).toFixed(2)}`;

/** Tells what made each choice of one analysis. */
export class Explainer {
  private readonly options: Options;
  private readonly isGuided: boolean;

  constructor(
    private readonly sentence: Sentence,
    private readonly analysis: Analysis,
    analyser: Analyser,
  ) {
    this.options = new Options(analysis, analyser);
    this.isGuided = analyser.setup.program !== undefined;
  }

  /** For each choice about each word, the template that most prefers it to the best that lost. */
  decisive(): { template: WrittenTemplate; word: number }[] {
    return this.sentence.words.flatMap((_, word) =>
      WEIGHED_KINDS.flatMap((kind) => {
        const options = this.options.of(kind, word);
        const chosen = options.find(({ isChosen }) => isChosen)?.parts ?? [];
        const other = options.find(({ isChosen }) => !isChosen)?.parts ?? [];
        const leads = chosen.map(({ weight, source }, k) =>
          typeof source === 'string' ? 0 : weight - (other[k]?.weight ?? 0),
        );
        const lead = Math.max(...leads);
        const source = chosen[leads.indexOf(lead)]?.source;
        return lead > 0 && typeof source === 'object' ? { template: source, word } : [];
      }),
    );
  }

  steps(): TraceStep[] {
    const { tree, guide } = this.analysis;
    const changed = tree.parents.filter((head, word) => head !== guide.tree.parents[word]).length;
    const overruled = `The weights overrule the AX grammar on ${changed} of ${tree.parents.length} heads. `;
    const summary = `${this.isGuided ? overruled : ''}Unsure attachments: ${doubtsIn(tree).length}.`;
    return [
      { text: summary, tone: 'plain' },
      ...tree.parents.map((_, word) => this.wordStep(word)),
    ];
  }

  private wordStep(word: number): TraceStep {
    const { tree, guide, confidences } = this.analysis;
    const { form, analyses } = this.sentence.words[word]!;
    const heads = this.options.of('arc', word);
    const chosen = heads.find(({ isChosen }) => isChosen)!;
    const vote = guide.tree.parents[word]!;
    const isOverruled = this.isGuided && vote !== tree.parents[word];
    const rule = guide.rules[word] ? `by the rule ${guide.rules[word]}` : 'by no rule';
    const notes = [
      this.isGuided && `AX: ${guide.tree.relations[word]!} of ${this.nameOf(vote)}, ${rule}`,
      chosen.score < heads[0]!.score &&
        `${this.nameOf(heads[0]!.choice)} scores more, but would give a cycle, a second root or a second subject`,
    ];
    const ofAnalyses = analyses.length > 1 ? `, the one chosen of ${analyses.length}` : '';
    return {
      text: `${this.nameOf(word)}: ${tree.relations[word]!} of ${this.nameOf(chosen.choice)}, ${percent(confidences[word]!)}${isOverruled ? `; AX has ${this.nameOf(vote)}` : ''}`,
      tone: isOverruled ? 'success' : 'plain',
      below: () => [
        {
          text: `Its analysis${ofAnalyses}`,
          tone: 'plain',
          structure: analysisFeatures(form, analyses[tree.choices?.[word] ?? 0]!),
        },
        ...notes.flatMap((text): TraceStep[] => (text ? [{ text, tone: 'plain' }] : [])),
        ...this.shortlistSteps(word),
        ...heads.map((option) => this.optionStep('arc', option)),
        ...this.options
          .of('label', word)
          .slice(0, SHOWN_RELATIONS)
          .map((option) => this.optionStep('label', option)),
      ],
    };
  }

  private shortlistSteps(word: number): TraceStep[] {
    const candidates = this.options.of('shortlist', word);
    if (candidates.length === 0) return [];
    const kept = candidates.filter(({ isChosen }) => isChosen).length;
    const below = () => candidates.map((option) => this.optionStep('shortlist', option));
    return [
      { text: `Shortlist: ${kept} of ${candidates.length} candidates`, tone: 'plain', below },
    ];
  }

  private optionStep(kind: WeighedKind, option: Option): TraceStep {
    const { choice, score, probability, isChosen, parts } = option;
    return {
      text: `${TITLES[kind]} ${this.nameOf(choice)}: ${signed(score)}, ${percent(probability)}`,
      tone: isChosen ? 'success' : 'idle',
      below: () =>
        parts
          .filter(({ weight }) => weight !== 0)
          .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
          .map(partStep),
    };
  }

  private nameOf(choice: Option['choice']): string {
    if (typeof choice === 'string') return choice;
    return choice === ROOT
      ? 'the sentence'
      : `${choice + 1} “${this.sentence.words[choice]!.form}”`;
  }
}

function partStep({ weight, source }: Part): TraceStep {
  const tone = weight > 0 ? 'success' : 'failure';
  if (typeof source === 'string') return { text: `${signed(weight)} ${TERMS[source]}`, tone };
  const { text, grammar, from, to } = source.written;
  return { text: `${signed(weight)} ${text}`, tone, span: { grammar, from, to } };
}
