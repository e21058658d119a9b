import { InvalidArgumentError } from 'commander';

export function readCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number above zero.');
}
