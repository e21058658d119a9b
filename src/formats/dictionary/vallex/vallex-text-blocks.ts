// VALLEX's text, cut into lexemes and units.
import { InputError } from '../../problem';

/** The lines of a lexeme itself, or of one of its units. */
export interface Block {
  readonly line: number;
  /** What follows each of the marks `*`, `:`, `~` and `+`. */
  readonly marks: Map<string, { text: string; line: number }>;
  readonly attributes: { name: string; value: string }[];
  /** Ramec wrote it, so its values are a user's text: `#`, `;` and `%` mean nothing in them. */
  readonly isLiteral?: boolean;
}

export const valuesIn = ({ attributes }: Block, ...names: string[]) =>
  attributes.filter(({ name }) => names.includes(name)).map(({ value }) => value.trim());

const withoutComments = (text: string) =>
  text
    .replace(/(?<!\S)#.*/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** For each lexeme its own lines, then those of each unit. */
export function lexemesOf(text: string): Block[][] {
  return blocksOf(text).map((blocks) => {
    const [title, ...units] = blocks as [Block, ...Block[]];
    // The authors write a title in capitals. Ramec does not, and gives each unit an id.
    const isOwn =
      /\p{Ll}/u.test(withoutComments(title.marks.get('*')!.text)) ||
      valuesIn(title, 'lemma').length > 0;
    const isLiteral = isOwn && units.every(({ marks }) => marks.has(':'));
    return blocks.map((block) => (isLiteral ? { ...block, isLiteral } : uncommented(block)));
  });
}

function uncommented({ line, marks, attributes }: Block): Block {
  return {
    line,
    marks: new Map(
      [...marks].map(([mark, { text, line }]) => [mark, { text: withoutComments(text), line }]),
    ),
    attributes: attributes.map(({ name, value }) => ({ name, value: withoutComments(value) })),
  };
}

function blocksOf(text: string): Block[][] {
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
