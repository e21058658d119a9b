#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { GrammarError } from '../pipeline/library';
import { ax } from './commands/ax';
import { convert } from './commands/convert';
import { draft } from './commands/draft';
import { evaluate } from './commands/eval';
import { forms } from './commands/forms';
import { frames } from './commands/frames';
import { hierarchy } from './commands/hierarchy';
import { induce } from './commands/induce';
import { label } from './commands/label';
import { lexicon } from './commands/lexicon';
import { parse } from './commands/parse';
import { serve } from './commands/serve';
import { sum } from './commands/sum';
import { train } from './commands/train';
import { BAD_INPUT, complain, Failure, WRONG_CALL } from './output';

const program = new Command('ramec')
  .description('From tagged sentences to a valency dictionary.')
  .version(version)
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();

for (const command of [
  serve,
  convert,
  ax,
  parse,
  induce,
  train,
  evaluate,
  frames,
  sum,
  hierarchy,
  forms,
  label,
  draft,
  lexicon,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

// A reader that has had enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(`ramec: cannot write the output: ${error.message}`);
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else if (error instanceof Failure) complain(error.message, error.status);
  else if (error instanceof GrammarError) complain(error.message, BAD_INPUT);
  else throw error;
}
