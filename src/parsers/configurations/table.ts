import { didYouMean } from '../../ax/compile/diagnostic';
import { fail, TableReader } from '../tables/reader';
import { readRow } from '../tables/row';
import {
  readLists,
  readWordClasses,
  warnOfStraySymbols,
  WORD_HEADINGS,
} from '../tables/word-classes';
import { SCHEMES } from './schemes';

export const HEADINGS = ['scheme', ...WORD_HEADINGS, 'configurations'];

export function readTable(name: string, source: string) {
  const reader = new TableReader(name, source, HEADINGS);
  const names = [...SCHEMES.keys()];
  const [chosen, another] = reader.read('scheme', ([token, extra]) => {
    if (extra) fail(extra, 'A table has one scheme.');
    if (SCHEMES.has(token!.text)) return token!;
    return fail(token!, `The schemes are ${names.join(', ')}.${didYouMean(token!.text, names)}`);
  });
  if (another) reader.report(another, 'A table has one scheme.');
  const lists = readLists(reader);
  const classes = readWordClasses(reader, lists);
  const rows = reader.read('configurations', (line) => {
    const row = readRow(line, lists);
    if (row.members.length < 2) fail(line[0]!, 'A configuration has two members or more.');
    if (!row.members[row.head]!.isHead) fail(line[0]!, "One member must be the head, as in N'.");
    return row;
  });
  warnOfStraySymbols(
    reader,
    classes,
    rows,
    rows.flatMap(({ members }) => members),
  );
  return { scheme: chosen?.text ?? names[0]!, classes, rows, reader };
}
