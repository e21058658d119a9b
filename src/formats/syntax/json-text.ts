import { countLineBreaks, InputError } from '../problem';

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const TOKEN = new RegExp(`\\s*(${STRING}|-?\\d[\\d.eE+-]*|true|false|null|[{}[\\]:,])`, 'y');
const TRAILING_COMMA = new RegExp(`(${STRING})|,(?=\\s*[}\\]])`, 'g');

/** JSON in which a list or an object may end in a comma. */
export function parseJson(text: string): unknown {
  const strict = text.replace(TRAILING_COMMA, (_, string?: string) => string ?? ' ');
  try {
    return JSON.parse(strict);
  } catch {
    const at = firstSlip(strict);
    const found = strict.slice(at, at + 30).split('\n')[0]!;
    const cause = found
      ? `This is not valid JSON at “${found}”.`
      : 'The JSON ends too early; the file may be cut short.';
    throw new InputError(cause, 1 + countLineBreaks(strict, 0, at));
  }
}

/** Engines word their errors differently, and not all give a place. */
function firstSlip(text: string): number {
  const closers: string[] = [];
  let due = /[^:,\]}]/;
  for (let at = 0, isKey = false; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const first = TOKEN.exec(text)?.[1]![0];
    const closes = first === '}' || first === ']';
    if (!first || !due.test(first) || (closes && closers.pop() !== first)) {
      return at + /^\s*/.exec(text.slice(at))![0].length;
    }
    if (first === '{' || first === '[') closers.push(first === '{' ? '}' : ']');
    const startsItem = '{[,'.includes(first);
    if (first === ':') due = /[^:,\]}]/;
    else if (startsItem) due = closers.at(-1) === '}' ? /["}]/ : /[^:,}]/;
    else due = isKey && !closes ? /:/ : closers.length > 0 ? /[,\]}]/ : /^$/;
    isKey = startsItem && closers.at(-1) === '}';
  }
}

/** The line on which this string first stands as a key or a value. */
export function lineOfString(text: string, value: string): number | undefined {
  const at = text.indexOf(JSON.stringify(value));
  return at < 0 ? undefined : 1 + countLineBreaks(text, 0, at);
}
