import { useMemo, useState } from 'react';
import type { DictionaryFormatName } from '../../formats/dictionary/formats';
import type { Entry } from '../../lexicon/entries/entry';
import { sidePool } from '../../workers/pools';
import { Dialog } from '../components/Dialog';
import { Switch } from '../components/Switch';
import { useLoaded } from '../components/useLoaded';
import { download } from '../download';
import { plural } from '../format';
import { notifyFailure } from '../stores/notices';
import { savedWork, useWork } from '../stores/work';

interface Props {
  /** Offered first, beside the whole dictionary. */
  readonly part:
    | { readonly name: string; readonly label: string; readonly entries: readonly Entry[] }
    | undefined;
  readonly onClose: () => void;
}

const loadFormats = async () =>
  (await import('../../formats/dictionary/formats')).DICTIONARY_FORMATS;

export function ExportDialog({ part, onClose }: Props) {
  const { value: formats } = useLoaded(loadFormats, []);
  const [format, setFormat] = useState<DictionaryFormatName>('json');
  const [scope, setScope] = useState<'part' | 'all'>('part');
  const all = useWork((state) => state.entries);
  const { name, entries } = useMemo(
    () => (part && scope === 'part' ? part : { name: 'dictionary', entries: [...all.values()] }),
    [part, scope, all],
  );
  if (!formats) return null;
  const { extension, mediaType, losses } = formats[format];
  const lost = losses(entries);

  function save() {
    const ids = part && scope === 'part' ? entries.map(({ id }) => id) : undefined;
    savedWork()
      .then(() => sidePool.run('exportEntries', [format, ids]))
      .then(
        (text) => download(`${name}.${extension}`, text, mediaType),
        (error: unknown) => notifyFailure('The export', error),
      );
    onClose();
  }

  return (
    <Dialog title="Export" onClose={onClose}>
      {part && (
        <Switch
          label="What to export"
          value={scope}
          options={[
            ['part', part.label],
            ['all', 'The whole dictionary'],
          ]}
          onChange={setScope}
        />
      )}
      <Switch
        label="Format"
        value={format}
        options={Object.entries(formats).map(([key, { label }]) => [
          key as DictionaryFormatName,
          label,
        ])}
        onChange={setFormat}
      />
      <div className="export-losses" role="status">
        {lost.length === 0 ? (
          <p className="success">This format carries all that these entries have.</p>
        ) : (
          <>
            <p className="warning">This format cannot carry everything:</p>
            <ul className="bullets">
              {lost.map((loss) => (
                <li key={loss}>{loss}</li>
              ))}
            </ul>
          </>
        )}
      </div>
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button className="primary" disabled={entries.length === 0} onClick={save}>
          Export {plural(entries.length, 'entry', 'entries')}
        </button>
      </footer>
    </Dialog>
  );
}
