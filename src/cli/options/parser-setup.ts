import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Language } from '../../languages/language';
import type { Resources } from '../../parsers/rule-language';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import type { ParserChoice } from '../../pipeline/parser-names';
import { naming } from '../input/files';
import { noGovernmentFor } from './language-tools';

/** A parser and the texts that it needs, as plain data. */
export interface ParserSetup extends ParserChoice {
  readonly library: UserLibrary;
  /** Whether the user asked for it. If not, it gives way to that of each file's language. */
  readonly isAsked: boolean;
  /** Whether there is a dictionary to follow, which takes a table of government. */
  readonly needsGovernment: boolean;
}

/** Its parser is empty where the language has none. */
export function parserFor(setup: ParserSetup, language: Language): ParserChoice {
  const { isAsked, needsGovernment } = setup;
  const parser = isAsked ? setup.parser : language.parser;
  const implied = needsGovernment ? language.government : undefined;
  return { parser, government: setup.government ?? implied };
}

/** Before a sentence is parsed: a dictionary must not go unheeded, nor through another language's table. */
export function checkGovernment({ needsGovernment, government }: ParserSetup, language: Language) {
  if (needsGovernment && government === undefined && !language.government) {
    throw noGovernmentFor(language);
  }
}

/** In a grammar's file, `weights "news.model"` is a path from the grammar's folder. */
export function resourcesOf({
  parser,
  library,
}: Pick<ParserSetup, 'parser' | 'library'>): Resources {
  return openLibrary(library, async (name) => {
    const file = resolve(dirname(parser), name);
    return existsSync(file) ? naming(file, () => readFile(file)) : undefined;
  });
}
