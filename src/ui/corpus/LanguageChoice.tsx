import { useMemo, type ComponentProps } from 'react';
import { namedLanguages, UNKNOWN, writingOf } from '../../languages/writing';
import { Choice } from '../components/Choice';

interface Props extends Omit<ComponentProps<typeof Choice<string>>, 'options'> {
  /** The label of the empty value, where that can be chosen. */
  readonly otherwise?: string;
}

/** Its value is a code. One of three letters comes from a file's name or from a description. */
export function LanguageChoice({ otherwise, ...props }: Props) {
  const { value } = props;
  const options = useMemo(() => {
    const named = namedLanguages();
    if (value && value !== UNKNOWN) named.set(writingOf(value).name, value);
    return [...named]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([name, code]) => [code, name] as const);
  }, [value]);
  const first = otherwise ? [['', otherwise] as const] : [];
  return <Choice {...props} options={[...first, ...options, [UNKNOWN, 'another language']]} />;
}
