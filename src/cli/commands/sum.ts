import { Command } from 'commander';
import { readFrameTable } from '../../formats/frames/frame-table';
import { FrameTable } from '../../frames/frame-table';
import { withFile } from '../input/files';
import { examplesOption, printTable, type TableOptions } from '../output/frame-output';
import { inform } from '../output/output';

export const command = new Command('sum')
  .description('add up frame tables into the one that a single run would have written')
  .argument('[TABLE...]', 'outputs of "frames --json"; "-" or none is standard input')
  .option('--json', 'one object a line')
  .addOption(examplesOption())
  .addHelpText('after', '\nExample:\n  ramec sum shard-*.jsonl --examples 5 > frames.jsonl')
  .action(async (files: string[], options: TableOptions) => {
    const table = new FrameTable(options.examples);
    let examples = 0;
    for (const file of files.length > 0 ? files : ['-']) {
      await withFile(file, async (bytes) => {
        for await (const rows of readFrameTable(bytes)) {
          for (const row of rows) {
            table.add(row);
            examples += row.examples?.length ?? 0;
          }
        }
      });
    }
    if (examples > 0 && !options.examples)
      inform('The examples were left out; --examples N keeps them.');
    await printTable(table, options);
  });
