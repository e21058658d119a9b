import { useState } from 'react';
import { readFormList } from '../../formats/form-list';
import type { InputError } from '../../formats/problem';
import { Dialog } from '../components/Dialog';
import { setPreferences, usePreferences } from '../stores/preferences';

export function FormListDialog({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState(usePreferences((state) => state.forms));
  const [error, setError] = useState<string>();
  function save() {
    // The Tab key leaves a text box, so spaces have to do for tabs.
    const forms = text
      .normalize()
      .replace(/^[^\t\n]+$/gm, (line) => line.trim().replace(/ +/g, '\t'));
    try {
      readFormList(forms);
      setPreferences({ forms });
      onClose();
    } catch (thrown) {
      const { line = 1, message } = thrown as InputError;
      setError(`Line ${line}: ${message}`);
    }
  }
  return (
    <Dialog title="Your form list" onClose={onClose}>
      <label className="field">
        <span>Forms for `backticks`, an analysis a line: form, lemma and Prague tag</span>
        <textarea
          className="code"
          rows={12}
          value={text}
          placeholder="psa pes NNMS4-----A----"
          spellCheck={false}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button className="primary" onClick={save}>
          Save
        </button>
      </footer>
    </Dialog>
  );
}
