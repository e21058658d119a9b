import type { WrittenLemma } from '../../tagging';

/** *Zvána* gives *zvaný*. */
export function longPassive(short: string): string {
  return `${short.replace(/[aoiy]$/, '').replace(/án$/, 'an')}ý`;
}

/** The model has a short passive under its verb. UD has it under the long one, and names the verb apart. */
export function writtenLemma(form: string, lemma: string, tag: string): WrittenLemma {
  if (!tag.startsWith('Vs') || lemma.endsWith('ý')) return { lemma };
  const affirmative = form.toLowerCase().slice(tag[10] === 'N' ? 'ne'.length : 0);
  return { lemma: longPassive(affirmative), derivedFrom: lemma };
}
