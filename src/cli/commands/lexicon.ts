import { Command, Option } from 'commander';
import {
  asCarriedBy,
  DICTIONARY_READERS,
  readDictionary,
  type DictionaryFile,
  type DictionaryFormatName,
  type DictionaryReaderName,
} from '../../formats/dictionary/formats';
import type { Language, LanguageChoice } from '../../languages/language';
import { languageOf } from '../../languages/registry';
import { agreementOf } from '../../lexicon/comparing/agreement';
import type { Entry } from '../../lexicon/entries/entry';
import { describeConflict } from '../../sharing/describe-conflict';
import { rowsIn, type Ledger } from '../../sharing/ledger';
import { mergeDictionary } from '../../sharing/merge-dictionary';
import { formatOption, printDictionary } from '../output/dictionary-output';
import { displayName, withFile } from '../input/files';
import { withLanguageOption } from '../options/language-option';
import { inform } from '../output/output';
import { readTeamDictionary } from '../input/team-input';

interface Options {
  readonly to: DictionaryFormatName;
  readonly from?: DictionaryReaderName;
  readonly language?: LanguageChoice;
  readonly base?: string;
  readonly agreement?: true;
}

export const command = withLanguageOption(new Command('lexicon'))
  .description('convert and merge dictionaries; where they conflict, both sides are kept')
  .argument(
    '[FILE...]',
    'dictionaries, gzipped or not, or a team’s folder; "-" or none is standard input',
  )
  .addOption(formatOption())
  .addOption(
    new Option('--from <FORMAT>', 'if not the one detected').choices(
      Object.keys(DICTIONARY_READERS),
    ),
  )
  .option('--base <FILE>', 'the dictionary that all the files started from')
  .option('--agreement', "report Cohen's kappa of each later file with the first")
  .addHelpText('after', '\nExample:\n  ramec lexicon anna.json petr.tsv --to json > merged.json')
  .action(run);

async function run(files: string[], options: Options): Promise<void> {
  const read = async (file: string, expected: Language) => {
    const found: DictionaryFile =
      (await readTeamDictionary(file)) ??
      (await withFile(file, (bytes) => readDictionary(bytes, options.from, expected)));
    for (const note of found.notes ?? []) inform(`${displayName(file)}: ${note}`);
    return found;
  };
  const [firstFile = '-', ...others] = files;
  const first = await read(firstFile, languageOf(options.language));
  const language = languageOf(options.language ?? first.language);
  const base = options.base === undefined ? [] : (await read(options.base, language)).entries;
  let ledger: Ledger<Entry> = new Map();
  let hasHistory = false;
  function merge(name: string, file: DictionaryFile): void {
    const carry = (entries: readonly Entry[]) => asCarriedBy(file.format, entries, language);
    const merged = mergeDictionary({
      ledger,
      mine: rowsIn(ledger),
      file: { ...file, carry, base, isStranger: true },
    });
    for (const { place, detail, sides } of merged.conflicts.map(describeConflict)) {
      const versions = sides.map(({ text }) => `“${text}”`).join(' against ');
      inform(
        `${displayName(name)}: conflict in ${place}${detail ? ` of ${detail}` : ''}: ${versions}; both are kept.`,
      );
    }
    ({ ledger } = merged);
    hasHistory ||= file.ledger !== undefined;
  }

  if (others.length === 0 && !first.ledger)
    return printDictionary(first.entries, options.to, language);
  merge(firstFile, first);
  for (const name of others) {
    const file = await read(name, language);
    const { language: code = language.code } = file;
    if (code !== language.code)
      inform(
        `${displayName(name)}: It is in ${languageOf(code).name}, and is merged into a dictionary of ${language.name}.`,
      );
    if (options.agreement) reportAgreement(displayName(name), first.entries, file.entries);
    merge(name, file);
  }
  hasHistory ||= [...ledger.values()].some(({ history }) => Object.keys(history).length > 0);
  await printDictionary(rowsIn(ledger), options.to, language, hasHistory ? ledger : undefined);
}

function reportAgreement(file: string, mine: readonly Entry[], theirs: readonly Entry[]): void {
  for (const [what, { n, kappa }] of Object.entries(agreementOf(mine, theirs))) {
    inform(`${file}: ${what}: κ = ${kappa?.toFixed(3) ?? 'undefined'}, n = ${n}`);
  }
}
