import { useMemo, useState } from 'react';
import type { ImportOptions } from '../../formats/corpus/corpus-file';
import { previewInput } from '../../workers/import-file';
import type { CorpusInput, FoundInputs } from '../../formats/corpus/inputs';
import { viewPool } from '../../workers/pools';
import { Choice } from '../components/Choice';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/useLoaded';
import { plural } from '../format';
import { PlainTextOffer } from '../gather/PlainTextOffer';
import { importInputs } from '../stores/activity';
import { useCorpus } from '../stores/corpus';
import { closeOffer } from '../stores/offered';
import { setPreferences, usePreferences } from '../stores/preferences';
import { currentRecipe } from '../stores/recipe';
import { HangingWork } from './HangingWork';
import { InputPreview } from './InputPreview';
import { TablePreview } from './TablePreview';

const MAX_NOTES = 20;

async function previewOf(input: CorpusInput, options: ImportOptions = {}) {
  return input.isTable
    ? viewPool.run('previewTable', [input])
    : previewInput(input, options, currentRecipe());
}

/** How each file would be read, with the chance to say otherwise, before anything is stored. */
export default function PreviewDialog({ inputs, notes }: FoundInputs) {
  const [shown, setShown] = useState(0);
  const chosenBefore = usePreferences(({ chosenColumns }) => chosenColumns);
  /** The shapes of the files whose columns the user has changed, by their places in `inputs`. */
  const [shapes] = useState(() => new Map<number, string>());
  // Only what the user has changed: a detected setting that is passed back would forbid all others.
  const [options, setOptions] = useState<readonly ImportOptions[]>(() =>
    inputs.map(() => ({ chosenBefore })),
  );
  const [input, own] = [inputs[shown], options[shown]];
  const { value: preview, error } = useLoaded(
    async () => input && previewOf(input, own),
    [input, own],
  );
  const files = useCorpus((state) => state.files);
  const namesakes = useMemo(
    () => files.filter(({ name }) => inputs.some((each) => each.name === name)),
    [files, inputs],
  );
  const [replaces, setReplaces] = useState(true);
  function start() {
    // Of two new files with one name, the second must not replace the first.
    const isFirst = (i: number) => inputs.findIndex(({ name }) => name === inputs[i]!.name) === i;
    importInputs(
      inputs.map((each, i) => [
        each,
        { ...options[i]!, replaces: replaces && isFirst(i) && namesakes.length > 0 },
      ]),
    );
    const chosen = { ...chosenBefore };
    for (const [i, shape] of shapes) {
      const { columns = [] } = options[i]!;
      if (columns.join(',') === shape) Reflect.deleteProperty(chosen, shape);
      else if (columns.includes('form')) chosen[shape] = columns;
    }
    if (shapes.size > 0) setPreferences({ chosenColumns: chosen });
    closeOffer();
  }
  return (
    <Dialog
      wide
      fillsLater
      title={
        inputs.length === 1 ? `Import ${input!.name}` : `Import ${plural(inputs.length, 'file')}`
      }
      onClose={closeOffer}
    >
      {notes.slice(0, MAX_NOTES).map(({ name, outcome, cause }) => (
        <p key={name} className={outcome === 'ignored' ? 'muted' : 'error'}>
          {name}: {cause}
        </p>
      ))}
      {notes.length > MAX_NOTES && (
        <p className="muted">And {notes.length - MAX_NOTES} more like these.</p>
      )}
      {inputs.length > 1 && (
        <div className="row">
          <Choice
            className="grow"
            aria-label="File to preview"
            value={String(shown)}
            options={inputs.map(({ name }, i) => [String(i), name] as const)}
            onChange={(i) => setShown(Number(i))}
          />
          <button
            disabled={Object.keys(own!).length === 1}
            onClick={() => setOptions(inputs.map(() => own!))}
          >
            Use these changes for all
          </button>
        </div>
      )}
      {namesakes.length > 0 && (
        <label className="row">
          <input
            type="checkbox"
            checked={replaces}
            onChange={({ target }) => setReplaces(target.checked)}
          />
          Replace{' '}
          {namesakes.length === 1
            ? `the ${namesakes[0]!.name} that is`
            : `the ${namesakes.length} files of the same names that are`}{' '}
          in the corpus
        </label>
      )}
      {namesakes.length > 0 && replaces && <HangingWork files={namesakes} />}
      {error && <p className="error">{error}</p>}
      {input && preview && 'tableRows' in preview && (
        <TablePreview name={input.name} {...preview} />
      )}
      {input && preview && 'sentences' in preview && (
        <InputPreview
          name={input.name}
          preview={preview}
          options={own!}
          onChange={(changed) => {
            if (changed.columns && preview.shape) shapes.set(shown, preview.shape);
            setOptions(options.with(shown, { ...own, ...changed }));
          }}
        />
      )}
      <footer>
        {input && preview?.failure && (
          <PlainTextOffer input={input} cause={preview.failure.cause} />
        )}
        <button onClick={closeOffer}>Cancel</button>
        <button
          className="primary"
          autoFocus
          disabled={!input || (inputs.length === 1 && preview?.failure !== undefined)}
          onClick={start}
        >
          Import
        </button>
      </footer>
    </Dialog>
  );
}
