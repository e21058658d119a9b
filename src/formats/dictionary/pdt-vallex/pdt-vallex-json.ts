import * as z from 'zod/mini';
import { splitHeadword, type Entry, type ValencySlot } from '../../../lexicon/entries/entry';
import { InputError } from '../../problem';
import { Collector } from '../collector';
import { lineOfString, parseJson } from '../../syntax/json-text';
import { fromPdtSpelling, readFunctor } from './pdt-forms';

const KEY = /^(--)?(.+)-\d+$/s;
/** Line-breaking hints of the web page that the file was scraped from. `<s>` is a real form. */
const MARKUP = /<\/?(wbr|span|br)\b[^<>]*>/g;

const frames = z.record(z.string(), z.unknown());
const members = z.record(z.string(), z.string());

/** `"bát-se-001": {"ACT": "1", "?PAT": "2; ↓že"}`. The key is the frame's id. */
export function readPdtVallexJson(text: string): Entry[] {
  const collector = new Collector();
  const all = frames.safeParse(parseJson(text)).data;
  if (!all) throw new InputError('PDT-Vallex in JSON is an object with a key for each frame.', 1);
  for (const [id, value] of Object.entries(all)) {
    try {
      const [, marked, name = ''] = KEY.exec(id) ?? [];
      const slots = members.safeParse(value).data;
      if (!name.trim() || !slots) {
        throw new InputError(`“${id}” is not a frame such as "bát-se-001": {"ACT": "1"}.`);
      }
      collector.add(splitHeadword(name.replace(/[-_](s[ei])$/, ' $1')), {
        id,
        slots: Object.entries(slots).map(readSlot),
        notes: marked ? 'Marked with “--” in the source.' : '',
      });
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(error.message, lineOfString(text, id))
        : error;
    }
  }
  return collector.entries();
}

function readSlot([label, forms]: [string, string]): ValencySlot {
  const [, optional, alternative, functor] = /^(\?)?(ALT-)?(.*)$/s.exec(label)!;
  return {
    functor: readFunctor(functor!, undefined),
    type: optional ? 'opt' : 'obl',
    forms: fromPdtSpelling(forms.replace(MARKUP, '').split(';')),
    ...(alternative && { alternative: true }),
  };
}
