import { Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Frame } from '../../frames/frame';
import { hasSentence, sampleOf } from '../../frames/weight';
import { fromSuggestions } from '../../lexicon/from-observed';
import { FUNCTORS } from '../../lexicon/functors';
import { suggestFunctors } from '../../lexicon/suggest';
import type { PlacedAttestation } from '../../storage/attestations';
import { SlotChips } from '../components/SlotChips';
import { addFrame, addObservedFrame, entryFor } from '../entry/actions';
import { useCommands } from '../stores/commands';
import { useRunContext } from '../stores/corpus';
import { useKnowledge } from '../stores/knowledge';
import type { Evidence } from './evidence';

interface Props {
  readonly verb: string;
  readonly frame: Frame;
  /** The occurrences with exactly this frame, the best example first. */
  readonly own: readonly PlacedAttestation[];
  readonly evidence: Evidence;
  /** The entry's frame that already explains it, such as `dát se 2`. */
  readonly explainedBy: string | undefined;
}

const SHOWN = 3;
/** Weighing more occurrences would hold up the selection. */
const SAMPLE = 50;

/** Ranked functors for the slots of an observed frame, with reasons, and the way into the entry. */
export function Suggestions({ verb, frame, own, evidence, explainedBy }: Props) {
  const run = useRunContext(evidence.summary);
  const knowledge = useKnowledge();
  const suggestions = useMemo(
    () =>
      suggestFunctors(verb, frame, sampleOf(own, SAMPLE), { ...knowledge, gold: evidence.gold }),
    [verb, frame, own, evidence, knowledge],
  );
  const [picks, setPicks] = useState(() => frame.map(() => 0));
  const chosen = suggestions.map(({ slot, ranked }, i) => ({
    slot,
    ranked: ranked.slice(picks[i]),
  }));
  const about = frame.length > 0 ? 'Ramec’s suggestion' : 'The verb with no slots';
  const example = own.find(hasSentence);
  function add() {
    const { reflexive, slots } = fromSuggestions(chosen);
    if (example) addObservedFrame(verb, chosen, example, run);
    else addFrame(entryFor(verb, reflexive), { slots });
  }
  useCommands([{ label: 'Add the observed frame to the entry', keys: 'a', run: add }]);

  return (
    <div className="suggestions" role="group" aria-label="Suggested functors">
      {suggestions.map(({ slot, ranked }, i) => {
        const reasons = ranked[picks[i]!]?.reasons.join('; ') ?? 'part of the verb';
        return (
          <div key={i} className="suggestion">
            <SlotChips frame={[slot]} evidence={evidence.slots} />
            <span className="row">
              {ranked.slice(0, SHOWN).map(({ functor, score }, rank) => (
                <button
                  key={functor}
                  className="quiet"
                  title={FUNCTORS.get(functor)}
                  aria-pressed={rank === picks[i]}
                  onClick={() => setPicks(picks.with(i, rank))}
                >
                  {functor} <span className="muted">{Math.round(100 * score)}</span>
                </button>
              ))}
            </span>
            <span className="muted clipped reasons" title={reasons}>
              {reasons}
            </span>
          </div>
        );
      })}
      <div className="row">
        <span className={`grow ${explainedBy ? 'success' : 'muted'}`}>
          {explainedBy ? `Explained by ${explainedBy}` : about}
        </span>
        <button
          className={explainedBy || frame.length === 0 ? '' : 'primary'}
          title={example ? 'With its shortest example (a)' : 'With no example (a)'}
          onClick={add}
        >
          <Plus /> Add to the entry
        </button>
      </div>
    </div>
  );
}
