import { useRef, useState } from 'react';
import { formatTime } from '../format';
import { focusOn, useCommands } from '../stores/commands';
import { saveFrame, withComment, withStatus } from './actions';
import type { FrameProps } from './FrameFields';

const VERDICTS = {
  written: { label: 'Confirm', command: 'Confirm the draft', keys: 'c' },
  accepted: { label: 'Accept', command: 'Accept the frame, as its reviewer', keys: 'y' },
  returned: { label: 'Return', command: 'Return the frame to its author', keys: 'r' },
} as const;

export function Review({ entry, frame }: FrameProps) {
  const [text, setText] = useState('');
  const input = useRef<HTMLInputElement>(null);
  function postComment() {
    if (text.trim()) saveFrame(entry, withComment(frame, text.trim()), 'comment on a frame');
    setText('');
  }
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
  useCommands([
    ...verdicts.map(({ command, keys, run }) => ({ label: command, keys, run })),
    { label: 'Comment on the frame', keys: 't', run: () => focusOn(input.current) },
  ]);
  return (
    <div className="stack review">
      {frame.comments.map(({ id, author, time, text }) => (
        <p key={id}>
          <span className="muted">{[author, formatTime(time)].filter(Boolean).join(', ')}:</span>{' '}
          {text}
        </p>
      ))}
      <div className="row">
        <input
          ref={input}
          className="grow"
          aria-label="Comment"
          placeholder="Comment"
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
          onBlur={postComment}
        />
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
      </div>
    </div>
  );
}
