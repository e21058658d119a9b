import { Comments } from '../components/Comments';
import { useCommands } from '../stores/commands';
import { saveFrame, withStatus } from './actions';
import type { FrameProps } from './FrameFields';

const VERDICTS = {
  written: { label: 'Confirm', command: 'Confirm the draft', keys: 'c' },
  accepted: { label: 'Accept', command: 'Accept the frame, as its reviewer', keys: 'y' },
  returned: { label: 'Return', command: 'Return the frame to its author', keys: 'r' },
} as const;

export function Review({ entry, frame }: FrameProps) {
  const statuses =
    frame.status === 'draft' ? (['written'] as const) : (['accepted', 'returned'] as const);
  const verdicts = statuses.map((status) => ({
    ...VERDICTS[status],
    isGiven: status === frame.status,
    run: () =>
      saveFrame(
        entry,
        withStatus(frame, status),
        `${VERDICTS[status].label.toLowerCase()} a frame`,
      ),
  }));
  useCommands(verdicts.map(({ command, keys, run }) => ({ label: command, keys, run })));
  return (
    <Comments
      comments={frame.comments}
      onChange={(comments) => saveFrame(entry, { ...frame, comments }, 'comment on a frame')}
    >
      {verdicts.map(({ label, command, keys, isGiven, run }) => (
        <button
          key={label}
          className={frame.status === 'draft' ? 'primary' : ''}
          title={`${command} (${keys})`}
          disabled={isGiven}
          onClick={run}
        >
          {label}
        </button>
      ))}
    </Comments>
  );
}
