import { viewPool } from '../../workers/pools';
import { useLoaded } from '../components/useLoaded';
import { useLanguage } from '../stores/preferences';

export interface VerbForms {
  readonly forms: readonly string[];
  /** What to show in their place. */
  readonly whyNone: readonly [title: string, advice: string];
}

const NONE: readonly string[] = [];

/** They come from the tagger of the project's language, which is loaded for the first verb. */
export function useVerbForms(verb: string): VerbForms {
  const { code, name, tagging } = useLanguage();
  const { value, error, isLoading } = useLoaded(
    async (signal) =>
      verb ? viewPool.runUnlessSuperseded('verbForms', [verb, code], signal) : NONE,
    [verb, code],
  );
  const none = (title: string, advice: string) => ({
    forms: NONE,
    whyNone: [title, advice] as const,
  });
  if (!verb)
    return none(
      'Any text',
      'Every sentence is kept. Name a verb to keep only those with one of its forms.',
    );
  if (error) return none('The forms could not be listed', error);
  if (value?.length) return { ...none('', ''), forms: value };
  if (isLoading) return none('Looking it up…', '');
  if (!value)
    return none(
      `No tagger for ${name}`,
      'The forms come from a tagger. Train one on the Corpus screen.',
    );
  return tagging
    ? none(`Not a ${name} infinitive`, 'Write the verb as in a dictionary: dělat, říci, bát se.')
    : none('No such verb', 'The tagger knows only the verbs that it was trained on.');
}
