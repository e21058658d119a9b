import { useLayoutEffect, useRef } from 'react';
import { create } from 'zustand';

export interface Command {
  readonly label: string;
  /** Such as `n`, `Shift+N` or `Ctrl+Z`, where Ctrl is also ⌘. Without, it is in the palette only. */
  readonly keys?: string;
  /** With it, the keys work only while this tells that the focus is on what the command acts on. */
  readonly hasFocus?: () => boolean;
  /** With the keys `DIGITS`: the highest number that can be typed. */
  readonly upTo?: number;
  /** Given that number. */
  readonly run: (number?: number) => void;
}

/** As a command's `keys`, a number that is typed. */
export const DIGITS = '1–9';

/** Each mounted component's commands, as of its latest render. */
const sources = new Set<{ current: readonly Command[] }>();

/** Offers the commands, by key and in the palette, for as long as the component is shown. */
export function useCommands(commands: readonly Command[]): void {
  const source = useRef(commands);
  // A plain effect runs after the paint, and a key in between would act on what has just gone.
  useLayoutEffect(() => {
    source.current = commands;
  });
  useLayoutEffect(() => {
    sources.add(source);
    return () => void sources.delete(source);
  }, []);
}

export function currentCommands(): Command[] {
  return [...sources].reverse().flatMap(({ current }) => current);
}

type View = 'palette' | 'keys' | undefined;

export const useCommandView = create<{ view: View }>(() => ({ view: undefined }));

export const showCommands = (view: View): void => useCommandView.setState({ view });
