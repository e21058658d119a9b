import { useRef, useState, type ReactNode } from 'react';
import { newId, type ReviewComment } from '../../lexicon/entry';
import { formatTime } from '../format';
import { focusOn, useCommands } from '../stores/commands';
import { usePreferences } from '../stores/preferences';

interface Props {
  readonly comments: readonly ReviewComment[];
  readonly onChange: (comments: ReviewComment[]) => void;
  /** Buttons under the field. */
  readonly children?: ReactNode;
}

/** Leaving the field posts the comment, so nothing that is typed is lost. */
export function Comments({ comments, onChange, children }: Props) {
  const [typed, setTyped] = useState('');
  const input = useRef<HTMLInputElement>(null);
  useCommands([{ label: 'Comment', keys: 't', run: () => focusOn(input.current) }]);
  function post() {
    const { author } = usePreferences.getState();
    const text = typed.trim();
    if (text) onChange([...comments, { id: newId('c'), author, time: Date.now(), text }]);
    setTyped('');
  }
  return (
    <div className="stack divided comments">
      {comments.map(({ id, author, time, text }) => (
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
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
          onBlur={post}
        />
        {children}
      </div>
    </div>
  );
}
