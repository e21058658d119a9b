import { useId } from 'react';

interface Props<T> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly (readonly [value: T, label: string, hint?: string])[];
  readonly onChange: (value: T) => void;
}

/** A few exclusive views, side by side. */
export function Switch<T extends string>({ label, value, options, onChange }: Props<T>) {
  const name = useId();
  return (
    <div className="switch" role="radiogroup" aria-label={label}>
      {options.map(([each, text, hint]) => (
        <label key={each} title={hint}>
          <input
            type="radio"
            name={name}
            checked={each === value}
            onChange={() => onChange(each)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}
