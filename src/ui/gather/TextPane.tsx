import { X } from 'lucide-react';
import { FileButton } from '../components/FileButton';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { plural } from '../format';
import { useDroppedFiles } from '../shell/useDroppedFiles';
import { addDraft, addPicked } from './add-text';
import { StepStatus } from './StepStatus';
import { useGathering } from './store';
import { WikiSearch } from './WikiSearch';

/** `forms` are those to search for. */
export function TextPane({ forms }: { forms: readonly string[] }) {
  const draft = useGathering((state) => state.draft);
  const texts = useGathering((state) => state.texts);
  const isBusy = useGathering(({ running }) => running.text !== undefined);
  const isOver = useDroppedFiles(addPicked, { takesOver: true });
  return (
    <Pane title="Text">
      <div className="body stack gather-text">
        <label className="field">
          <span>Paste plain text or HTML, or drop files</span>
          <textarea
            rows={6}
            lang="cs"
            spellCheck={false}
            readOnly={isBusy}
            value={draft}
            onChange={({ target }) => useGathering.setState({ draft: target.value })}
          />
        </label>
        <div className="row">
          <button disabled={isBusy || !draft.trim()} onClick={() => void addDraft()}>
            Add the text
          </button>
          <FileButton disabled={isBusy} onFiles={addPicked}>
            Add files
          </FileButton>
        </div>
        <WikiSearch forms={forms} />
        <StepStatus step="text" />
        {texts.length > 0 && (
          <ul className="divided" aria-label="Sources">
            {texts.map((text, i) => (
              <li key={i} className="row">
                <span className="grow clipped" title={text.title}>
                  {text.title}
                </span>
                <span className="muted number">{plural(text.sentences.length, 'sentence')}</span>
                <IconButton
                  icon={X}
                  label={`Remove ${text.title}`}
                  onClick={() => useGathering.setState({ texts: texts.toSpliced(i, 1) })}
                />
              </li>
            ))}
          </ul>
        )}
      </div>
      {isOver && <div className="drop-target">Drop to add as text</div>}
    </Pane>
  );
}
