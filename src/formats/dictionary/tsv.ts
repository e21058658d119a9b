import { groupBy } from '../../common/collections';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { codeOf } from '../../languages/writing';
import {
  ATTRIBUTES,
  attributesFrom,
  headwordOf,
  PARTS_OF_SPEECH,
  splitHeadword,
  STATUSES,
  type Entry,
} from '../../lexicon/entries/entry';
import { withLexemesFound } from '../../lexicon/entries/lexeme';
import { printNotation } from '../../lexicon/entries/notation';
import { orderIn } from '../../lexicon/entries/order';
import { InputError } from '../problem';
import { readTable, writeTable, type TableRow } from '../syntax/table';
import {
  Collector,
  examplesOf,
  readAspect,
  readChoice,
  readHomograph,
  readNotation,
} from './collector';
import { homographsIn, partOfSpeechIn } from './vallex/vallex-ids';

export const REQUIRED_COLUMNS = ['lemma', 'frame'];
const HEADER =
  'lemma homograph aspect number frame gloss examples notes status author id partners pos entry_notes lexeme';

/** A row for each headword and frame, and one for an entry that has none. */
export function writeTsv(entries: readonly Entry[], language = DEFAULT_LANGUAGE): string {
  const code = language.code === DEFAULT_LANGUAGE.code ? [] : [language.code];
  const rows = entries.toSorted(orderIn(language)).flatMap((entry) => {
    const frames = entry.frames.map((frame, i) => [
      i + 1,
      printNotation(frame),
      frame.gloss,
      frame.examples.map(({ text }) => text.replace(/[\\|]/g, '\\$&')).join(' | '),
      frame.notes,
      frame.status,
      frame.author,
      frame.id,
    ]);
    return (frames.length > 0 ? frames : [new Array<string>(8).fill('')]).map((cells, i) => [
      headwordOf(entry),
      entry.homograph || '',
      entry.aspect,
      ...cells,
      entry.partners.join(', '),
      entry.partOfSpeech,
      entry.notes,
      entry.lexeme ?? '',
      ...ATTRIBUTES.map((name) => entry.frames[i]?.[name] ?? ''),
      ...code,
    ]);
  });
  return writeTable(
    [[...HEADER.split(' '), ...ATTRIBUTES, ...code.map(() => 'language')], ...rows],
    '\t',
  );
}

export function languageOfTsv(text: string): string | undefined {
  const named = readTable(text, REQUIRED_COLUMNS).map(({ cells }) => cells.get('language'));
  return codeOf(named.find(Boolean) ?? '');
}

/** In a spreadsheet's lists, these stand for an empty cell. */
const NOTHING = /^(NA|N\/A|NULL|-)$/i;

const TOTAL = /^((grand )?totals?|celkem):?$/i;

export function readTsv(text: string): Entry[] {
  const rows = readTable(text, REQUIRED_COLUMNS);
  const cellOf = ({ cells }: TableRow, name: string) => cells.get(name)?.trim() ?? '';
  const units = groupBy(rows, (row) => cellOf(row, 'id'));
  const collector = new Collector();
  for (const row of rows) {
    const { line, cells } = row;
    const cell = (name: string) => cellOf(row, name);
    const code = (name: string) => cell(name).replace(NOTHING, '');
    if (TOTAL.test(cell('lemma')) && !cell('frame').includes('(')) continue;
    if (!cell('lemma')) throw new InputError('The row has no lemma.', line);
    if (!cells.has('frame')) throw new InputError('The row ends before its frame.', line);
    // VALLEX lists a unit once for each aspect, under one id.
    const isShared = !cells.has('partners') && cell('id').startsWith('blu-');
    const sharers = isShared ? units.get(cell('id'))! : [];
    const partners = sharers
      .filter((other) => cellOf(other, 'aspect') !== cell('aspect'))
      .map((other) => cellOf(other, 'lemma'));
    const headword = splitHeadword(cell('lemma'));
    const numbers = isShared ? homographsIn(cell('id'), headword.lemma) : [];
    const namesakes = sharers.filter((other) => cellOf(other, 'lemma') === cell('lemma'));
    const aspects = [...new Set(namesakes.map((other) => cellOf(other, 'aspect')))];
    const head = {
      ...headword,
      homograph:
        readHomograph(code('homograph'), line) ||
        (numbers[aspects.indexOf(cell('aspect'))] ?? numbers[0] ?? 0),
      aspect: readAspect(code('aspect'), line),
      partOfSpeech: readChoice(
        'part of speech',
        code('pos'),
        PARTS_OF_SPEECH,
        partOfSpeechIn(cell('id')) ?? 'verb',
        line,
      ),
      partners: [...partners, ...code('partners').split(',')]
        .filter((each) => each.trim())
        .map((each) => headwordOf(splitHeadword(each))),
      notes: cell('entry_notes'),
      ...(code('lexeme') && { lexeme: code('lexeme') }),
    };
    const examples = (cell('examples') || cell('example')).match(/(?:\\[\\|]|[^|])+/g) ?? [];
    const frame = {
      ...readNotation(cell('frame'), line),
      ...attributesFrom(code),
      id: code('id'),
      gloss: cell('gloss'),
      examples: examplesOf(examples.map((example) => example.replace(/\\([\\|])/g, '$1'))),
      notes: cell('notes') || cell('note'),
      status: readChoice('status', code('status'), STATUSES, 'written', line),
      author: cell('author'),
    };
    const isFrame = cell('frame') || frame.id || frame.gloss || frame.notes || examples.length > 0;
    collector.add(head, isFrame ? frame : undefined);
  }
  const hasLexemes = rows.some(({ cells }) => cells.has('lexeme'));
  return hasLexemes ? collector.entries() : withLexemesFound(collector.entries());
}
