import { useState, type ComponentProps } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: readonly string[];
  readonly onChange: (items: string[]) => void;
}

const itemsIn = (text: string) => text.split(',').flatMap((item) => item.trim().normalize() || []);

/** Items separated by commas. What is typed stays as typed for as long as it means the value. */
export function ListInput({ value, onChange, ...props }: Props) {
  const [typed, setTyped] = useState('');
  return (
    <input
      value={itemsIn(typed).join() === value.join() ? typed : value.join(', ')}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(itemsIn(target.value));
      }}
      spellCheck={false}
      {...props}
    />
  );
}
