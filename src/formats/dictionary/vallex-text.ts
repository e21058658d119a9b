import {
  headwordOf,
  PARTS_OF_SPEECH,
  splitHeadword,
  STATUSES,
  type Entry,
} from '../../lexicon/entry';
import { printNotation } from '../../lexicon/notation';
import { compareEntries } from '../../lexicon/order';
import { InputError } from '../problem';
import {
  Collector,
  examplesOf,
  readAspect,
  readChoice,
  readHomograph,
  readNotation,
  type Head,
} from './collector';

/** Starts a line that goes on with the attribute above it, so that its text can be anything. */
const CONTINUATION = '    |';
const ASPECT_LABEL = /(?:^|\s)((?:impf|pf|biasp|iter)\d?):\s/;

/** VALLEX's plain text. What VALLEX has no attribute for gets one of Ramec's own. */
export function writeVallex(entries: readonly Entry[]): string {
  const attribute = (name: string, value: string) =>
    value ? [`    -${name}: ${value.replaceAll('\n', `\n${CONTINUATION}`)}`] : [];
  const lexemes = entries
    .toSorted(compareEntries)
    .map((entry) => [
      `* ${headwordOf(entry)}`,
      ...attribute('homograph', String(entry.homograph || '')),
      ...attribute('pos', entry.partOfSpeech === 'verb' ? '' : entry.partOfSpeech),
      ...attribute('aspect', entry.frames.length > 0 ? '' : entry.aspect),
      ...attribute('partners', entry.partners.join(', ')),
      ...attribute('note', entry.notes),
      ...entry.frames.flatMap((frame) => [
        `  : id: ${frame.id}`,
        `  ~ ${entry.aspect && `${entry.aspect}: `}${headwordOf(entry)}`,
        `  + ${printNotation(frame)}`.trimEnd(),
        ...attribute('synon', frame.gloss),
        ...frame.examples.flatMap(({ text }) => attribute('example', text)),
        ...attribute('note', frame.notes),
        ...attribute('status', frame.status === 'written' ? '' : frame.status),
        ...attribute('author', frame.author),
      ]),
    ]);
  return lexemes.map((lines) => `${lines.join('\n')}\n\n`).join('');
}

interface Block {
  readonly line: number;
  /** What follows each of the marks `*`, `:`, `~` and `+`. */
  readonly marks: Map<string, { text: string; line: number }>;
  readonly attributes: { name: string; value: string }[];
}

export function readVallex(text: string): Entry[] {
  const collector = new Collector();
  for (const [lexeme, ...units] of lexemesOf(text)) {
    const { line } = lexeme!;
    const value = (name: string) => valuesOf(lexeme!, name).join('\n');
    const title = lexeme!.marks.get('*')!.text;
    const common = {
      homograph: readHomograph(value('homograph'), line),
      partOfSpeech: readChoice('part of speech', value('pos'), PARTS_OF_SPEECH, 'verb', line),
      aspect: readAspect(value('aspect'), line),
      notes: value('note'),
    };
    const listed = value('partners')
      .split(',')
      .map((each) => each.trim())
      .filter(Boolean);
    const headsOf = (block: Block): Head[] => {
      const lemmas = block.marks.get('~');
      // VALLEX writes a lexeme's title in capitals.
      const names = lemmas?.text || (title === title.toUpperCase() ? title.toLowerCase() : title);
      const heads = readLemmas(names, lemmas?.line ?? line);
      return heads.map((head) => {
        const others = heads.filter(({ aspect }) => aspect !== head.aspect).map(headwordOf);
        const [homograph, aspect] = [
          head.homograph || common.homograph,
          head.aspect || common.aspect,
        ];
        return { ...common, ...head, homograph, aspect, partners: [...listed, ...others] };
      });
    };
    if (units.length === 0) for (const head of headsOf(lexeme!)) collector.add(head);
    for (const unit of units) for (const head of headsOf(unit)) collector.add(head, frameOf(unit));
  }
  return collector.entries();
}

function valuesOf({ attributes }: Block, name: string): string[] {
  return attributes.filter((each) => each.name === name).map(({ value }) => value.trim());
}

function frameOf(unit: Block) {
  const notation = unit.marks.get('+');
  if (!notation)
    throw new InputError('This unit has no frame; its line starts with “+”.', unit.line);
  const known = ['synon', 'example', 'note', 'status', 'author'];
  const others = unit.attributes.filter(({ name }) => !known.includes(name));
  return {
    ...readNotation(notation.text, notation.line),
    id: unit.marks.get(':')?.text.replace(/^id:\s*/, ''),
    gloss: valuesOf(unit, 'synon').join('; '),
    examples: examplesOf(valuesOf(unit, 'example')),
    notes: [
      ...valuesOf(unit, 'note'),
      ...others.map(({ name, value }) => `${name}: ${value}`),
    ].join('\n'),
    status: readChoice('status', valuesOf(unit, 'status').join(), STATUSES, 'written', unit.line),
    author: valuesOf(unit, 'author').join(', '),
  };
}

/** `impf: brát (si) pf: vzít (si)`. Variants stand either side of a slash: `říci/říct si`. */
function readLemmas(text: string, line: number) {
  const [unlabelled = '', ...parts] = text.split(ASPECT_LABEL);
  const labelled = parts.flatMap((part, i) => (i % 2 ? [] : [[part, parts[i + 1]!] as const]));
  const heads = [['', unlabelled] as const, ...labelled].flatMap(([label, names]) =>
    names.split(',').flatMap((name) => {
      const { lemma, reflexive } = splitHeadword(name);
      return lemma
        .split('/')
        .filter(Boolean)
        .map((variant) => {
          const [, plain = variant, number = ''] =
            /^(.*\p{Ll})[ _-]?(I{1,3}|IV)$/u.exec(variant) ?? [];
          return {
            lemma: plain.trim(),
            reflexive,
            homograph: readHomograph(number, line),
            aspect: readAspect(label, line),
          };
        });
    }),
  );
  if (heads.length === 0) throw new InputError('The lemma is missing.', line);
  return heads;
}

/** For each lexeme its own lines, then those of each unit. */
function lexemesOf(text: string): Block[][] {
  const lexemes: Block[][] = [];
  text.split('\n').forEach((raw, i) => {
    const [line, content] = [i + 1, raw.trim()];
    if (!content || content.startsWith('#')) return;
    const mark = content[0]!;
    if (mark === '*') lexemes.push([]);
    const blocks = lexemes.at(-1);
    if (!blocks) throw new InputError('A lexeme must start with “* LEMMA”.', line);
    const isMark = '*:~+'.includes(mark);
    // A unit may lack its id line, so it also starts where a mark repeats.
    const isFull =
      blocks.length === 1 || blocks.at(-1)?.marks.has(mark) || blocks.at(-1)?.marks.has('+');
    if (mark === '*' || mark === ':' || (isMark && isFull))
      blocks.push({ line, marks: new Map(), attributes: [] });
    const { marks, attributes } = blocks.at(-1)!;
    const attribute = /^-\s*([\w-]+):\s*(.*)$/s.exec(raw.trimStart());
    if (isMark) marks.set(mark, { text: content.slice(1).trim(), line });
    else if (attribute)
      attributes.push({ name: attribute[1]!.toLowerCase(), value: attribute[2]! });
    else if (attributes.length > 0)
      attributes.at(-1)!.value += `\n${raw.trimStart().replace(/^\|/, '')}`;
    else throw new InputError('A line must start with *, :, ~, + or “-name:”.', line);
  });
  return lexemes;
}
