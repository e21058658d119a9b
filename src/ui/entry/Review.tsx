import type { ValencyFrame } from '../../lexicon/entries/entry';
import type { Lexeme, Unit } from '../../lexicon/entries/lexeme';
import { changeUnit } from '../../lexicon/editing/unit-operations';
import { Comments } from '../components/Comments';
import { useCommands } from '../stores/commands';
import { saveLexeme, withStatus } from './actions';

const VERDICTS = {
  written: { label: 'Confirm', command: 'Confirm the frame, ready for review', keys: 'c' },
  accepted: { label: 'Accept', command: 'Accept the frame, as its reviewer', keys: 'y' },
  returned: { label: 'Return', command: 'Return the frame to its author', keys: 'r' },
} as const;
type Verdict = keyof typeof VERDICTS;

/** Accept and Return keep their places, lest a double click give both. Keys work on drafts too. */
const BUTTONS: Record<ValencyFrame['status'], Verdict[]> = {
  draft: ['written'],
  written: ['accepted', 'returned'],
  returned: ['written', 'accepted', 'returned'],
  accepted: ['accepted', 'returned'],
};

export function Review({ lexeme, unit: { id, frame } }: { lexeme: Lexeme; unit: Unit }) {
  const give = (verdict: Verdict) => () =>
    saveLexeme(
      changeUnit(lexeme, id, (each) => withStatus(each, verdict)),
      `${VERDICTS[verdict].label.toLowerCase()} a frame`,
    );
  // A slip of the finger on `c` must not take an acceptance back.
  const offered = (Object.keys(VERDICTS) as Verdict[]).filter(
    (verdict) => verdict !== 'written' || frame.status !== 'accepted',
  );
  useCommands(
    offered.map((verdict) => {
      const { command, keys } = VERDICTS[verdict];
      return { label: command, keys, run: give(verdict) };
    }),
  );
  return (
    <Comments
      comments={frame.comments}
      onChange={(comments) =>
        saveLexeme(
          changeUnit(lexeme, id, (each) => ({ ...each, comments })),
          'comment on a frame',
          true,
        )
      }
    >
      {BUTTONS[frame.status].map((verdict) => (
        <button
          key={verdict}
          className={frame.status === 'draft' ? 'primary' : ''}
          title={`${VERDICTS[verdict].command} (${VERDICTS[verdict].keys})`}
          disabled={verdict === frame.status}
          onClick={give(verdict)}
        >
          {VERDICTS[verdict].label}
        </button>
      ))}
    </Comments>
  );
}
