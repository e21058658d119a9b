import { keyOfFrame } from '../../frames/frame';
import type { Coverage } from '../../lexicon/model/matching/coverage';
import { Bar } from '../components/Bar';
import { Term } from '../components/Term';
import { formatCount, plural } from '../format';
import { go, href, useQuery } from '../location';
import { useCommands } from '../stores/commands';
import { notify } from '../stores/notices';
import { useOpenFrame } from './open-frame';

/** How much of the verb's evidence its entries explain, and the way to the rest. */
export function Meter({ lemma, coverage }: { lemma: string; coverage: Coverage }) {
  const { sure, doubtful, unexplained, errors, observed } = coverage;
  const whole = sure + doubtful + unexplained;
  const { frame: current, fit: shown } = useQuery();
  function openNext() {
    const keys = [...observed.values()]
      .filter((each) => each.unexplained > 0)
      .sort((a, b) => b.unexplained - a.unexplained || a.frame.length - b.frame.length)
      .map(({ frame }) => keyOfFrame(frame));
    // Pressed again on a frame that stays unexplained, it moves on to the next.
    const frame = keys[(keys.findIndex((key) => key === current) + 1) % keys.length];
    if (frame === undefined) notify('info', 'No occurrence is unexplained.');
    else go(href('/verbs', { verb: lemma, frame }));
  }
  function toggle(fit: string) {
    useOpenFrame.setState({ isSorting: true });
    go(href('/verbs', { verb: lemma, fit: shown === fit ? undefined : fit }));
  }
  useCommands([
    { label: 'Go to the most frequent unexplained frame', keys: 'n', run: openNext },
    { label: 'List the unexplained sentences', keys: 'Shift+N', run: () => toggle('unexplained') },
    { label: 'List the doubtful sentences', keys: 'Shift+D', run: () => toggle('doubtful') },
  ]);
  return (
    <div className="toolbar meter">
      <Bar first={sure} second={doubtful} whole={whole} />
      <span
        className="grow"
        role="status"
        title={`${formatCount(sure)} of ${plural(whole, 'active occurrence')}, not counting ${formatCount(errors)} marked as errors`}
      >
        <strong>{Math.floor((100 * sure) / (whole || 1))} %</strong> <Term of="sure" />
      </span>
      <button
        className="quiet"
        disabled={doubtful === 0}
        aria-pressed={shown === 'doubtful'}
        title="Show the sentences that may belong to another frame, or that fit theirs only in part"
        onClick={() => toggle('doubtful')}
      >
        {formatCount(doubtful)} doubtful
      </button>
      <button
        className="quiet"
        disabled={unexplained === 0}
        aria-pressed={shown === 'unexplained'}
        title="Show the sentences that no frame accounts for"
        onClick={() => toggle('unexplained')}
      >
        {formatCount(unexplained)} unexplained
      </button>
    </div>
  );
}
