import { useMemo, useState } from 'react';
import { bytesOf } from '../../formats/files/bytes';
import { readText } from '../../formats/files/text';
import { DEFAULT_LANGUAGE, DESCRIPTIONS } from '../../languages/registry';
import { readDescription } from '../../languages/ud/description';
import advice from '../../languages/ud/starter.language?raw';
import type { CorpusFile } from '../../storage/rows';
import { Dialog } from '../components/Dialog';
import { FileButton } from '../components/FileButton';
import { download } from '../download';
import { updateResults } from '../stores/activity';
import { notifyFailure } from '../stores/notices';
import { setPreferences, useLanguage, usePreferences } from '../stores/preferences';
import { chooseLanguage } from './choose-language';

const SHOWN_FAULTS = 4;

interface Props {
  readonly files: readonly CorpusFile[];
  readonly onClose: () => void;
}

export default function DescriptionDialog({ files, onClose }: Props) {
  const { code, name } = useLanguage();
  const choice = usePreferences(({ language }) => language);
  const builtIn =
    DESCRIPTIONS.get(code) ?? `language = ${code}\n${choice?.habits ?? ''}\n${advice}`;
  const [text, setText] = useState(choice?.description ?? builtIn);
  const { description, faults } = useMemo(() => readDescription(text), [text]);
  const isOfDefault = description.language === DEFAULT_LANGUAGE.code;

  function save() {
    const own = { description: text === builtIn ? undefined : text };
    if ((description.language ?? code) === code) {
      setPreferences({ language: { ...choice, code, ...own } });
      updateResults();
    } else chooseLanguage(description.language!, files, own);
    onClose();
  }
  function open([file]: readonly File[]) {
    if (file)
      readText(bytesOf(file)).then(setText, (error: unknown) => notifyFailure(file.name, error));
  }
  return (
    <Dialog wide title={`Describe ${name}`} onClose={onClose}>
      <label className="field">
        <span>
          How its headwords are spelt, and what its adpositions usually mean. Drafts start from
          this, and then learn from you.
        </span>
        <textarea
          className="description"
          rows={17}
          value={text}
          spellCheck={false}
          autoFocus
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <div role="alert" className="error">
        {faults.slice(0, SHOWN_FAULTS).map(({ line, cause }) => (
          <p key={line}>
            Line {line}: {cause}
          </p>
        ))}
        {isOfDefault && <p>{DEFAULT_LANGUAGE.name} is built in, and takes no description.</p>}
      </div>
      <footer>
        <FileButton onFiles={open}>Import</FileButton>
        <button onClick={() => download(`${code}.language`, text)}>Export</button>
        <button onClick={() => setText(builtIn)}>Restore the built-in text</button>
        <button className="primary" disabled={faults.length > 0 || isOfDefault} onClick={save}>
          Save
        </button>
      </footer>
    </Dialog>
  );
}
