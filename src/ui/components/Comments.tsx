import { useRef, useState, type ReactNode } from 'react';
import { newId, type ReviewComment } from '../../lexicon/entries/entry';
import { formatTime } from '../format';
import { focusOn, leaveOnEnter } from '../focus';
import { useCommands } from '../stores/commands';
import { usePreferences } from '../stores/preferences';

interface Props {
  readonly comments: readonly ReviewComment[];
  /** Called at each keystroke. */
  readonly onChange: (comments: ReviewComment[]) => void;
  /** Buttons under the field. */
  readonly children?: ReactNode;
}

function newComment(): ReviewComment {
  return { id: newId('c'), author: usePreferences.getState().author, time: Date.now(), text: '' };
}

/** A comment is saved as it is typed, and joins the others when the field is left. */
export function Comments({ comments, onChange, children }: Props) {
  const [typed, setTyped] = useState<ReviewComment>();
  const input = useRef<HTMLInputElement>(null);
  useCommands([{ label: 'Comment', keys: 't', run: () => focusOn(input.current) }]);
  const others = comments.filter(({ id }) => id !== typed?.id);
  function type(text: string) {
    const comment = { ...(typed ?? newComment()), text };
    setTyped(comment);
    onChange(text.trim() ? [...others, { ...comment, text: text.trim() }] : others);
  }
  return (
    <div className="stack divided comments">
      {others.map(({ id, author, time, text }) => (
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
          value={typed?.text ?? ''}
          onChange={({ target }) => type(target.value)}
          onKeyDown={leaveOnEnter}
          onBlur={() => setTyped(undefined)}
        />
        {children}
      </div>
    </div>
  );
}
