import { basename } from 'node:path';
import { textOf } from '../../corpus/tokens';
import type { LanguageChoice } from '../../languages/language';
import { sharesOf, type VerbShares } from '../../pipeline/verb-shares';
import { observingTask } from '../observing';

/** The verbs of one part of a file, with the sentences that they can be quoted in. */
export interface QuotedShares extends VerbShares {
  readonly block: string;
  readonly file: string;
  readonly language: LanguageChoice;
  readonly texts: readonly string[];
}

export const task = observingTask<undefined, QuotedShares>(
  'quote-verbs',
  (observed, { block, file, language }) => ({
    ...sharesOf(observed.flatMap(({ attestations }) => attestations())),
    block,
    file: basename(file),
    language,
    texts: observed.map(({ sentence, occurrences }) =>
      occurrences.length > 0 ? textOf(sentence) : '',
    ),
  }),
);
