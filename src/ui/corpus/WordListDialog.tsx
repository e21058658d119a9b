import { useState } from 'react';
import { Dialog } from '../components/Dialog';

interface Props {
  readonly title: string;
  readonly builtIn: readonly string[];
  readonly words: readonly string[];
  readonly onSave: (words: string[]) => void;
  readonly onClose: () => void;
}

export function WordListDialog({ title, builtIn, words, onSave, onClose }: Props) {
  const [text, setText] = useState(words.join(' '));
  const save = () => {
    onSave([...new Set(text.normalize().match(/[^\s,]+/g))]);
    onClose();
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <label className="field">
        <span>Separated by spaces, commas or new lines</span>
        <textarea
          rows={10}
          value={text}
          spellCheck={false}
          autoFocus
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <footer>
        <button onClick={() => setText(builtIn.join(' '))}>Restore the built-in list</button>
        <button className="primary" onClick={save}>
          Save
        </button>
      </footer>
    </Dialog>
  );
}
