import { DROPPING_STEPS, type Cleaning } from '../frames/cleaning';
import type { LanguageChoice } from '../languages/language';
import { DEFAULT_LANGUAGE } from '../languages/registry';
import type { ParserChoice } from './parser-names';

export const FILTER_SCOPES = ['parsed', 'all', 'none'] as const;

/** What decides which sentences are used, and with what trees. Changing these costs a new parse. */
export interface TreeSettings extends ParserChoice {
  /** The CSTS layer; undefined for the default. */
  readonly layer: string | undefined;
  /** The name of a grammar; empty for none. */
  readonly filter: string;
  /** Which sentences it sees: those that are to be parsed, all, or none. */
  readonly filterScope: (typeof FILTER_SCOPES)[number];
  /** Whether to parse even the sentences that came with a tree. */
  readonly parseAll: boolean;
}

export interface ProjectLanguage extends LanguageChoice {
  /** The codes found in files that the user has said to be in this language. */
  readonly overrules?: readonly string[] | undefined;
}

export interface Settings {
  /** Without one, it is the default language. */
  readonly language?: ProjectLanguage | undefined;
  readonly trees: TreeSettings;
  readonly cleaning: Cleaning;
}

export const DEFAULT_SETTINGS: Settings = {
  trees: {
    layer: undefined,
    filter: DEFAULT_LANGUAGE.filter,
    filterScope: 'parsed',
    parser: DEFAULT_LANGUAGE.parser,
    parseAll: false,
  },
  cleaning: { drop: DROPPING_STEPS, timeTest: 'head', lists: {} },
};
