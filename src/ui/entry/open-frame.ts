import { create } from 'zustand';
import { currentPath, currentQuery, go, hrefWith } from '../location';
import { NO_HITS } from '../search/hit-choice';

interface OpenFrame {
  readonly id?: string | undefined;
  /** Its gloss waits to be typed. */
  readonly isNew?: boolean;
  /** Its sentences take the focus when they appear. */
  readonly isSorting?: boolean;
}

/** The frame that is open in the editor, and that examples are added to. */
export const useOpenFrame = create<OpenFrame>(() => ({}));

/** If a frame's sentences are listed, this one's take their place, so that the keys act on what is seen. */
export function openFrame(id: string | undefined, isNew = false): void {
  const isListed = currentQuery().sense !== undefined;
  useOpenFrame.setState({ id, isNew, isSorting: isListed && !isNew });
  if (isListed) go(hrefWith({ sense: id }), { replace: true });
}

/** On the Verbs screen its sentences are then listed beside it. With no id, the observed frames come back. */
export function showFrame(id: string | undefined, isSorting = true): void {
  useOpenFrame.setState({ id, isNew: false, isSorting });
  if (currentPath() !== '/verbs') return;
  const replace = id !== undefined && currentQuery().sense !== undefined;
  go(hrefWith({ ...NO_LIST, sense: id }), { replace });
}

/** Only for its gloss: the sorting goes on in the list that is shown. */
export function openForGloss(id: string): void {
  useOpenFrame.setState({ id, isNew: true, isSorting: false });
}

/** The parts of an address that put another list of sentences in place of an observed frame's. */
export const NO_LIST = { sense: undefined, fit: undefined, reference: undefined, ...NO_HITS };
