import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import type { Governor } from '../../parsers/rule-language';
import type { Preferences } from '../../parsers/statistical/preferences';
import { openLibrary, sourceOf, type UserLibrary } from '../../pipeline/library';
import {
  CZECH_GOVERNMENT,
  grammarOfParser,
  ruleLanguageOf,
  PARSER_NAMES,
} from '../../pipeline/parser-names';
import { withFile } from '../input/files';
import { FORMS_HELP, readUserLibrary } from '../input/grammar-input';
import { Failure, WRONG_CALL } from '../output/output';
import type { ParserSetup } from './parser-setup';

/** What `--adapt` has learned. */
export interface Learned {
  readonly preferences?: Preferences;
  /** An entry of the dictionary goes before these. */
  readonly governors?: readonly Governor[];
}

export interface ParserOptions {
  readonly parser?: string;
  readonly government?: string | boolean;
  readonly dictionary?: string;
  readonly forms?: string;
  readonly learned?: Learned | undefined;
}

const CHOICES = `${PARSER_NAMES.join(', ')}, or the path of a grammar or a model`;

export function withParserOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--parser <NAME>', `${CHOICES} (default: ${PARSER_NAMES[0]})`).argParser(
        (name) => {
          if (PARSER_NAMES.includes(name) || BUILT_IN_GRAMMARS.has(name) || existsSync(name))
            return name;
          throw new InvalidArgumentError(`The parsers are: ${CHOICES}.`);
        },
      ),
    )
    .option(
      '--government <TABLE>',
      `reattach oblique phrases by a table, such as ${CZECH_GOVERNMENT}`,
    )
    .option('--no-government', 'do not, even after a parser that does by default')
    .option(
      '--dictionary <FILE>',
      'the entries that government takes as strong; implies --government',
    )
    .option('--forms <TSV>', FORMS_HELP);
}

export const adaptOption = () =>
  new Option('--adapt', 'learn from the input first which word takes which preposition');

/** The settings that the options stand for, and all that they and these other grammars need. */
export async function readParserOptions(
  options: ParserOptions,
  others: readonly string[] = [],
): Promise<ParserSetup> {
  const { parser: named = PARSER_NAMES[0]!, government: asked, dictionary, learned } = options;
  const isFile = !PARSER_NAMES.includes(named) && !BUILT_IN_GRAMMARS.has(named);
  const ofModel = isFile
    ? await (await import('../input/model-input')).grammarForModel(named)
    : undefined;
  const parser = ofModel ? `${named}.statistical` : named;
  const government = asked === false ? '' : typeof asked === 'string' ? asked : undefined;
  if (government && ruleLanguageOf(government) !== 'government') {
    throw new Failure('The name of a table of government ends in ".government".', WRONG_CALL);
  }
  const grammars = [...others, parser, government ?? ''].filter(
    (name) => name && !PARSER_NAMES.includes(name),
  );
  const known = new Map(ofModel ? [[parser, ofModel]] : []);
  const read = await readUserLibrary(grammars, options.forms, known);
  const library = learned?.preferences ? await preferring(learned.preferences, parser, read) : read;
  const written = dictionary === undefined ? [] : await readGovernors(dictionary);
  const lemmas = new Set(written.map(({ lemma }) => lemma));
  const governors = [
    ...written,
    ...(learned?.governors ?? []).filter(({ lemma }) => !lemmas.has(lemma)),
  ];
  const isAsked = options.parser !== undefined;
  const needsGovernment = (dictionary ?? learned?.governors) !== undefined;
  return {
    parser,
    government,
    isAsked,
    needsGovernment,
    library: { ...library, dictionary: governors },
  };
}

/** The library, with these added to the parser's grammar. */
async function preferring(preferences: Preferences, parser: string, library: UserLibrary) {
  const { withPreferences } = await import('../../parsers/statistical/grammar');
  const name = grammarOfParser(parser);
  const source = withPreferences(sourceOf(name, openLibrary(library)), preferences);
  return { ...library, grammars: [...library.grammars, [name, source] as const] };
}

async function readGovernors(file: string): Promise<Governor[]> {
  const { readDictionary } = await import('../../formats/dictionary/formats');
  const { governorsOf } = await import('../../parsers/governors');
  return governorsOf((await withFile(file, readDictionary)).entries);
}
