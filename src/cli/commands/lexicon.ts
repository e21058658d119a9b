import { Command, Option } from 'commander';
import {
  asCarriedBy,
  DICTIONARY_READERS,
  readDictionary,
  type DictionaryFormatName,
  type DictionaryReaderName,
} from '../../formats/dictionary/formats';
import type { Language, LanguageChoice } from '../../languages/language';
import { languageOf } from '../../languages/registry';
import { agreementOf } from '../../lexicon/agreement';
import { fingerprintOf } from '../../lexicon/ancestry';
import type { Entry } from '../../lexicon/entry';
import { describeSide } from '../../lexicon/describe-patch';
import { mergeDictionaries } from '../../lexicon/merge';
import { formatOption, printDictionary } from '../dictionary-output';
import { displayName, withFile } from '../files';
import { withLanguageOption } from '../language-option';
import { inform } from '../output';

interface Options {
  readonly to: DictionaryFormatName;
  readonly from?: DictionaryReaderName;
  readonly language?: LanguageChoice;
  readonly base?: string;
  readonly agreement?: true;
}

export const command = withLanguageOption(new Command('lexicon'))
  .description('convert and merge dictionaries; where they conflict, both sides are kept')
  .argument('[FILE...]', 'dictionaries, gzipped or not; "-" or none is standard input')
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
  const read = (file: string, expected: Language) =>
    withFile(file, (bytes) => readDictionary(bytes, options.from, expected));
  const [first = '-', ...others] = files;
  const { entries: original, language: declared } = await read(first, languageOf(options.language));
  const language = languageOf(options.language ?? declared);
  const common = options.base === undefined ? [] : (await read(options.base, language)).entries;
  let mine = original;
  for (const file of others) {
    const { format, entries: theirs, language: code = language.code } = await read(file, language);
    if (code !== language.code)
      inform(
        `${displayName(file)}: It is in ${languageOf(code).name}, and is merged into a dictionary of ${language.name}.`,
      );
    const base = asCarriedBy(format, common, language);
    if (options.agreement) reportAgreement(displayName(file), original, theirs);
    const { entries, conflicts } = mergeDictionaries({ mine, theirs, base });
    for (const conflict of conflicts) {
      const { headword, frame, field, item } = conflict;
      const place = [headword, frame, field, item].filter(Boolean).join(', ');
      const [ours, their] = [describeSide(conflict, 'mine'), describeSide(conflict, 'theirs')];
      inform(
        `${displayName(file)}: conflict in ${place}: “${ours}” against “${their}”; both are kept.`,
      );
    }
    // With no archive to consult, a version need not name itself; so merging a copy changes nothing.
    mine = entries.map((entry) => {
      const namesItself = entry.ancestry.at(-1) === fingerprintOf(entry);
      return namesItself ? { ...entry, ancestry: entry.ancestry.slice(0, -1) } : entry;
    });
  }
  await printDictionary(mine, options.to, language);
}

function reportAgreement(file: string, mine: readonly Entry[], theirs: readonly Entry[]): void {
  for (const [what, { n, kappa }] of Object.entries(agreementOf(mine, theirs))) {
    inform(`${file}: ${what}: κ = ${kappa?.toFixed(3) ?? 'undefined'}, n = ${n}`);
  }
}
