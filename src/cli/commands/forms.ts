import { Command } from 'commander';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { builtInTagger } from '../../pipeline/tagging';
import { Conjugator } from '../../tagger/conjugator';
import { naming } from '../input/files';
import { complain, printLines } from '../output/output';
import { userTagger } from '../input/tagger-input';

interface Options {
  readonly json?: true;
  readonly tagger?: string;
}

export const command = new Command('forms')
  .description('list the inflected forms of Czech verbs, negated ones too')
  .argument('<LEMMA...>', 'infinitives')
  .option('--json', 'one object a line: {"lemma","forms"}')
  .option('--tagger <FILE>', 'instead, list the forms that this tagger met in its training')
  .addHelpText('after', '\nExample:\n  ramec forms bacit "bát se"')
  .action(async (lemmas: string[], { json, tagger: file }: Options) => {
    const tagger =
      file === undefined
        ? await builtInTagger(DEFAULT_LANGUAGE)
        : await naming(file, () => userTagger(file));
    const conjugator = new Conjugator(tagger!);
    const fault =
      file === undefined
        ? 'This is not a Czech infinitive, such as dělat or říci.'
        : `${file} knows no such verb.`;
    await printLines(
      lemmas.flatMap((lemma) => {
        const forms = conjugator.formsOf(lemma);
        if (forms.length === 0) {
          complain(`${lemma}: ${fault}`);
          return [];
        }
        return json ? JSON.stringify({ lemma, forms }) : `${lemma}\t${forms.join(' ')}`;
      }),
    );
  });
