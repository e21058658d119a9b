import type { Tagging } from '../../tagging';
import { writtenLemma } from './passives';
import { SPLITTING } from './splitting';
import { standardLemma } from './tags';

/** Without its reflexive particle, the Prague suffixes of a lemma, or the archaic -ti. */
function headwordOf(verb: string): string {
  const word = verb.normalize().trim().toLowerCase();
  const infinitive = word.replace(/(?: +\(?s[ei]\)?|[_`].*|-\d.*)$/, '').replace(/ti$/, 't');
  return standardLemma(infinitive, 'Vf');
}

export const CZECH_TAGGING: Tagging = {
  splitting: SPLITTING,
  loadModel: async () => (await import('./czech.tagger?raw')).default,
  writtenLemma,
  headwordOf,
};
