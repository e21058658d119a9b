import { useMemo } from 'react';
import type { Entry } from '../../lexicon/entry';
import { countAcceptedFunctors, type Knowledge } from '../../lexicon/functor-counts';
import { readMeanings } from '../../lexicon/meanings';
import { useReviewedEntries } from './entries';
import { usePreferences } from './preferences';
import { useWork } from './work';

/** The text of the pipeline's table of government, if that is one of the user's own. */
function ownTable(name: string | undefined, { grammars } = useWork.getState()): string | undefined {
  return [...grammars.values()].find((grammar) => grammar.name === name)?.source;
}

function knowledgeOf(entries: Iterable<Entry>, table: string | undefined): Knowledge {
  return {
    accepted: countAcceptedFunctors(entries),
    meanings: table === undefined ? undefined : readMeanings(table),
  };
}

/** What the user's own work says of functors. */
export function currentKnowledge(): Knowledge {
  return knowledgeOf(
    useWork.getState().entries.values(),
    ownTable(usePreferences.getState().trees.government),
  );
}

export function useKnowledge(): Knowledge {
  const reviewed = useReviewedEntries();
  const name = usePreferences(({ trees }) => trees.government);
  const table = useWork((state) => ownTable(name, state));
  return useMemo(() => knowledgeOf(reviewed, table), [reviewed, table]);
}
