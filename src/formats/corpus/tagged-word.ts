import { NO_HEAD, type Analysis, type Word } from '../../corpus/sentence';
import { InputError } from '../problem';

/** A word with no tree. One that has no analysis gets an empty one. */
export function taggedWord(
  form: string,
  analyses: Analysis[],
  spaceAfter: boolean,
  line: number,
): Word {
  if (!form) throw new InputError('A token has no text.', line);
  return {
    form,
    analyses: analyses.length > 0 ? analyses : [tagged('', '')],
    head: NO_HEAD,
    relation: '',
    deps: '',
    misc: spaceAfter ? '' : 'SpaceAfter=No',
  };
}

export function tagged(lemma: string, tag: string): Analysis {
  return { layer: '', lemma, tag, upos: '', feats: '' };
}
