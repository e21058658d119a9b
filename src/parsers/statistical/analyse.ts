import type { Sentence } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { chooseAnalyses } from '../ax/choose-analyses';
import { describeArcs, type Arcs } from './arcs';
import { MAX_CANDIDATES } from './candidates';
import type { Setup } from './compile';
import { featuresByKind, type Features, type Kind } from './features';
import { guideFor, type Guide } from './guide';
import { Lexemes } from './lexeme';
import { inputsOf, Reader, type Opinion } from './network/reader';
import { Outliner, type Outline } from './outline';
import { preferencesIn } from './preferences';
import { highest, probabilities, scoreHeads, scoreRelations } from './scoring';
import { shortlistsOf, SURE } from './shortlist';
import { bestTree } from './spanning-tree';
import { bestRelations, isSubject, withOneSubject } from './subjects';

type ByHead = readonly (readonly number[])[];

/** What goes into a head's score besides the templates. All are logarithms of odds. */
export type Term = 'network' | 'guide' | 'corpus';

interface Choice {
  readonly parents: readonly number[];
  readonly relations: readonly string[];
  readonly confidences: readonly number[];
  /** Each word's likely heads, their scores, and the terms of those. */
  readonly shortlists: Arcs;
  readonly scores: ByHead;
  readonly terms: Partial<Record<Term, ByHead>>;
  /** With a network, what it thinks. */
  readonly opinions?: readonly Opinion[];
  /** Without one, what the `shortlist` and the `label` templates were asked about. */
  readonly asked?: Readonly<Record<'shortlist' | 'label', Arcs>>;
}

/** A tree, and all that it was chosen from. */
export interface Analysis extends Choice {
  readonly tree: Tree;
  readonly guide: Guide;
}

/** For the guide's arc, unless a network has seen it. It settles near ties, where a grammar travels better between genres. */
const HEAD_START = 0.5;
/** A sum of two judges' scores is surer than it has a right to be, and so is a network alone. */
const CAUTION = { network: 0.7, both: 0.35 };

/** Parses with a setup, all of whose templates have been trained. */
export class Analyser {
  readonly features: Readonly<Record<Kind, Features>>;
  /** Scores are multiplied by this before they become probabilities. */
  readonly caution: number;
  private readonly lexemes: Lexemes;
  private readonly reader: Reader | undefined;
  private readonly subjects: readonly boolean[];
  private readonly places: Int32Array;

  constructor(readonly setup: Setup) {
    const { model, templates, parsing } = setup;
    this.features = featuresByKind(templates, model.bits);
    this.caution = model.network ? CAUTION[this.features.arc.count > 0 ? 'both' : 'network'] : 1;
    this.lexemes = new Lexemes(parsing);
    this.reader = model.network && new Reader(model.network, model.relations.length);
    this.subjects = model.relations.map(isSubject);
    this.places = new Int32Array(MAX_CANDIDATES * templates.length);
  }

  analyse(sentence: Sentence, source: string): Analysis {
    const guide = guideFor(sentence, this.setup.program);
    const outliner = new Outliner(sentence, guide, this.lexemes);
    const guided = outliner.under(guide.tree.parents);
    const choice = this.reader
      ? this.chooseByNetwork(this.reader, guided)
      : this.chooseByTemplates(outliner, guided, guide);
    const { parents, relations, confidences } = choice;
    const choices = chooseAnalyses(sentence, guide.derivation, choice);
    const tree = { source, parents, relations, phrases: [], choices, confidences };
    return { ...choice, tree, guide };
  }

  private chooseByNetwork(reader: Reader, guided: Outline): Choice {
    const opinions = reader.opinionsOn(inputsOf(guided, this.features.read), guided.votes);
    const heads = opinions.map((opinion) => opinion.heads);
    const scored = this.score(
      guided,
      heads,
      opinions.map(({ scores }) => scores),
    );
    const settled = withOneSubject(opinions, scored.scores, this.subjects);
    const { parents } = settled;
    const relations = bestRelations(opinions, settled, this.subjects).map((best, word) =>
      parents[word] === ROOT ? 'root' : this.setup.model.relations[best]!,
    );
    const confidences = parents.map((head, word) => this.chanceOf(scored, word, head));
    return { ...scored, parents, relations, confidences, opinions };
  }

  private chooseByTemplates(outliner: Outliner, guided: Outline, { tree }: Guide): Choice {
    const { votes } = guided;
    const { trust, candidates, heads } = shortlistsOf(
      guided,
      this.features.shortlist,
      this.setup.model,
    );
    const scored = this.score(guided, heads);
    const parents = bestTree(heads, scored.scores);
    const isAsGuided = parents.every((head, word) => head === votes[word]);
    const chosen = describeArcs(
      isAsGuided ? guided : outliner.under(parents),
      parents.map((head) => [head]),
    );
    const relations = parents.map((head, word) => {
      if (head === ROOT) return 'root';
      const unscored = votes[word] === ROOT ? 'dep' : tree.relations[word]!;
      return this.relationByTemplates(chosen, word) ?? unscored;
    });
    const confidences = parents.map((head, word) =>
      trust[word]! > SURE ? trust[word]! : this.chanceOf(scored, word, head),
    );
    const asked = { shortlist: candidates, label: chosen };
    return { ...scored, parents, relations, confidences, asked };
  }

  private score(guided: Outline, heads: ByHead, network?: ByHead) {
    const { model, program, preferences } = this.setup;
    const { arc } = this.features;
    const shortlists = describeArcs(guided, heads, arc.looksBetween);
    const scores = heads.map((ofWord, word) => {
      if (ofWord.length === 1) return [0];
      const sums = scoreHeads(arc, model.weights, shortlists, word, this.places);
      for (let k = 0; k < sums.length; k++) sums[k]! *= model.unit;
      return sums;
    });
    const terms: Choice['terms'] = {};
    const add = (term: Term, values: ByHead) => {
      terms[term] = values;
      values.forEach((ofWord, word) => ofWord.forEach((value, k) => (scores[word]![k]! += value)));
    };
    const headStarts = (ofWord: readonly number[], word: number) =>
      ofWord.map((head) => (head === guided.votes[word] ? HEAD_START : 0));
    if (network) add('network', network);
    else if (program) add('guide', heads.map(headStarts));
    if (preferences.size > 0)
      add('corpus', preferencesIn(guided.lexemes, heads, scores, preferences));
    return { shortlists, scores, terms };
  }

  private chanceOf(
    { shortlists, scores }: Pick<Choice, 'shortlists' | 'scores'>,
    word: number,
    head: number,
  ) {
    const heads = shortlists.heads[word]!;
    return heads.length === 1
      ? 1
      : probabilities(scores[word]!, this.caution)[heads.indexOf(head)]!;
  }

  /** None if the weights prefer none. */
  private relationByTemplates(chosen: Arcs, word: number): string | undefined {
    const { weights, relations } = this.setup.model;
    const scores = new Array<number>(relations.length);
    scoreRelations(this.features.label, weights, chosen, word, this.places, scores);
    const best = highest(scores);
    return scores.every((score) => score === best) ? undefined : relations[scores.indexOf(best)];
  }
}
