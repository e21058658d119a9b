import { groupBy } from '../../../common/collections';
import { DEFAULT_LANGUAGE } from '../../../languages/registry';
import { ATTRIBUTES, headwordOf, type Entry } from '../../../lexicon/entries/entry';
import {
  entriesWith,
  lexemeOf,
  lexemesOf,
  type Lexeme,
  type Unit,
} from '../../../lexicon/entries/lexeme';
import { printNotation } from '../../../lexicon/entries/notation';
import { compareEntries, orderIn } from '../../../lexicon/entries/order';
import { diff } from '../../../lexicon/editing/patch';
import { commentOn } from '../declared-language';
import { readVallex } from './vallex-text-reader';

/** Starts a line that goes on with the attribute above it, so that its text can be anything. */
const CONTINUATION = '    |';
/** What a `~` line would read as variants, a label or a homograph's number, or in other letters. */
const MISREAD = /[,/:]|\p{Ll}[ _-]?(I{1,3}|IV)( \(?s[ei]\)?)?$|^\P{Ll}*$/u;

/** VALLEX's plain text. What VALLEX has no attribute for gets one of Ramec's own. */
export function writeVallex(entries: readonly Entry[], language = DEFAULT_LANGUAGE): string {
  const lexemes = lexemesOf(entries.toSorted(orderIn(language)));
  return commentOn(language, '#') + lexemes.map(togetherIfWhole).join('');
}

/** VALLEX tells a lexeme's lemmas apart by aspect. Where that would lose anything, each has its own block. */
function togetherIfWhole(lexeme: Lexeme): string {
  const apart = lexeme.entries.map((entry) => writeLexeme(lexemeOf([entry]))).join('');
  const canBeLabelled = ({ aspect, lemma }: Entry) => aspect && !MISREAD.test(lemma);
  if (lexeme.entries.length === 1 || !lexeme.entries.every(canBeLabelled)) return apart;
  const together = writeLexeme(lexeme);
  try {
    const [expected, got] = [apart, together].map((text) => readVallex(text).sort(compareEntries));
    return diff(expected, got).length === 0 ? together : apart;
  } catch {
    // A frame that the notation cannot spell is no reason to withhold the export.
    return apart;
  }
}

const oneLine = (text: string) => text.replace(/\s*[\r\n]\s*/g, ' ');

function attribute(name: string, value = ''): string[] {
  return value ? [`    -${name}: ${value.replace(/\r\n?|\n/g, `\n${CONTINUATION}`)}`] : [];
}

/** `pf`, or `pf1` and `pf2` for two of that aspect. */
function labelsOf(entries: readonly Entry[]): Map<Entry, string> {
  return new Map(
    [...groupBy(entries, ({ aspect }) => aspect)].flatMap(([aspect, same]) =>
      same.map((entry, i) => [entry, same.length > 1 ? `${aspect}${i + 1}` : aspect]),
    ),
  );
}

/** Once if all have the same, and otherwise for each under its label. */
function byLemma(name: string, values: readonly (readonly [label: string, value: string])[]) {
  if (values.every(([, value]) => value === values[0]![1])) return attribute(name, values[0]![1]);
  return values.flatMap(([label, value]) => attribute(name, value && `${label}: ${value}`));
}

function writeLexeme({ entries, units }: Lexeme): string {
  const labels = labelsOf(entries);
  const first = entries[0]!;
  const ofEach = (name: string, valueOf: (entry: Entry) => string) =>
    byLemma(
      name,
      entries.map((entry) => [labels.get(entry)!, valueOf(entry)]),
    );
  const isMisread = MISREAD.test(first.lemma);
  const lines = [
    `* ${oneLine(entries.map(headwordOf).join(', '))}`,
    ...attribute('lemma', isMisread ? oneLine(headwordOf(first)) : ''),
    ...attribute('lexeme', first.lexeme),
    ...ofEach('homograph', ({ homograph }) => String(homograph || '')),
    ...ofEach('pos', ({ partOfSpeech }) => (partOfSpeech === 'verb' ? '' : partOfSpeech)),
    ...attribute('aspect', units.length > 0 && !isMisread ? '' : first.aspect),
    ...ofEach('partners', ({ partners }) => partners.join(', ')),
    ...ofEach('note', ({ notes }) => notes),
    ...units.flatMap((unit) => writeUnit(unit, labels)),
  ];
  return `${lines.join('\n')}\n\n`;
}

function writeUnit(unit: Unit, labels: ReadonlyMap<Entry, string>): string[] {
  const { frame, copies } = unit;
  const ofEach = (name: string, valueOf: (copy: Unit['copies'][number]) => string) =>
    byLemma(
      name,
      copies.map((copy) => [labels.get(copy.entry)!, valueOf(copy)]),
    );
  const lemmas = copies.map(
    ({ entry }) => `${entry.aspect && `${labels.get(entry)!}: `}${headwordOf(entry)}`,
  );
  return [
    `  : id: ${oneLine(frame.id)}`,
    `  ~ ${oneLine(lemmas.join(' '))}`,
    `  + ${oneLine(printNotation(frame))}`.trimEnd(),
    ...ofEach('synon', (copy) => copy.frame.gloss),
    ...frame.examples.flatMap((example) =>
      ofEach('example', ({ entry }) =>
        entriesWith(unit, example).includes(entry) ? example.text : '',
      ),
    ),
    ...ATTRIBUTES.flatMap((name) => attribute(name, frame[name])),
    ...attribute('note', frame.notes),
    ...attribute('status', frame.status === 'written' ? '' : frame.status),
    ...attribute('author', frame.author),
  ];
}
