import { DROPPING_STEPS, type Cleaning } from '../frames/cleaning';
import { CZECH_WORD_LISTS } from '../languages/cs/word-lists';
import { PARSER_NAMES, type ParserChoice } from './parser-names';

export const FILTER_SCOPES = ['parsed', 'all', 'none'] as const;

/** What decides which sentences are used, and with what trees. Changing these costs a new parse. */
export interface TreeSettings extends ParserChoice {
  /** The CSTS layer; undefined for the default. */
  readonly layer: string | undefined;
  /** The name of a grammar. */
  readonly filter: string;
  /** Which sentences it sees: those that are to be parsed, all, or none. */
  readonly filterScope: (typeof FILTER_SCOPES)[number];
  /** Whether to parse even the sentences that came with a tree. */
  readonly parseAll: boolean;
}

export interface Settings {
  readonly trees: TreeSettings;
  readonly cleaning: Cleaning;
}

export const DEFAULT_SETTINGS: Settings = {
  trees: {
    layer: undefined,
    filter: 'cs/very-simple',
    filterScope: 'parsed',
    parser: PARSER_NAMES[0]!,
    parseAll: false,
  },
  cleaning: { drop: DROPPING_STEPS, timeTest: 'head', lists: CZECH_WORD_LISTS },
};
