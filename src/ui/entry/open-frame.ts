import { create } from 'zustand';
import { currentPath, currentQuery, go, hrefWith } from '../location';

interface OpenFrame {
  readonly id?: string | undefined;
  /** Its gloss waits to be typed. */
  readonly isNew?: boolean;
  /** Its sentences take the focus when they appear. */
  readonly isSorting?: boolean;
}

/** The frame that is open in the editor, and that examples are added to. */
export const useOpenFrame = create<OpenFrame>(() => ({}));

export function openFrame(id: string | undefined, isNew = false): void {
  useOpenFrame.setState({ id, isNew, isSorting: false });
}

/** On the Verbs screen its sentences are then listed beside it. With no id, the observed frames come back. */
export function showFrame(id: string | undefined, isSorting = true): void {
  useOpenFrame.setState({ id, isNew: false, isSorting });
  if (currentPath() !== '/verbs') return;
  const replace = id !== undefined && currentQuery().sense !== undefined;
  go(hrefWith({ ...NO_LIST, sense: id }), { replace });
}

/** The parts of an address that put another list of sentences in place of an observed frame's. */
export const NO_LIST = { sense: undefined, fit: undefined, reference: undefined };
