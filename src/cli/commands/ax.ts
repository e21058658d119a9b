import { Command } from 'commander';
import { compileGrammar } from '../../ax/compile/compile';
import { printDiagnostic } from '../../ax/compile/diagnostic';
import { printReading } from '../../ax/run/reading';
import { runGrammar, type Outcome } from '../../ax/run/run';
import { selectLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { openLibrary } from '../../pipeline/library';
import { readCorpus, withCorpusOptions, type CorpusOptions } from '../corpus-input';
import { FORMS_HELP, readUserLibrary } from '../grammar-input';
import { Failure, inform, printLines } from '../output';

interface Options extends CorpusOptions {
  readonly forms?: string;
  readonly json?: true;
}

export const ax = withCorpusOptions(
  new Command('ax').argument('<GRAMMAR>', 'a path, or a built-in name such as cs/very-simple'),
)
  .description('run an AX grammar')
  .option('--forms <TSV>', FORMS_HELP)
  .option('--json', 'one object for every sentence, rejected or not')
  .addHelpText('after', '\nExample:\n  ramec ax cs/very-simple tagged.conllu --json')
  .action(async (name: string, files: string[], options: Options) => {
    const library = openLibrary(await readUserLibrary([name], options.forms));
    const { program, diagnostics } = compileGrammar(name, library.grammars.get(name)!, library);
    const report = diagnostics.map(printDiagnostic).join('\n');
    if (!program) throw new Failure(report);
    if (report) inform(report);

    const statistics = new Statistics();
    const skipped = await readCorpus(files, { ...options, ignoreTrees: true }, (sentences) =>
      printLines(
        sentences.flatMap((sentence) => {
          const outcome = runGrammar(program, selectLayer(sentence, options.input));
          statistics.count(outcome);
          const { overBudget } = outcome;
          if (overBudget) inform(`${sentence.id}: "${overBudget.rule}" made ${overBudget.cause}.`);
          return options.json ? asJson(sentence, outcome) : asText(sentence, outcome);
        }),
      ),
    );
    inform(statistics.print(skipped));
  });

function asJson({ id }: Sentence, { rejectedBy, readings, overBudget }: Outcome): string {
  const printed = readings.map(printReading);
  return JSON.stringify({ id, rejectedBy, readings: printed, overBudget: overBudget?.rule });
}

/** Figure 5.3 of Bojar 2002. */
function asText({ id, words }: Sentence, { readings }: Outcome): string[] {
  if (readings.length === 0) return [];
  return [
    `ID: ${id}`,
    `IN: ${words.map(({ form }) => form).join(' ')}`,
    ...readings.map((reading) => `OUT: ${printReading(reading).join(' ')}`),
  ];
}

/** Figure 5.4: each count is also added to those of its prefixes. */
class Statistics {
  private readonly counts = new Map([['Stats', 0]]);

  count({ readings, rejectedBy }: Outcome): void {
    const [group, detail] =
      rejectedBy === null ? ['Accepted', String(readings.length)] : ['Rejected', rejectedBy];
    for (const key of ['Stats', `Stats-${group}`, `Stats-${group}-${detail}`]) {
      this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    }
  }

  print(skipped: number): string {
    const read = this.counts.get('Stats')!;
    const order = new Intl.Collator('en', { numeric: true });
    const rows = [...this.counts].sort(([a], [b]) => order.compare(a, b));
    return [
      '% Reading',
      `${read + skipped} Input`,
      `${skipped} Input-Failed`,
      `${read} Input-Read`,
      '',
      '% Processing',
      ...rows.map(([key, count]) => `${count} ${key}`),
    ].join('\n');
  }
}
