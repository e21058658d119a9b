import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { BUILT_IN_GRAMMARS } from '../languages/grammars';
import type { Governor } from '../parsers/rule-language';
import { CZECH_GOVERNMENT, ruleLanguageOf, PARSER_NAMES } from '../pipeline/parser-names';
import { withFile } from './files';
import { FORMS_HELP, readUserLibrary } from './grammar-input';
import { Failure, WRONG_CALL } from './output';
import type { ParserSetup } from './parser-setup';

export interface ParserOptions {
  readonly parser?: string;
  readonly government?: string | boolean;
  readonly dictionary?: string;
  readonly forms?: string;
  /** What `--adapt` has learned. An entry of the dictionary goes before it. */
  readonly learned?: readonly Governor[] | undefined;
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
  new Option('--adapt', 'learn from the input first what its verbs govern; implies --government');

/** The settings that the options stand for, and all that they and these other grammars need. */
export async function readParserOptions(
  options: ParserOptions,
  others: readonly string[] = [],
): Promise<ParserSetup> {
  const { parser: named = PARSER_NAMES[0]!, government: asked, dictionary, learned } = options;
  const isFile = !PARSER_NAMES.includes(named) && !BUILT_IN_GRAMMARS.has(named);
  const ofModel = isFile ? await (await import('./model-input')).grammarForModel(named) : undefined;
  const parser = ofModel ? `${named}.statistical` : named;
  const implied = (dictionary ?? learned) === undefined ? undefined : CZECH_GOVERNMENT;
  const government = asked === false ? '' : typeof asked === 'string' ? asked : implied;
  if (government && ruleLanguageOf(government) !== 'government') {
    throw new Failure('The name of a table of government ends in ".government".', WRONG_CALL);
  }
  const grammars = [...others, parser, government ?? ''].filter(
    (name) => name && !PARSER_NAMES.includes(name),
  );
  const known = new Map(ofModel ? [[parser, ofModel]] : []);
  const library = await readUserLibrary(grammars, options.forms, known);
  const written = dictionary === undefined ? [] : await readGovernors(dictionary);
  const lemmas = new Set(written.map(({ lemma }) => lemma));
  const governors = [...written, ...(learned ?? []).filter(({ lemma }) => !lemmas.has(lemma))];
  const isAsked = options.parser !== undefined;
  return { parser, government, isAsked, library: { ...library, dictionary: governors } };
}

async function readGovernors(file: string): Promise<Governor[]> {
  const { readDictionary } = await import('../formats/dictionary/formats');
  const { governorsOf } = await import('../parsers/governors');
  return governorsOf((await withFile(file, readDictionary)).entries);
}
