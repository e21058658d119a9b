import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { Frame } from '../../frames/frame';
import { hasSentence } from '../../frames/weight';
import { FUNCTORS } from '../../lexicon/entries/functors';
import type { SlotEvidence } from '../../lexicon/model/drafting/arguments';
import type { FrameSuggestions, SlotSuggestions } from '../../lexicon/model/suggesting/suggest';
import { printSlots } from '../../lexicon/entries/notation';
import { COUNT, type Reason } from '../../lexicon/model/suggesting/reason';
import { wellFormed } from '../../lexicon/entries/well-formed';
import type { PlacedAttestation } from '../../pipeline/attestations';
import { SlotChips } from '../components/SlotChips';
import { addFrame, addFrameWithExample, lexemeFor } from '../entry/actions';
import { formatCount } from '../format';
import { useCommands } from '../stores/commands';
import { useRunContext } from '../stores/corpus';
import type { Evidence } from './evidence';
import { useSuggestions } from './judgements';

interface Props {
  readonly frame: Frame;
  /** The occurrences with exactly this frame, the best example first. */
  readonly own: readonly PlacedAttestation[];
  readonly evidence: Evidence;
  readonly slots: ReadonlyMap<string, SlotEvidence> | undefined;
  /** The entry's frame that already explains it, such as `dát se 2`. */
  readonly explainedBy: string | undefined;
  readonly isSure: boolean;
  /** Asks for the sentences that a reason counts. */
  readonly onOpen: (reason: Reason) => void;
}

/** Ranked functors for the slots of an observed frame, with reasons, and the way into the entry. */
export function Suggestions(props: Props) {
  const suggestions = useSuggestions(props.evidence, props.frame);
  return suggestions ? (
    <Ready {...props} suggestions={suggestions} />
  ) : (
    <p className="suggestions muted">Weighing the sentences…</p>
  );
}

function Ready({
  frame,
  own,
  evidence,
  slots,
  explainedBy,
  isSure,
  onOpen,
  suggestions,
}: Props & { suggestions: FrameSuggestions }) {
  const run = useRunContext(evidence.summary);
  // By functor, so that a pick outlasts what the model learns meanwhile.
  const [picks, setPicks] = useState<readonly (string | undefined)[]>(() =>
    frame.map(() => undefined),
  );
  const [showsAll, setShowsAll] = useState(false);
  const chosen = suggestions.slots.map(
    ({ ranked }, i) => ranked.find(({ slot }) => slot.functor === picks[i]) ?? ranked[0],
  );
  const picked = wellFormed(
    chosen.flatMap((each) => each?.slot ?? []),
    suggestions.actor,
  );
  const example = own.find(hasSentence);
  function add() {
    const lexeme = lexemeFor(example?.verb ?? evidence.verb, suggestions.reflexive);
    const fields = { slots: picked, idiom: picked.some(({ functor }) => functor === 'DPHR') };
    if (example) addFrameWithExample(lexeme, fields, example, run);
    else addFrame(lexeme, fields);
  }
  useCommands([{ label: 'Add the observed frame to the entry', keys: 'a', run: add }]);

  return (
    <div className="suggestions" role="group" aria-label="Suggested functors">
      <div className="suggested-slots">
        {suggestions.slots.map(({ observed, ranked, instead }, i) => (
          <div key={i} className="suggestion">
            <SlotChips frame={[observed]} evidence={slots} />
            {ranked.length > 0 && (
              <Functors
                ranked={ranked}
                chosen={chosen[i]?.slot.functor}
                onPick={(functor) => setPicks(picks.with(i, functor))}
              />
            )}
            <p className="muted reasons">
              {(chosen[i]?.reasons ?? [instead!])
                .slice(0, showsAll ? undefined : FIRST_REASONS)
                .map((reason) => (
                  <Sentence key={reason.text} reason={reason} onOpen={onOpen} />
                ))}
            </p>
          </div>
        ))}
      </div>
      <div className="row">
        <span className={`grow clipped ${isSure ? 'success' : 'muted'}`}>
          {explainedBy
            ? `${isSure ? 'Explained by' : 'Perhaps'} ${explainedBy}`
            : frame.length > 0
              ? 'Ramec’s suggestion'
              : 'The verb with no slots'}
        </span>
        {chosen.some((each) => each && each.reasons.length > FIRST_REASONS) && (
          <button className="quiet" aria-pressed={showsAll} onClick={() => setShowsAll(!showsAll)}>
            All reasons
          </button>
        )}
        <button
          className={isSure || frame.length === 0 ? '' : 'primary'}
          title={`${printSlots(picked)}, with ${example ? 'its shortest' : 'no'} example (a)`}
          onClick={add}
        >
          <Plus /> Add to the entry
        </button>
      </div>
    </div>
  );
}

const FIRST_REASONS = 2;

interface FunctorsProps extends Pick<SlotSuggestions, 'ranked'> {
  readonly chosen: string | undefined;
  readonly onPick: (functor: string) => void;
}

function Functors({ ranked, chosen, onPick }: FunctorsProps) {
  return (
    <span className="row">
      {ranked.map(({ slot: { functor }, score }) => (
        <button
          key={functor}
          className="quiet"
          title={`${FUNCTORS.get(functor) ?? functor}: expected in ${Math.round(100 * score)} % of these sentences`}
          aria-pressed={functor === chosen}
          onClick={() => onPick(functor)}
        >
          {functor} <span className="muted">{Math.round(100 * score)}</span>
        </button>
      ))}
    </span>
  );
}

function Sentence({ reason, onOpen }: { reason: Reason; onOpen: Props['onOpen'] }) {
  const [before, after] = reason.text.split(COUNT);
  return (
    <>
      {before}
      {reason.count !== undefined && (
        <button className="count" title="Show these sentences" onClick={() => onOpen(reason)}>
          {formatCount(reason.count)}
        </button>
      )}
      {after}{' '}
    </>
  );
}
