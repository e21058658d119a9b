import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { BUILT_IN_GRAMMARS } from '../languages/grammars';
import { PARSER_NAMES } from '../pipeline/parsers';

const CHOICES = `${PARSER_NAMES.join(', ')}, or the path of an AX grammar that names heads`;

export function parserOption(): Option {
  return new Option('--parser <NAME>', CHOICES).argParser((name) => {
    if (PARSER_NAMES.includes(name) || BUILT_IN_GRAMMARS.has(name) || existsSync(name)) return name;
    throw new InvalidArgumentError(`The parsers are: ${CHOICES}.`);
  });
}

/** The grammar that has to be read for this parser, if any. */
export function grammarsOfParser(name: string): string[] {
  return PARSER_NAMES.includes(name) ? [] : [name];
}
