import { InputError } from '../../formats/problem';
import type { Language } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { lackOfParser } from '../../pipeline/file-language';

const OR_BY_HAND = `If it is ${DEFAULT_LANGUAGE.name} after all, give --language ${DEFAULT_LANGUAGE.code}.`;

export function noParserFor(language: Language): InputError {
  return new InputError(
    `${lackOfParser(language)}, which this file is in. Train one on a treebank with "ramec train", and name it with --parser. ${OR_BY_HAND}`,
  );
}

export function noTaggerFor({ name }: Language): InputError {
  return new InputError(
    `Ramec has no tagger for ${name}, which this file is in. Train one on a treebank with "ramec train-tagger", and name it with --tagger. ${OR_BY_HAND}`,
  );
}

export function noGovernmentFor({ name }: Language): InputError {
  return new InputError(
    `Ramec has no table of government for ${name}, which this file is in, so this parser cannot follow a dictionary or adapt. Name a table with --government. ${OR_BY_HAND}`,
  );
}

export function noFilterFor({ name }: Language): InputError {
  return new InputError(
    `Ramec has no filter for ${name}, which this file is in. Name a grammar with --filter. ${OR_BY_HAND}`,
  );
}
