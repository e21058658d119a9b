import { X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/editing/assignments';
import { lexemesOf, namesOfUnits } from '../../lexicon/entries/lexeme';
import type { Fit } from '../../lexicon/model/matching/match';
import { keyOfWord, shortestFirst, type PlacedAttestation } from '../../pipeline/attestations';
import type { HitChoice } from '../../workers/hits';
import { questionPool } from '../../workers/pools';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { useLoaded } from '../components/useLoaded';
import { NO_LIST } from '../entry/open-frame';
import { useReferenceEntries } from '../entry/reference-entries';
import { useSorted } from '../entry/sorted';
import { go, hrefWith } from '../location';
import { describeHits } from '../search/hit-choice';
import { runContextOf } from '../stores/corpus';
import { useEntriesOf } from '../stores/entries';
import { useUserLibrary } from '../stores/recipe';
import type { Evidence } from './evidence';
import { useCoverage } from './judgements';
import { Occurrences } from './Occurrences';
import { followersOf, useLastMove } from './sorting';

// The lists of sentences that stand in for an observed frame's examples.

interface Props {
  readonly evidence: Evidence;
}

function SentencesPane({
  title,
  shown,
  evidence,
}: Props & { title: string; shown: readonly PlacedAttestation[] }) {
  return (
    <Pane
      title={<span className="clipped">{title}</span>}
      tools={
        <IconButton icon={X} label="Back to the examples" onClick={() => go(hrefWith(NO_LIST))} />
      }
    >
      <Occurrences key={title} shown={shown} evidence={evidence} />
    </Pane>
  );
}

const TITLES = { doubtful: 'Doubtful sentences', unexplained: 'Unexplained sentences' };

export function SentencesWithFit({ evidence, fit }: Props & { fit: Exclude<Fit, 'sure'> }) {
  const { coverage } = useSorted();
  const entries = useEntriesOf(evidence.verb);
  const shown = useMemo(() => {
    const byHand = assignmentsOf(entries);
    return shortestFirst(
      evidence.attestations.filter(
        (each, i) =>
          coverage?.fits[i] === fit && !each.passive && !byHand.has(keyOfOccurrence(each)),
      ),
    );
  }, [evidence, coverage, entries, fit]);
  return <SentencesPane title={TITLES[fit]} shown={shown} evidence={evidence} />;
}

/** The verb's occurrences that a search is about. */
export function FoundSentences({ evidence, choice }: Props & { choice: HitChoice }) {
  const library = useUserLibrary();
  const {
    value: shown = [],
    error,
    isLoading,
  } = useLoaded(
    async (signal) => {
      const { summary, lemmas, attestations } = evidence;
      const search = {
        ...choice,
        library,
        run: runContextOf(summary),
        version: summary.corrections,
      };
      const byVerb = await questionPool.run('verbsOfHits', [search], signal);
      const found = new Set(lemmas.flatMap((lemma) => byVerb.get(lemma) ?? []));
      return attestations.filter((each) => found.has(keyOfWord(each)));
    },
    [evidence, choice, library],
  );
  const title = error ?? (isLoading ? 'Searching…' : `Hits of ${describeHits(choice)}`);
  return <SentencesPane title={title} shown={shown} evidence={evidence} />;
}

/** As they were when the list was opened, so that they can be put right one by one. */
export function MovedSentences({ evidence }: Props) {
  const { places } = useSorted();
  const [shown] = useState(() => {
    const { move } = useLastMove.getState();
    return move?.evidence === evidence && places ? followersOf(move, places) : [];
  });
  return <SentencesPane title="Sentences that moved" shown={shown} evidence={evidence} />;
}

/** Those that a frame of the reference explains, or with no id those that none does. */
export function ReferenceSentences({ evidence, id }: Props & { id: string }) {
  const entries = useReferenceEntries(evidence.verb);
  const coverage = useCoverage(entries, evidence);
  const shown = useMemo(() => {
    const idAt = (i: number) => (coverage?.fits[i] === 'unexplained' ? '' : coverage?.frames[i]);
    return shortestFirst(
      evidence.attestations.filter((each, i) => !each.passive && idAt(i) === id),
    );
  }, [evidence, coverage, id]);
  const name = namesOfUnits(lexemesOf(entries ?? [])).get(id);
  const title = name ? `Under the reference’s ${name}` : 'What the reference lacks';
  return <SentencesPane title={title} shown={shown} evidence={evidence} />;
}
