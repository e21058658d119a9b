import { SaxesParser } from 'saxes';
import { InputError } from '../problem';

export interface Element {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly content: (Element | string)[];
}

const MAX_DEPTH = 100;
// eslint-disable-next-line no-control-regex
export const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

/** The document type is skipped, so no entity of its own is expanded and nothing is fetched. */
export function parseXml(text: string): Element {
  const parser = new SaxesParser();
  const open: Element[] = [{ name: '', line: 1, attributes: {}, content: [] }];
  const skipped = text.length - text.trimStart().length;
  const lineNow = () => parser.line + blankLines;
  const blankLines = text.slice(0, skipped).split('\n').length - 1;
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '');
    const advice = cause.includes('entity') ? ' Only the entities built into XML are read.' : '';
    throw new InputError(`This is not well-formed XML: ${cause}${advice}`, lineNow());
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, line: lineNow(), attributes, content: [] };
    open.at(-1)!.content.push(element);
    if (open.push(element) > MAX_DEPTH)
      throw new InputError('The XML is nested too deeply.', lineNow());
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (piece) => open.at(-1)!.content.push(piece));
  parser.on('cdata', (piece) => open.at(-1)!.content.push(piece));
  parser.write(text.slice(skipped)).close();
  return childrenOf(open[0])[0]!;
}

export function childrenOf(element: Element | undefined, name?: string): Element[] {
  return (element?.content ?? []).filter(
    (each): each is Element => typeof each !== 'string' && (!name || each.name === name),
  );
}

/** The outermost elements of these names, at any depth. */
export function findAll(element: Element | undefined, ...names: string[]): Element[] {
  return childrenOf(element).flatMap((each) =>
    names.includes(each.name) ? each : findAll(each, ...names),
  );
}

export function textIn(element: Element | undefined): string {
  const whole = ({ content }: Element): string =>
    content.map((each) => (typeof each === 'string' ? each : whole(each))).join('');
  return element ? whole(element).trim() : '';
}

/** For the text and the quoted attributes of XML and HTML. */
export function escapeMarkup(text: string): string {
  const names: Record<string, string> = {
    '&': 'amp',
    '<': 'lt',
    '>': 'gt',
    '"': 'quot',
    '\r': '#13',
  };
  return text.replace(NOT_IN_XML, '').replace(/[&<>"\r]/g, (mark) => `&${names[mark]!};`);
}

/** `content` is markup. Attributes that are empty are left out. */
export function tag(name: string, attributes: Element['attributes'], content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value
      ? ` ${key}="${escapeMarkup(value).replace(/[\t\n]/g, (c) => `&#${c.charCodeAt(0)};`)}"`
      : '',
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
