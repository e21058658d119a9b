import { Command, InvalidArgumentError } from 'commander';
import { groupBy } from '../../common/collections';
import type { DictionaryFormatName } from '../../formats/dictionary/formats';
import { METHODS, type Method } from '../../lexicon/arguments';
import { countForms } from '../../lexicon/association';
import { draftVerb, withExampleTexts } from '../../lexicon/draft';
import { countGoldFunctors } from '../../lexicon/functor-counts';
import { readCount } from '../count-option';
import { formatOption, printDictionary } from '../dictionary-output';
import { task, type Quoted } from '../tasks/quote-attestations';
import { observeCorpus, withTreeOptions, type TreeOptions } from '../tree-input';

interface Options extends TreeOptions {
  readonly to: DictionaryFormatName;
  readonly method?: Method;
  readonly minCount: number;
}

const METHOD_HELP = 'combined (the default), llr[=G2], frequency[=PERCENT] or expansion[=N,P]';

export const command = withTreeOptions(new Command('draft'))
  .description('draft an entry for every verb; sentences with no tree are filtered and parsed')
  .addOption(formatOption())
  .option('--method <METHOD>', `how to tell arguments from adjuncts: ${METHOD_HELP}`, readMethod)
  .option('--min-count <N>', 'leave out verbs with fewer occurrences', readCount, 1)
  .addHelpText('after', '\nExample:\n  ramec draft treebank.conllu --to tsv > draft.tsv')
  .action(run);

function readMethod(text: string): Method {
  const [, name, first, second] =
    /^(\w+)(?:=(\d+(?:\.\d+)?)(?:,(\d+(?:\.\d+)?))?)?$/.exec(text) ?? [];
  const preset = Object.values(METHODS).find((method) => method.name === name);
  if (preset && !first) return preset;
  if (name === 'llr' && !second) return { name, threshold: Number(first) };
  if (name === 'frequency' && !second) return { name, percent: Number(first) };
  if (name === 'expansion' && second) return { name, n: Number(first), p: Number(second) };
  throw new InvalidArgumentError(`The methods are ${METHOD_HELP}.`);
}

async function run(files: string[], options: Options): Promise<void> {
  const attestations: Quoted[] = [];
  await observeCorpus(files, options, task, (quoted) => {
    for (const each of quoted) attestations.push(each);
  });
  const table = countForms(attestations);
  const settings = { method: options.method, knowledge: { gold: countGoldFunctors(attestations) } };
  const entries = [...groupBy(attestations, ({ verb }) => verb).values()]
    .filter(({ length }) => length >= options.minCount)
    .flatMap((ofVerb) => {
      const drafted = draftVerb(ofVerb, table, settings);
      return withExampleTexts(
        drafted,
        drafted.examples.map((each) => (each as Quoted).text),
      );
    });
  await printDictionary(entries, options.to);
}
