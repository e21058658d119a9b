import { Option } from 'commander';
import { writeFrameRow } from '../../formats/frames/frame-table';
import { printFrame } from '../../frames/frame';
import type { FrameRow, FrameTable } from '../../frames/frame-table';
import { readCount } from '../options/count-option';
import { printLines } from './output';

export interface TableOptions {
  readonly json?: true;
  readonly examples?: number;
  /** All the rows are, so there is no need to say so of each. */
  readonly passive?: true;
}

export function examplesOption(): Option {
  return new Option('--examples <N>', 'keep a sample of up to N sentences with each frame')
    .argParser(readCount)
    .implies({ json: true });
}

export function printTable(table: FrameTable, options: TableOptions): Promise<void> {
  const asText = ({ verb, frame, count, passive }: FrameRow) =>
    `${verb}\t${printFrame(frame)}\t${count}${passive && !options.passive ? '\tpassive' : ''}`;
  return printLines(table.rows().map(options.json ? writeFrameRow : asText));
}
