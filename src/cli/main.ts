#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { GrammarError } from '../pipeline/grammar-error';
import { tuneEngine } from './engine-settings';
import { BAD_INPUT, complain, Failure, WRONG_CALL } from './output/output';

/** In the order of the help. A run loads only its own, since loading all takes as long as a small job. */
const NAMES =
  'serve convert tag ax parse induce train train-tagger eval search frames sum hierarchy forms label draft match lexicon'.split(
    ' ',
  );
const COMMANDS = import.meta.glob<Command>('./commands/*.ts', { import: 'command' });

tuneEngine();

const program = new Command('ramec')
  .description('From text or a treebank to a valency dictionary.')
  .version(version)
  .addHelpText(
    'after',
    `
Examples:
  ramec serve --open
  ramec frames treebank.conllu --json > frames.jsonl
  ramec hierarchy dát --table frames.jsonl
  ramec parse --help`,
  )
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();

const called = NAMES.filter((name) => name === process.argv[2]);
for (const name of called.length > 0 ? called : NAMES) {
  const command = await COMMANDS[`./commands/${name}.ts`]!();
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
