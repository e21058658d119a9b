import { Copy } from 'lucide-react';
import { useState } from 'react';
import type { UserGrammar } from '../../storage/work';
import { ActionMenu } from '../components/ActionMenu';
import { Confirm } from '../components/Confirm';
import { Dialog } from '../components/Dialog';
import { download } from '../download';
import { changePipeline } from '../stores/activity';
import { addGrammar, deleteGrammar, isNameTaken, renameGrammar } from './actions';

interface Props {
  readonly name: string;
  readonly source: string;
  readonly own: UserGrammar | undefined;
}

export function GrammarTools({ name, source, own }: Props) {
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const close = () => setDialog(undefined);
  const shortName = name.replace(/.*\//, '');
  const copy = () => addGrammar(own ? name : `my-${shortName}`, source);
  const ownActions = [
    { label: 'Make a copy', run: copy },
    { label: 'Rename…', run: () => setDialog('rename') },
    { label: 'Delete…', run: () => setDialog('delete') },
  ];
  return (
    <>
      {!own && (
        <button onClick={copy}>
          <Copy /> Copy and change
        </button>
      )}
      <ActionMenu
        label="Use"
        actions={[
          {
            label: 'As the filter of all sentences',
            run: () => changePipeline({ filter: name, filterScope: 'all' }),
          },
          {
            label: 'As the filter before parsing',
            run: () => changePipeline({ filter: name, filterScope: 'parsed' }),
          },
          { label: 'As the parser', run: () => changePipeline({ parser: name }) },
        ]}
      />
      <ActionMenu
        label="File"
        actions={[
          { label: 'Export as .ax', run: () => download(`${shortName}.ax`, source) },
          ...(own ? ownActions : []),
        ]}
      />
      {own && dialog === 'rename' && <RenameDialog grammar={own} onClose={close} />}
      {own && dialog === 'delete' && (
        <Confirm
          title={`Delete ${name}?`}
          action="Delete"
          onConfirm={() => deleteGrammar(own)}
          onClose={close}
        >
          <p>Export it first if you may want it again.</p>
        </Confirm>
      )}
    </>
  );
}

function RenameDialog({ grammar, onClose }: { grammar: UserGrammar; onClose: () => void }) {
  const [typed, setTyped] = useState(grammar.name);
  const name = typed.trim();
  const isTaken = name !== grammar.name && isNameTaken(name);
  return (
    <Dialog title={`Rename ${grammar.name}`} onClose={onClose}>
      <form
        className="row"
        action={() => {
          renameGrammar(grammar, name);
          onClose();
        }}
      >
        <input
          className="grow"
          aria-label="Name"
          value={typed}
          autoFocus
          onChange={(e) => setTyped(e.target.value)}
        />
        <button className="primary" disabled={!name || isTaken}>
          Rename
        </button>
      </form>
      <p className={isTaken ? 'error' : 'muted'}>
        {isTaken
          ? 'That name is taken.'
          : 'A grammar that uses this one must be given the new name.'}
      </p>
    </Dialog>
  );
}
