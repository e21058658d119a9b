import type { Library } from '../ax/compile/scope';
import { partsOf, type Program } from '../ax/program';
import { runGrammar } from '../ax/run/run';
import { MANUAL, selectLayer } from '../corpus/layers';
import type { Sentence } from '../corpus/sentence';
import { hasTree, importedTree, type Tree } from '../corpus/tree';
import { Syntax } from '../frames/syntax';
import type { Parser } from '../parsers/parser';
import { loadGrammar } from './library';
import { loadParser } from './parsers';
import type { TreeSettings } from './settings';

/** What filtering and parsing made of one sentence. With neither field, its own tree is used. */
export interface Verdict {
  readonly rejectedBy?: string;
  readonly parsed?: Tree;
}

/** Filters and parses. A grammar is compiled only once a sentence needs it. */
export class TreeMaker {
  private filter: Program | undefined;
  private parser: Parser | undefined;

  constructor(
    private readonly settings: TreeSettings,
    private readonly library: Library,
  ) {}

  verdictOn(imported: Sentence): Verdict {
    const { filterScope, filter, parser } = this.settings;
    const sentence = inLayer(imported, this.settings);
    const parses = needsParsing(sentence, this.settings);
    if (filterScope === 'all' || (filterScope === 'parsed' && parses)) {
      this.filter ??= loadGrammar(filter, this.library);
      const { rejectedBy } = runGrammar(this.filter, sentence);
      if (rejectedBy !== null) return { rejectedBy };
    }
    if (!parses) return {};
    this.parser ??= loadParser(parser, this.library);
    return { parsed: this.parser.parse(sentence).trees[0] };
  }

  /** The names of the filters that have been run, in their order. */
  filterNames(): string[] {
    const parts = partsOf(this.filter?.blocks ?? []);
    return [...new Set(parts.filter(({ kind }) => kind === 'filter').map(({ name }) => name))];
  }
}

function needsParsing(sentence: Sentence, { parseAll }: TreeSettings): boolean {
  return parseAll || !hasTree(sentence);
}

/** A tree that came with the file was drawn for the manual tags, so by default it keeps them. */
export function inLayer(sentence: Sentence, settings: TreeSettings): Sentence {
  const byDefault = needsParsing(sentence, settings) ? undefined : MANUAL;
  return selectLayer(sentence, settings.layer ?? byDefault);
}

/** The sentence under the tree that frames are taken from; undefined if it was rejected. */
export function syntaxOf(
  imported: Sentence,
  { rejectedBy, parsed }: Verdict,
  settings: TreeSettings,
): Syntax | undefined {
  if (rejectedBy !== undefined) return undefined;
  const sentence = inLayer(imported, settings);
  return new Syntax(sentence, parsed ?? importedTree(sentence)!);
}
