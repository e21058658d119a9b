import { useEffect, type KeyboardEvent } from 'react';

const TEXT_FIELDS =
  'textarea, select, [contenteditable], input:not([type=radio], [type=checkbox], [type=range])';

export const isTextField = (element: Element | null): boolean =>
  Boolean(element?.closest(TEXT_FIELDS));

export function focusOn(element: Element | null): void {
  if (element instanceof HTMLElement) element.focus();
  if (element instanceof HTMLInputElement) element.select();
}

/** The list that the arrows last moved in, and that they should move in again after some typing. */
let lastList: HTMLElement | undefined;
addEventListener('focusin', ({ target }) => {
  const list = target instanceof Element && target.closest<HTMLElement>('[data-keeps-place]');
  if (list) lastList = list;
});

/** The focus goes back to that list, or else to the open frame, so that it is never nowhere. */
export function leaveField(field: HTMLElement): void {
  const card = field.closest('.frame-card')?.querySelector<HTMLElement>('.frame-summary');
  const back = lastList?.isConnected ? lastList : card;
  if (back && !field.closest('[role=dialog]')) back.focus({ preventScroll: true });
  else field.blur();
}

export function leaveOnEnter(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  // Or the same stroke would press what gets the focus.
  event.preventDefault();
  leaveField(event.currentTarget);
}

function catchFocus(): void {
  if (document.activeElement !== document.body || document.querySelector('[role=dialog]')) return;
  const any = document.querySelector<HTMLElement>('main [data-keeps-place]');
  (lastList?.isConnected ? lastList : any)?.focus({ preventScroll: true });
}

/** A closing dialog gets this long to hand the focus back by itself, in milliseconds. */
const HANDING_BACK = 100;

/** A key or a dialog may remove what had the focus. A list of the screen then takes it. */
export function useKeptFocus(): void {
  useEffect(() => {
    function onKeyUp({ key }: globalThis.KeyboardEvent) {
      if (key !== 'Tab') catchFocus();
    }
    const dialogs = new MutationObserver(() => setTimeout(catchFocus, HANDING_BACK));
    dialogs.observe(document.body, { childList: true });
    addEventListener('keyup', onKeyUp);
    return () => {
      dialogs.disconnect();
      removeEventListener('keyup', onKeyUp);
    };
  }, []);
}
