import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { readText } from '../../formats/files/text';
import type { LanguageChoice } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { readDescription } from '../../languages/ud/description';
import { codeOf, UNKNOWN } from '../../languages/writing';
import { withFile } from '../input/files';
import { Failure, WRONG_CALL } from '../output/output';

/** The command gets it as a `LanguageChoice`. */
export function withLanguageOption(command: Command): Command {
  return command
    .option(
      '--language <CODE>',
      'if not the one detected: a code such as de, or a description file',
    )
    .hook('preAction', async () => {
      const named = command.getOptionValue('language') as string | undefined;
      if (named !== undefined) command.setOptionValue('language', await readLanguage(named));
    });
}

async function readLanguage(named: string): Promise<LanguageChoice> {
  const code = codeOf(named);
  if (code) return { code };
  if (!existsSync(named))
    throw new Failure(
      `--language: "${named}" is neither a code, such as de, nor a file.`,
      WRONG_CALL,
    );
  const text = await withFile(named, readText);
  const { description, faults } = readDescription(text);
  if (faults.length > 0)
    throw new Failure(faults.map(({ line, cause }) => `${named}:${line}: ${cause}`).join('\n'));
  if (description.language === DEFAULT_LANGUAGE.code)
    throw new Failure(`${named}: ${DEFAULT_LANGUAGE.name} is built in, and takes no description.`);
  return { code: description.language ?? UNKNOWN, description: text };
}
