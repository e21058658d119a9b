import { Download, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { languageOf } from '../../languages/registry';
import { deleteModel, listModels } from '../../storage/models';
import { languageOfTagger } from '../../storage/taggers';
import { Confirm } from '../components/Confirm';
import { IconButton } from '../components/IconButton';
import { useLoaded } from '../components/useLoaded';
import { download } from '../download';
import { notifyFailure } from '../stores/notices';
import { saveWork } from '../stores/work';

function purposeOf(name: string, grammars: readonly string[]): string {
  const language = languageOfTagger(name);
  if (language) return `a tagger for ${languageOf(language).name}`;
  return grammars.length > 0 ? `used by ${grammars.join(', ')}` : 'not used';
}

/** A model outlives its grammars, since the trees that it was trained on may be gone. */
export function Models() {
  const [doomed, setDoomed] = useState<string>();
  const [deletion, setDeletion] = useState<Promise<void>>();
  const { value: models = [] } = useLoaded(
    () => Promise.all([saveWork(), deletion]).then(listModels),
    [deletion],
  );
  if (models.length === 0) return null;
  const remove = (name: string) =>
    setDeletion(deleteModel(name).catch((error: unknown) => notifyFailure(name, error)));
  return (
    <section className="stack divided">
      <h3>Trained models</h3>
      <ul>
        {models.map(({ name, text, grammars }) => (
          <li key={name} className="row">
            <code>{name}</code>
            <span className="grow clipped muted" title={grammars.join(', ')}>
              {purposeOf(name, grammars)}
            </span>
            <span className="number muted">{(text.length / 1e6).toFixed(1)} MB</span>
            <IconButton
              icon={Download}
              label={`Download ${name}`}
              onClick={() =>
                download(
                  `${name}.${languageOfTagger(name) ? 'tagger' : 'model'}`,
                  text,
                  'application/octet-stream',
                )
              }
            />
            <IconButton
              icon={Trash2}
              label={`Delete ${name}`}
              disabled={grammars.length > 0}
              onClick={() => setDoomed(name)}
            />
          </li>
        ))}
      </ul>
      {doomed && (
        <Confirm
          title={`Delete the model ${doomed}?`}
          action="Delete for good"
          onConfirm={() => remove(doomed)}
          onClose={() => setDoomed(undefined)}
        >
          <p>
            No grammar names it. Only a backup, or training again on the same trees, can bring it
            back.
          </p>
        </Confirm>
      )}
    </section>
  );
}
