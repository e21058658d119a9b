import { partsOf, type Program } from '../ax/program';
import { runGrammar } from '../ax/run/run';
import type { Sentence } from '../corpus/sentence';
import type { Parser } from '../parsers/parser';
import type { Resources } from '../parsers/rule-language';
import { loadGrammar } from './library';
import { fullParserName } from './parser-names';
import { loadParser } from './parsers';
import { inLayer, needsParsing, type Verdict } from './resolve';
import type { TreeSettings } from './settings';

/** Filters and parses. A grammar is compiled only once a sentence needs it. */
export class TreeMaker {
  private filter: Program | undefined;
  private parser: Parser | undefined;

  constructor(
    private readonly settings: TreeSettings,
    private readonly library: Resources,
  ) {}

  async verdictsOn(sentences: readonly Sentence[]): Promise<Verdict[]> {
    if (sentences.some((each) => needsParsing(each, this.settings))) {
      this.parser ??= await loadParser(fullParserName(this.settings), this.library);
    }
    return sentences.map((each) => this.verdictOn(each));
  }

  private verdictOn(imported: Sentence): Verdict {
    const { filterScope, filter } = this.settings;
    const sentence = inLayer(imported, this.settings);
    const parses = needsParsing(sentence, this.settings);
    if (filterScope === 'all' || (filterScope === 'parsed' && parses)) {
      this.filter ??= loadGrammar(filter, this.library);
      const { rejectedBy } = runGrammar(this.filter, sentence);
      if (rejectedBy !== null) return { rejectedBy };
    }
    return parses ? { parsed: this.parser!.parse(sentence).trees[0] } : {};
  }

  /** The names of the filters that have been run, in their order. */
  filterNames(): string[] {
    const parts = partsOf(this.filter?.blocks ?? []);
    return [...new Set(parts.filter(({ kind }) => kind === 'filter').map(({ name }) => name))];
  }
}
