import { Command } from 'commander';
import { verbForms } from '../../languages/cs/conjugation';
import { complain, printLines } from '../output';

export const command = new Command('forms')
  .description('list the inflected forms of Czech verbs, negated ones too')
  .argument('<LEMMA...>', 'infinitives')
  .option('--json', 'one object a line: {"lemma","forms"}')
  .addHelpText('after', '\nExample:\n  ramec forms bacit "bát se"')
  .action((lemmas: string[], { json }: { json?: true }) =>
    printLines(
      lemmas.flatMap((lemma) => {
        const forms = verbForms(lemma);
        if (forms.length === 0) {
          complain(`${lemma}: This is not a Czech infinitive, such as dělat or říci.`);
          return [];
        }
        return json ? JSON.stringify({ lemma, forms }) : `${lemma}\t${forms.join(' ')}`;
      }),
    ),
  );
