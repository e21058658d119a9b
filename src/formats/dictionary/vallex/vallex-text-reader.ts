import {
  ATTRIBUTES,
  attributesFrom,
  headwordOf,
  PARTS_OF_SPEECH,
  splitHeadword,
  stableId,
  STATUSES,
  type Attribute,
  type Entry,
} from '../../../lexicon/entries/entry';
import { InputError } from '../../problem';
import {
  asLexeme,
  Collector,
  examplesOf,
  OLDER_NAMES,
  readAspect,
  readChoice,
  readHomograph,
  readNotation,
  type Head,
} from '../collector';
import { inFrames, type Loss } from '../losses';
import { homographsIn, partOfSpeechIn } from './vallex-ids';
import { lexemesOf, valuesIn, type Block } from './vallex-text-blocks';

const ASPECT_LABEL = /(?:^|\s)((?:impf|pf|biasp|iter|no-aspect)\d?):\s/;
/** The example that follows an attribute's value. */
const ILLUSTRATION = /%([^%]*)%/g;
const NO_FRAME_YET = /(?<!\S)(TODO|\?{2,})(?!\S)/i;
const UNFINISHED = 'The frame is unfinished in the file:';

export const UNFINISHED_UNITS: Loss = [
  'Unfinished units, such as “+ TODO”, are kept as drafts with a note',
  inFrames(({ notes }) => notes.startsWith(UNFINISHED)),
];

/** One lemma of a `~` line. Its label, such as `impf2`, marks the glosses and examples that are its own. */
interface Lemma extends Pick<Entry, 'lemma' | 'reflexive' | 'homograph' | 'aspect'> {
  readonly label: string;
}

export function readVallex(text: string): Entry[] {
  const collector = new Collector();
  for (const [title, ...units] of lexemesOf(text)) {
    const uses = (units.length > 0 ? units : [title!]).flatMap((block) => {
      const lemmas = lemmasOf(block, title!);
      return lemmas.map((lemma) => ({ block, lemma, head: headOf(lemma, lemmas, title!, block) }));
    });
    const heads = asLexeme(uses.map(({ head }) => head));
    const isShared = heads.some(
      (head) => headwordOf({ reflexive: '', ...head }) !== headwordOf(uses[0]!.lemma),
    );
    uses.forEach(({ block, lemma }, i) => {
      const label = isShared || !block.isLiteral ? lemma.label : undefined;
      // With no id of its own, a unit still needs the same one under each lemma.
      const id = isShared ? stableId('f', heads[0]!.lexeme ?? '', units.indexOf(block)) : undefined;
      collector.add(heads[i]!, block === title ? undefined : frameOf(block, label, id));
    });
  }
  return collector.entries();
}

function lemmasOf(block: Block, title: Block): Lemma[] {
  const [listed, name] = [block.marks.get('~'), title.marks.get('*')!.text];
  const [exact] = valuesOf(title, 'lemma');
  if (exact) return [{ ...splitHeadword(exact), homograph: 0, aspect: '', label: '' }];
  // VALLEX writes a lexeme's title in capitals.
  const names = listed?.text || (name === name.toUpperCase() ? name.toLowerCase() : name);
  return readLemmas(names, listed?.line ?? title.line);
}

function headOf(own: Lemma, beside: readonly Lemma[], title: Block, unit: Block): Head {
  const { line } = title;
  const id = unit.isLiteral ? '' : (idOf(unit) ?? '');
  const numbers = homographsIn(id, own.lemma);
  const number =
    numbers[beside.filter(({ lemma }) => lemma === own.lemma).indexOf(own)] ?? numbers[0] ?? 0;
  const isAlone = beside.length === 1 && !/,/.test(title.marks.get('*')!.text);
  const value = (name: string) => valuesOf(title, name, isAlone ? undefined : own.label).join('\n');
  const listed = value('partners')
    .split(',')
    .flatMap((each) => each.trim() || []);
  const others = beside.filter(({ aspect }) => aspect !== own.aspect).map(headwordOf);
  return {
    lemma: own.lemma,
    reflexive: own.reflexive,
    homograph: own.homograph || readHomograph(value('homograph'), line) || number,
    partOfSpeech: readChoice(
      'part of speech',
      value('pos'),
      PARTS_OF_SPEECH,
      partOfSpeechIn(id) ?? 'verb',
      line,
    ),
    aspect: own.aspect || readAspect(value('aspect'), line),
    notes: value('note'),
    // Ramec names the lexeme, and then lists all the partners that there are.
    partners: value('lexeme') ? listed : [...listed, ...others],
    ...(value('lexeme') && { lexeme: value('lexeme') }),
  };
}

