import { useLayoutEffect } from 'react';
import { useLoaded } from '../components/useLoaded';
import { isTextField, leaveField } from '../focus';
import { go, lastPlaceOn } from '../location';
import {
  currentCommands,
  DIGITS,
  showCommands,
  useCommands,
  useCommandView,
} from '../stores/commands';
import { endNumberUnless, typeDigit } from './numbers';

/** Loaded ahead of need, because what is typed after Ctrl+K must find the field there. */
const loadDialog = () => import('./CommandDialog');

function nameOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const isLetter = /^\p{L}$/u.test(key);
  const modifiers = [
    (ctrlKey || metaKey) && 'Ctrl+',
    altKey && 'Alt+',
    shiftKey && (isLetter || key.length > 1) && 'Shift+',
  ];
  const prefix = modifiers.filter(Boolean).join('');
  return (
    prefix + (isLetter ? key[prefix ? 'toUpperCase' : 'toLowerCase']() : key.replace(' ', 'Space'))
  );
}

/** Before the widgets see the key, or a list would take a letter for a search among its rows. */
function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const isCovered =
    useCommandView.getState().view ?? document.querySelector('[role=dialog], [role=menu]');
  if (event.isComposing || isCovered) return;
  endNumberUnless(event.key);
  const keys = nameOf(event);
  if (isTextField(target) && keys !== 'Ctrl+K') {
    if (keys === 'Escape' && !target.closest('.cm-editor')) leaveField(target);
    return;
  }
  // The arrows belong to a group of radio buttons or a slider that has the focus.
  if (event.key.startsWith('Arrow') && target.matches('input:focus-visible')) return;
  const command = currentCommands().find(
    (each) => each.keys === (/^\d$/.test(keys) ? DIGITS : keys) && (each.hasFocus?.() ?? true),
  );
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  if (command.keys === DIGITS) typeDigit(keys, command);
  else command.run();
}

export function Commands({ screens }: { screens: readonly { path: string; title: string }[] }) {
  const { view } = useCommandView();
  const CommandDialog = useLoaded(loadDialog, []).value?.default;
  useCommands([
    ...screens.map(({ path, title }) => ({
      label: `Go to ${title}`,
      run: () => go(lastPlaceOn(path)),
    })),
    { label: 'Find a command or a verb', keys: 'Ctrl+K', run: () => showCommands('palette') },
    { label: 'List the keys', keys: '?', run: () => showCommands('keys') },
  ]);
  useLayoutEffect(() => {
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
  return view && CommandDialog && <CommandDialog view={view} />;
}
