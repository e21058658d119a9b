import { useState, type ComponentProps } from 'react';
import { parseList, printList } from '../../lexicon/entries/notation';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: readonly string[];
  readonly onChange: (items: string[]) => void;
}

/** Items separated by commas. What is typed stays as typed for as long as it means the value. */
export function ListInput({ value, onChange, ...props }: Props) {
  const [typed, setTyped] = useState('');
  const printed = printList(value);
  return (
    <input
      value={printList(parseList(typed)) === printed ? typed : printed}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(parseList(target.value));
      }}
      spellCheck={false}
      {...props}
    />
  );
}
