import { basename } from 'node:path';
import { textOf } from '../../corpus/tokens';
import { sharesOf } from '../../pipeline/verb-shares';
import type { QuotedShares } from '../input/attested-verbs';
import { observingTask } from '../observing';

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
