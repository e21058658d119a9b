import { lazy, Suspense, useEffect } from 'react';
import { go, lastPlaceOn } from '../location';
import { currentCommands, showCommands, useCommands, useCommandView } from '../stores/commands';

const CommandDialog = lazy(() => import('./CommandDialog'));

const TEXT_FIELDS =
  'textarea, select, [contenteditable], input:not([type=radio], [type=checkbox], [type=range])';

function nameOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const isLetter = /^\p{L}$/u.test(key);
  const modifiers = [
    (ctrlKey || metaKey) && 'Ctrl+',
    altKey && 'Alt+',
    shiftKey && isLetter && 'Shift+',
  ];
  const prefix = modifiers.filter(Boolean).join('');
  return prefix + (isLetter ? key[prefix ? 'toUpperCase' : 'toLowerCase']() : key);
}

/** Before the widgets see the key, or a list would take a letter for a search among its rows. */
function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.isComposing || document.querySelector('[role=dialog], [role=menu]')) return;
  const keys = nameOf(event);
  if (target.closest(TEXT_FIELDS) && keys !== 'Ctrl+K') {
    if (keys === 'Escape' && !target.closest('.cm-editor')) target.blur();
    return;
  }
  const command = currentCommands().find((each) => each.keys === keys);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command.run();
}

export function Commands({ screens }: { screens: readonly { path: string; title: string }[] }) {
  const { view } = useCommandView();
  useCommands([
    ...screens.map(({ path, title }) => ({
      label: `Go to ${title}`,
      run: () => go(lastPlaceOn(path)),
    })),
    { label: 'Find a command or a verb', keys: 'Ctrl+K', run: () => showCommands('palette') },
    { label: 'List the keys', keys: '?', run: () => showCommands('keys') },
  ]);
  useEffect(() => {
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
  return <Suspense>{view && <CommandDialog view={view} />}</Suspense>;
}
