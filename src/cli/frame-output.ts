import { Option } from 'commander';
import { writeFrameRow } from '../formats/frame-table';
import { printFrame } from '../frames/frame';
import type { FrameRow, FrameTable } from '../frames/frame-table';
import { readCount } from './count-option';
import { printLines } from './output';

export interface TableOptions {
  readonly json?: true;
  readonly examples?: number;
}

export function examplesOption(): Option {
  return new Option('--examples <N>', 'keep a sample of up to N sentences with each frame')
    .argParser(readCount)
    .implies({ json: true });
}

export function printTable(table: FrameTable, { json }: TableOptions): Promise<void> {
  return printLines(table.rows().map(json ? writeFrameRow : asText));
}

function asText({ verb, frame, count }: FrameRow): string {
  return `${verb}\t${printFrame(frame)}\t${count}`;
}
