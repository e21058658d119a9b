import type { Sentence } from '../corpus/sentence';
import type { Parser } from '../parsers/parser';
import type { Resources } from '../parsers/rule-language';
import type { SentenceFilter } from './filter';
import { fullParserName } from './parser-names';
import { FOR_LACK_OF_PARSER, inLayer, needsParsing, type Verdict } from './resolve';
import type { TreeSettings } from './settings';

/** Filters and parses. A grammar, and the code to run it, is loaded only once a sentence needs it. */
export class TreeMaker {
  private filter: SentenceFilter | undefined;
  private parser: Parser | undefined;

  constructor(
    private readonly settings: TreeSettings,
    private readonly library: Resources,
  ) {}

  async verdictsOn(sentences: readonly Sentence[]): Promise<Verdict[]> {
    const { settings, library } = this;
    const parses = sentences.map((each) => needsParsing(each, settings));
    if (settings.parser && parses.includes(true)) {
      this.parser ??= await (
        await import('./parsers')
      ).loadParser(fullParserName(settings), library);
    }
    if (parses.some((each) => this.filters(each))) {
      this.filter ??= (await import('./filter')).loadFilter(settings.filter, library);
    }
    return sentences.map((each, i) => this.verdictOn(inLayer(each, settings), parses[i]!));
  }

  /** The names of the filters that have been run, in their order. */
  filterNames(): readonly string[] {
    return this.filter?.names ?? [];
  }

  private filters(isParsed: boolean): boolean {
    const { filter, filterScope } = this.settings;
    if (!filter) return false;
    return filterScope === 'all' || (filterScope === 'parsed' && isParsed);
  }

  private verdictOn(sentence: Sentence, parses: boolean): Verdict {
    const rejectedBy = this.filters(parses) ? this.filter!.rejectorOf(sentence) : null;
    if (rejectedBy !== null) return { rejectedBy };
    if (!parses) return {};
    if (!this.parser) return { rejectedBy: FOR_LACK_OF_PARSER };
    return { parsed: this.parser.parse(sentence).trees[0] };
  }
}
