import { textOf } from '../../corpus/tokens';
import type { Attestation } from '../../frames/observe';
import type { LanguageChoice } from '../../languages/language';
import { observingTask } from '../observing';

export type Quoted = Attestation & { readonly text: string; readonly language: LanguageChoice };

export const task = observingTask<undefined, Quoted[]>(
  'quote-attestations',
  (observed, { language }) =>
    // They are kept to the end. A copy lets go of the text that their strings were sliced from.
    structuredClone(
      observed.flatMap(({ sentence, occurrences, attestations }) => {
        const text = occurrences.length > 0 ? textOf(sentence) : '';
        return attestations().map((attestation) => ({ ...attestation, text, language }));
      }),
    ),
);
