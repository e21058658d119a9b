import type { XmlElement } from '../syntax/xml';

// eslint-disable-next-line no-control-regex
export const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

/** All the text inside, in order. Of the element's own children, only those that are kept count. */
export function textIn(
  element: XmlElement | undefined,
  keep?: (child: XmlElement) => boolean,
): string {
  const whole = ({ text, children }: XmlElement, isKept?: typeof keep): string => {
    const tails = children.map(({ tail }) => tail).join('');
    const rest = children.map((each) => (isKept?.(each) === false ? '' : whole(each)) + each.tail);
    return text.slice(0, text.length - tails.length) + rest.join('');
  };
  return element ? whole(element, keep).trim() : '';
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
export function tag(name: string, attributes: XmlElement['attributes'], content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value
      ? ` ${key}="${escapeMarkup(value).replace(/[\t\n]/g, (c) => `&#${c.charCodeAt(0)};`)}"`
      : '',
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
