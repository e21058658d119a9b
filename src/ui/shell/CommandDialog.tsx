import { useState } from 'react';
import { Autocomplete, Input, Menu, MenuItem, TextField } from 'react-aria-components';
import { Dialog } from '../components/Dialog';
import { folded } from '../format';
import { go, href } from '../location';
import { lemmaSought } from '../verbs/lemma-sought';
import { currentCommands, showCommands, type Command } from '../stores/commands';
import { useCorpus } from '../stores/corpus';

const MAX_VERBS = 8;
const close = () => showCommands(undefined);

export default function CommandDialog({ view }: { view: 'palette' | 'keys' }) {
  return view === 'palette' ? <Palette /> : <KeyList />;
}

function KeyList() {
  return (
    <Dialog title="Keys on this screen" onClose={close}>
      <dl className="key-list">
        {currentCommands().map(
          ({ label, keys }) =>
            keys && (
              <div key={label}>
                <dt>
                  <kbd>{keys}</kbd>
                </dt>
                <dd>{label}</dd>
              </div>
            ),
        )}
      </dl>
      <p className="muted">
        Arrows move in lists and unfold trees. Esc leaves a text field, so that these keys work.
      </p>
    </Dialog>
  );
}

function Palette() {
  const [search, setSearch] = useState('');
  const verbs = useCorpus(({ summary }) => summary?.verbs);
  const words = folded(search).split(' ').filter(Boolean);
  const lemma = folded(lemmaSought(search));
  const found: Command[] = [
    ...currentCommands().filter(
      ({ label, hasFocus }) => !hasFocus && words.every((word) => folded(label).includes(word)),
    ),
    ...(lemma ? (verbs ?? []) : [])
      .filter(({ verb }) => folded(verb).startsWith(lemma))
      .slice(0, MAX_VERBS)
      .map(({ verb }) => ({ label: `Open ${verb}`, run: () => go(href('/verbs', { verb })) })),
  ];
  return (
    <Dialog title="Commands" onClose={close}>
      <Autocomplete inputValue={search} onInputChange={setSearch}>
        <TextField className="stack" aria-label="Command or verb" autoFocus>
          <Input placeholder="Type a command or a verb" />
        </TextField>
        <Menu
          className="menu search-results"
          aria-label="Commands"
          renderEmptyState={() => 'Nothing matches.'}
        >
          {found.map(({ label, keys, run }) => (
            <MenuItem
              key={label}
              id={label}
              textValue={label}
              onAction={() => {
                close();
                // After the dialog has given the focus back, since a command may move it.
                requestAnimationFrame(() => requestAnimationFrame(() => run()));
              }}
            >
              {label} {keys && <kbd>{keys}</kbd>}
            </MenuItem>
          ))}
        </Menu>
      </Autocomplete>
    </Dialog>
  );
}
