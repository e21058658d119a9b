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
} from '../../lexicon/entry';
import { InputError } from '../problem';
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
} from './collector';

const ASPECT_LABEL = /(?:^|\s)((?:impf|pf|biasp|iter)\d?):\s/;

interface Block {
  readonly line: number;
  /** What follows each of the marks `*`, `:`, `~` and `+`. */
  readonly marks: Map<string, { text: string; line: number }>;
  readonly attributes: { name: string; value: string }[];
}

/** One lemma of a `~` line. Its label, such as `impf2`, marks the glosses and examples that are its own. */
interface Lemma extends Pick<Entry, 'lemma' | 'reflexive' | 'homograph' | 'aspect'> {
  readonly label: string;
}

export function readVallex(text: string): Entry[] {
  const collector = new Collector();
  for (const [title, ...units] of lexemesOf(text)) {
    const uses = (units.length > 0 ? units : [title!]).flatMap((block) => {
      const lemmas = lemmasOf(block, title!);
      return lemmas.map((lemma) => ({ block, lemma, head: headOf(lemma, lemmas, title!) }));
    });
    const heads = asLexeme(uses.map(({ head }) => head));
    const isShared = heads.some(
      (head) => headwordOf({ reflexive: '', ...head }) !== headwordOf(uses[0]!.lemma),
    );
    uses.forEach(({ block, lemma }, i) => {
      const label = isShared ? lemma.label : undefined;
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

function headOf(own: Lemma, beside: readonly Lemma[], title: Block): Head {
  const { line } = title;
  const isAlone = beside.length === 1 && !/,/.test(title.marks.get('*')!.text);
  const value = (name: string) => valuesOf(title, name, isAlone ? undefined : own.label).join('\n');
  const listed = value('partners')
    .split(',')
    .flatMap((each) => each.trim() || []);
  const others = beside.filter(({ aspect }) => aspect !== own.aspect).map(headwordOf);
  return {
    lemma: own.lemma,
    reflexive: own.reflexive,
    homograph: own.homograph || readHomograph(value('homograph'), line),
    partOfSpeech: readChoice('part of speech', value('pos'), PARTS_OF_SPEECH, 'verb', line),
    aspect: own.aspect || readAspect(value('aspect'), line),
    notes: value('note'),
    // Ramec names the lexeme, and then lists all the partners that there are.
    partners: value('lexeme') ? listed : [...listed, ...others],
    ...(value('lexeme') && { lexeme: value('lexeme') }),
  };
}

/** Given a lemma's label, only what is for all the lemmas or is labelled for this one. */
function valuesOf({ attributes }: Block, name: string, label?: string): string[] {
  const values = attributes.filter((each) => each.name === name).map(({ value }) => value.trim());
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

function frameOf(unit: Block, label: string | undefined, id: string | undefined) {
  const notation = unit.marks.get('+');
  if (!notation)
    throw new InputError('This unit has no frame; its line starts with “+”.', unit.line);
  const known = ['synon', 'example', 'note', 'status', 'author'];
  const others = unit.attributes.filter(
    ({ name }) => !known.includes(name) && !attributeNamed(name),
  );
  return {
    ...readNotation(notation.text, notation.line),
    ...attributesFrom((attribute) =>
      unit.attributes
        .flatMap(({ name, value }) => (attributeNamed(name) === attribute && value.trim()) || [])
        .join('; '),
    ),
    id: unit.marks.get(':')?.text.replace(/^id:\s*/, '') ?? id,
    gloss: valuesOf(unit, 'synon', label).join('; '),
    examples: examplesOf(valuesOf(unit, 'example', label)),
    notes: [
      ...valuesOf(unit, 'note'),
      ...others.map(({ name, value }) => `${name}: ${value}`),
    ].join('\n'),
    status: readChoice('status', valuesOf(unit, 'status').join(), STATUSES, 'written', unit.line),
    author: valuesOf(unit, 'author').join(', '),
  };
}

/** `impf: brát (si) pf: vzít (si)`. Variants stand either side of a slash: `říci/říct si`. */
function readLemmas(text: string, line: number): Lemma[] {
  const heads = byLabel(text).flatMap(([label, names]) =>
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
            label,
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
