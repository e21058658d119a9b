import { fingerprint } from '../../corpus/fingerprint';
import type { Example } from './examples';

/** A sentence as a tagger gave it back. */
export interface Tagged {
  /** The word lines of CoNLL-U. */
  readonly lines: string;
  /** UDPipe's, if that was the tagger. */
  readonly model?: string;
}

/** The id depends on the text alone, so it is the same whenever the sentence is gathered. */
export function writeTaggedExample({ text, origin }: Example, { lines, model }: Tagged): string {
  const comments = {
    sent_id: `gathered-${fingerprint(text)}`,
    source: origin.title,
    source_url: origin.url,
    udpipe_model: model,
    text,
  };
  const head = Object.entries(comments).map(([key, value]) =>
    value ? `# ${key} = ${value.replace(/\s+/g, ' ')}\n` : '',
  );
  return `${head.join('')}${lines}\n\n`;
}