/** Given a lemma's label, only what is for all the lemmas or is labelled for this one. */
function valuesOf(block: Block, name: string, label?: string): string[] {
  return labelledFor(valuesIn(block, name), label);
}

function labelledFor(values: string[], label: string | undefined): string[] {
  if (!label) return values;
  return values.flatMap((value) => {
    const [[, common], ...labelled] = byLabel(value);
    // `impf` is for `impf1` and `impf2` alike.
    const own = labelled.filter(([each]) => label.startsWith(each));
    return [common, ...own.map(([, text]) => text)].flatMap((text) => text.trim() || []);
  });
}

/** The text before any label comes first. */
function byLabel(text: string): [[string, string], ...[string, string][]] {
  const [unlabelled = '', ...parts] = text.split(ASPECT_LABEL);
  const labelled = parts.flatMap((part, i): [string, string][] =>
    i % 2 ? [] : [[part, parts[i + 1]!]],
  );
  return [['', unlabelled], ...labelled];
}

/** VALLEX numbers an attribute that it repeats: `lvc1`, `lvc2`. */
function attributeNamed(name: string): Attribute | undefined {
  const plain = name.replace(/\d+$/, '');
  return ATTRIBUTES.find((each) => plain === each || plain === OLDER_NAMES[each]);
}

const idOf = (unit: Block) => unit.marks.get(':')?.text.replace(/^id:\s*/, '');

/** The authors give an attribute for each aspect, and illustrate it: `impf: ACT-ADDR %dávali si dárky%`. */
function attributeOf(unit: Block, attribute: Attribute): string {
  const written = unit.attributes.flatMap(
    ({ name, value }) => (attributeNamed(name) === attribute && value.trim()) || [],
  );
  if (unit.isLiteral) return written.join('; ');
  const values = written.flatMap((value) =>
    byLabel(value.replace(ILLUSTRATION, ' ')).map(([, text]) => text.replace(/\s+/g, ' ').trim()),
  );
  return [...new Set(values.filter(Boolean))].join('; ');
}

function frameOf(unit: Block, label: string | undefined, id: string | undefined) {
  const notation = unit.marks.get('+');
  if (!notation)
    throw new InputError('This unit has no frame; its line starts with “+”.', unit.line);
  const written = notation.text.replace(/(?<=\))\s*#[^"]*$/, '');
  const isUnfinished = !written.includes('"') && NO_FRAME_YET.test(written);
  const isExample = (name: string) => /^example\d*$/.test(name);
  const examples = labelledFor(
    unit.attributes.filter(({ name }) => isExample(name)).map(({ value }) => value.trim()),
    label,
  );
  const isKept = ({ name, value }: Block['attributes'][number]) =>
    attributeNamed(name)
      ? !unit.isLiteral && value.includes('%')
      : !isExample(name) && !/^(synon|gloss|note|status|author)$/.test(name);
  return {
    ...readNotation(isUnfinished ? written.replace(NO_FRAME_YET, '') : written, notation.line),
    ...attributesFrom((attribute) => attributeOf(unit, attribute)),
    id: idOf(unit) ?? id,
    gloss: labelledFor(valuesIn(unit, 'synon', 'gloss'), label).join('; '),
    examples: examplesOf(unit.isLiteral ? examples : examples.flatMap((each) => each.split(';'))),
    notes: [
      ...(isUnfinished ? [`${UNFINISHED} ${written}`] : []),
      ...valuesOf(unit, 'note'),
      ...unit.attributes.filter(isKept).map(({ name, value }) => `${name}: ${value}`),
    ].join('\n'),
    status: readChoice(
      'status',
      valuesOf(unit, 'status').join(),
      STATUSES,
      isUnfinished ? 'draft' : 'written',
      unit.line,
    ),
    author: valuesOf(unit, 'author').join(', '),
  };
}

/** `impf: brát (si) pf: vzít (si)`. Variants stand either side of a slash: `říci/říct si`. */
function readLemmas(text: string, line: number): Lemma[] {
  const heads = byLabel(text).flatMap(([label, names]) =>
    names.split(',').flatMap((name) => {
      const { lemma, reflexive } = splitHeadword(name.replace(/_\{([IV]+)\}/g, '$1'));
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
            label,
          };
        });
    }),
  );
  if (heads.length === 0) throw new InputError('The lemma is missing.', line);
  return heads;
}
