import { useRef, type ComponentProps } from 'react';

interface Props extends ComponentProps<'button'> {
  /** Takes every file in a folder. */
  readonly folder?: boolean;
  readonly multiple?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ folder, multiple = true, onFiles, ...props }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()} {...props} />
      <input
        ref={input}
        type="file"
        multiple={multiple}
        hidden
        {...(folder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Or choosing the same file again would not count as a change.
          target.value = '';
        }}
      />
    </>
  );
}
