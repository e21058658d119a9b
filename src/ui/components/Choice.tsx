import type { ComponentProps } from 'react';

interface Props<T> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  readonly value: T;
  /** Each a value, or a value with its label. */
  readonly options: readonly (T | readonly [T, string])[];
  readonly onChange: (value: T) => void;
}

/** A value that is not among the options is still shown, rather than silently changed. */
export function Choice<T extends string>({ value, options, onChange, ...props }: Props<T>) {
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  if (!pairs.some(([each]) => each === value)) pairs.push([value, value]);
  return (
    <select value={value} onChange={(event) => onChange(event.target.value as T)} {...props}>
      {pairs.map(([each, label]) => (
        <option key={each} value={each}>
          {label || '–'}
        </option>
      ))}
    </select>
  );
}
