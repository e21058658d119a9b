import { useState } from 'react';
import { useCommands } from '../stores/commands';
import { useCorpus } from '../stores/corpus';
import { DraftDialog } from './DraftDialog';
import { ExportDialog } from './ExportDialog';
import { ImportDialog } from './ImportDialog';
import { entriesIn, type Row } from './rows';

export function DictionaryTools({
  shown,
  isFiltered,
}: {
  shown: readonly Row[];
  isFiltered: boolean;
}) {
  const [dialog, setDialog] = useState<'draft' | 'import' | 'export'>();
  const close = () => setDialog(undefined);
  const verbs = useCorpus(({ summary }) => summary?.verbs);
  useCommands([
    { label: 'Draft every verb', run: () => setDialog('draft') },
    { label: 'Import a dictionary', run: () => setDialog('import') },
    { label: 'Export the dictionary', run: () => setDialog('export') },
  ]);
  return (
    <>
      <button disabled={!verbs?.length} onClick={() => setDialog('draft')}>
        Draft every verb
      </button>
      <button onClick={() => setDialog('import')}>Import</button>
      <button disabled={shown.length === 0} onClick={() => setDialog('export')}>
        Export all
      </button>
      {dialog === 'draft' && <DraftDialog verbs={verbs ?? []} onClose={close} />}
      {dialog === 'import' && <ImportDialog onClose={close} />}
      {dialog === 'export' && (
        <ExportDialog
          part={
            isFiltered
              ? { name: 'selection', label: 'The filtered entries', entries: entriesIn(shown) }
              : undefined
          }
          onClose={close}
        />
      )}
    </>
  );
}
