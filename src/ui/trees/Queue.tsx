import { Check, MessageSquare, Pencil, X } from 'lucide-react';
import { useState } from 'react';
import { frameFromKey } from '../../frames/frame';
import { VERDICTS } from '../../review/correction';
import type { Place } from '../../pipeline/attestations';
import type { Summary } from '../../storage/rows';
import type { QueueItem } from '../../workers/jobs/review-queue';
import { Choice } from '../components/Choice';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import type { Loaded } from '../components/useLoaded';
import { VirtualList } from '../components/VirtualList';
import { formatCount } from '../format';
import { describeOutcome } from '../glossary';
import { go, hrefWith, useQuery, type Query } from '../location';
import { describeHits, NO_HITS, useHitChoice } from '../search/hit-choice';
import { useWork } from '../stores/work';
import { CorrectionFiles } from './CorrectionFiles';
import { TabSwitch } from './TabSwitch';

interface Props {
  readonly summary: Summary;
  readonly queue: Loaded<readonly QueueItem[]>;
  readonly position: number;
  readonly onOpen: (place: Place, replace: boolean) => void;
}

const ICONS = { accepted: Check, corrected: Pencil, rejected: X, '': MessageSquare };

const narrow = (criteria: Query) =>
  go(hrefWith({ ...criteria, block: undefined, index: undefined, marked: undefined }));

export function Queue({
  summary,
  queue: { value: items = [], error, isLoading },
  position,
  onOpen,
}: Props) {
  const { verb, frame, ...query } = useQuery();
  const corrections = useWork((state) => state.corrections);
  const outcomes = [...summary.funnel]
    .filter(([, count]) => count > 0)
    .map(([id]) => [id, describeOutcome(id)] as const);
  const hits = useHitChoice();
  const choices = {
    file: [...new Set(summary.blocks.values())],
    outcome: outcomes,
    status: ['unreviewed', ...VERDICTS],
    doubt: [
      ['parsers', 'parsers disagree'],
      ['confidence', 'least confident first'],
      ['dictionary', 'against the dictionary'],
      ['rules', 'against the rules of UD'],
    ],
  } as const;
  return (
    <Pane
      title={
        <>
          Queue <span className="muted">{isLoading ? '…' : formatCount(items.length)}</span>
        </>
      }
      tools={<TabSwitch tab="review" />}
    >
      <div className="toolbar queue-criteria">
        <VerbField key={verb} verb={verb ?? ''} />
        {Object.entries(choices).map(([name, options]) => (
          <Choice<string>
            key={name}
            aria-label={`Queue by ${name}`}
            value={query[name] ?? ''}
            options={[['', `any ${name}`], ...options]}
            onChange={(value) => narrow({ [name]: value || undefined })}
          />
        ))}
        {verb && frame !== undefined && (
          <div className="row">
            <SlotChips frame={frameFromKey(frame)} />
            <IconButton icon={X} label="Any frame" onClick={() => narrow({ frame: undefined })} />
          </div>
        )}
        {hits && (
          <div className="row">
            <code className="grow clipped" title={describeHits(hits)}>
              {describeHits(hits)}
            </code>
            <IconButton icon={X} label="Not only these hits" onClick={() => narrow(NO_HITS)} />
          </div>
        )}
        {error && <p className="error">{error}</p>}
      </div>
      {items.length === 0 ? (
        <div className="body" />
      ) : (
        <VirtualList
          label="Queue"
          items={items}
          rowHeight={28}
          selected={position}
          onSelect={(item, by) => onOpen(item, by === 'key')}
        >
          {({ text, correctionId }) => {
            const verdict = corrections.get(correctionId)?.verdict;
            const Icon = verdict !== undefined && ICONS[verdict];
            return (
              <>
                <span className="grow clipped" dir="auto">
                  {text}
                </span>
                {Icon && (
                  <Icon
                    className={verdict === 'rejected' ? 'error' : 'success'}
                    role="img"
                    aria-label={verdict || 'commented'}
                  />
                )}
              </>
            );
          }}
        </VirtualList>
      )}
      <CorrectionFiles />
    </Pane>
  );
}

function VerbField({ verb }: { verb: string }) {
  const [typed, setTyped] = useState(verb);
  const commit = () => {
    if (typed.trim() !== verb)
      narrow({ verb: typed.trim().normalize() || undefined, frame: undefined });
  };
  return (
    <input
      aria-label="Queue by verb"
      placeholder="any verb"
      spellCheck={false}
      value={typed}
      onChange={({ target }) => setTyped(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      onBlur={commit}
    />
  );
}
