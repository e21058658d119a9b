import { useId, useState, type ComponentProps } from 'react';
import type { Objection } from '../../review/label-checks';

interface Props extends ComponentProps<'input'> {
  readonly label: string;
  readonly value: string;
  readonly completions?: (typed: string) => readonly string[];
  /** Given for a label, which has no spaces. One that is objected to waits until the user insists. */
  readonly objectionTo?: (text: string) => Objection | undefined;
  readonly onCommit: (text: string) => void;
}

const MAX_COMPLETIONS = 60;

/** Takes effect on Enter or on leaving, since half a tag or half a number is a wrong one. */
export function Field({ label, value, completions, objectionTo, onCommit, ...props }: Props) {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [objection, setObjection] = useState<Objection>();
  const text =
    typed
      ?.replace(/\s+/g, objectionTo ? '' : ' ')
      .trim()
      .normalize() ?? value;
  function commit(chosen: string) {
    if (chosen !== value) onCommit(chosen);
    setTyped(undefined);
    setObjection(undefined);
  }
  function finish() {
    const found = text === value ? undefined : objectionTo?.(text);
    if (found) setObjection(found);
    else commit(text);
  }
  const offered = completions?.(text).filter((each) =>
    each.toLowerCase().startsWith(typed === undefined ? '' : text.toLowerCase()),
  );
  return (
    <>
      <label className="field">
        <span className="clipped">{label}</span>
        <input
          {...props}
          spellCheck={false}
          autoComplete="off"
          list={offered && id}
          aria-invalid={objection && true}
          value={typed ?? value}
          onChange={({ target }) => {
            setTyped(target.value);
            setObjection(undefined);
          }}
          onKeyDown={({ key, currentTarget }) => {
            if (key !== 'Enter') return;
            if (text === value || !objectionTo?.(text)) currentTarget.blur();
            else finish();
          }}
          onBlur={finish}
        />
      </label>
      {offered && (
        <datalist id={id}>
          {offered.slice(0, MAX_COMPLETIONS).map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      )}
      {objection && (
        <p className="objection warning" role="alert">
          Not saved. {objection.message}{' '}
          {objection.meant && (
            <button onClick={() => commit(objection.meant!)}>
              Use <span className="clipped">{objection.meant}</span>
            </button>
          )}{' '}
          <button className="quiet" onClick={() => commit(text)}>
            Keep it
          </button>
        </p>
      )}
    </>
  );
}
