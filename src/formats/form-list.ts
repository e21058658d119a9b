import type { Analysis } from '../corpus/sentence';
import { isPragueTag } from '../corpus/tagsets/prague';
import { InputError } from './problem';

/** The analyses of word forms, for the instant structures of AX. */
export type FormList = ReadonlyMap<string, readonly Analysis[]>;

/**
 * An analysis a line: form, lemma and Prague tag, or form, lemma, UPOS and FEATS.
 * Blank lines, `#` comments and a header that names the columns are passed over.
 */
export function readFormList(text: string): FormList {
  const forms = new Map<string, Analysis[]>();
  text.split('\n').forEach((line, index) => {
    if (/^(\s*$|#(?!\t)|form\tlemma\t)/i.test(line)) return;
    const [form, lemma, tag, feats] = line.trim().split(/ *\t */);
    if (!form || !lemma || !tag) {
      throw new InputError('Expected a form, a lemma and a tag, separated by tabs.', index + 1);
    }
    const isUniversal = /^[A-Z]{1,5}$/.test(tag) && feats !== undefined;
    if (!isUniversal && !isPragueTag(tag)) {
      throw new InputError(`"${tag}" is not a Prague tag of 15 positions.`, index + 1);
    }
    const analysis = isUniversal
      ? { layer: '', lemma, tag: '', upos: tag, feats }
      : { layer: '', lemma, tag, upos: '', feats: '' };
    forms.set(form, [...(forms.get(form) ?? []), analysis]);
  });
  return forms;
}

export function writeFormLines(form: string, analyses: readonly Analysis[]): string[] {
  return analyses.map(({ lemma, tag, upos, feats }) =>
    [form, lemma || form, ...(isPragueTag(tag) ? [tag] : [upos || 'X', feats || '_'])].join('\t'),
  );
}
