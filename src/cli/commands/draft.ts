import { Command, InvalidArgumentError } from 'commander';
import type { DictionaryFormatName } from '../../formats/dictionary/formats';
import { METHODS, type Method } from '../../lexicon/model/drafting/methods';
import { draftsOf } from '../drafting';
import { sharesIn } from '../input/attested-verbs';
import { readCount } from '../options/count-option';
import { formatOption, printDictionary } from '../output/dictionary-output';
import {
  annotatedIn,
  checkInputs,
  entriesIn,
  withLearningOptions,
  type LearningOptions,
} from '../learning';
import { withTreeOptions } from '../input/tree-input';

interface Options extends LearningOptions {
  readonly to: DictionaryFormatName;
  readonly method?: Method;
  readonly minCount: number;
}

const METHOD_HELP = 'combined (the default), llr[=G2], frequency[=PERCENT] or expansion[=N,P]';

export const command = withLearningOptions(withTreeOptions(new Command('draft')), 'reference')
  .description(
    'draft an entry for every verb of a corpus or of frame tables; sentences with no tree are filtered and parsed',
  )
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
  checkInputs(files, options.reference, ...(options.learn ?? []));
  const reference = await entriesIn(options.reference, options.language);
  const annotated = await annotatedIn(options);
  const input = await sharesIn(files, options);
  // As in the page, a corpus that has functors of its own is drafted by them.
  const sources = { annotated: [...input, ...annotated], reference };
  const { entries, language } = await draftsOf(input, { ...options, ...sources });
  await printDictionary(entries, options.to, language);
}
