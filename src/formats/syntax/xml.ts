import { SaxesParser } from 'saxes';
import { UNREADABLE } from '../files/encoding';
import { countLineBreaks, InputError } from '../problem';
import { UNREADABLE_CAUSE } from '../files/text';

const MAX_XML_DEPTH = 500;

export interface XmlElement {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  /** Its own text, without that of its children. */
  text: string;
  /** The text between it and the next tag. */
  tail: string;
}

/** Only XML's own five entities are known. A document type is neither fetched nor obeyed. */
export function parseXml(text: string, firstLine = 1): XmlElement {
  const unreadable = text.indexOf(UNREADABLE);
  if (unreadable >= 0) {
    throw new InputError(UNREADABLE_CAUSE, firstLine + countLineBreaks(text, 0, unreadable));
  }
  // White space before the declaration is an error in XML, but has only one meaning.
  const start = Math.max(text.search(/\S/), 0);
  const lineOffset = firstLine - 1 + countLineBreaks(text, 0, start);
  const parser = new SaxesParser();
  const line = () => lineOffset + parser.line;
  const open = [element('', {}, firstLine)];
  const addText = (more: string) => {
    const parent = open.at(-1)!;
    parent.text += more;
    if (parent.children.length > 0) parent.children.at(-1)!.tail += more;
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_XML_DEPTH) {
      throw new InputError(`Elements are nested more than ${MAX_XML_DEPTH} deep.`, line());
    }
    const child = element(name, attributes, line());
    open.at(-1)!.children.push(child);
    open.push(child);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    const advice = cause === 'undefined entity' ? ' Declared entities are not expanded.' : '';
    throw new InputError(`The XML is broken: ${cause}.${advice}`, line());
  });
  parser.write(text.slice(start)).close();
  return open[0]!.children[0]!;
}

function element(name: string, attributes: XmlElement['attributes'], line: number): XmlElement {
  return { name, line, attributes, children: [], text: '', tail: '' };
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** The outermost elements of these names below `parent`, in order. */
export function elementsIn(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).flatMap((child) =>
    names.includes(child.name) ? child : elementsIn(child, ...names),
  );
}

/** As a value for a column: one line, with no white space around it. */
export function tidy(text: string | undefined): string {
  return (text ?? '')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
    .normalize();
}
