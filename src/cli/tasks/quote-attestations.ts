import { basename } from 'node:path';
import { textOf } from '../../corpus/tokens';
import type { Attestation } from '../../frames/observe';
import { observingTask } from '../observing';

export type Quoted = Attestation & { readonly text: string };

export const task = observingTask('quote-attestations', (observed, { file }): Quoted[] =>
  // They are kept to the end. A copy lets go of the text that their strings were sliced from.
  structuredClone(
    observed.flatMap(({ sentence, occurrences }) => {
      const text = occurrences.length > 0 ? textOf(sentence) : '';
      return occurrences.map((occurrence) => ({
        ...occurrence,
        complements: occurrence.complements.filter(({ droppedBy }) => !droppedBy),
        file: basename(file),
        sentence: sentence.id,
        length: sentence.words.length,
        text,
      }));
    }),
  ),
);
