import { Copy } from 'lucide-react';
import { useState } from 'react';
import { extensionOf, ruleLanguageOf } from '../../pipeline/parser-names';
import type { TreeSettings } from '../../pipeline/settings';
import type { UserGrammar } from '../../storage/rows';
import { sidePool, viewPool } from '../../workers/pools';
import { ActionMenu, type MenuAction } from '../components/ActionMenu';
import { Confirm } from '../components/Confirm';
import { Dialog } from '../components/Dialog';
import { download } from '../download';
import { useQuery } from '../location';
import { changePipeline } from '../stores/activity';
import {
  addGrammar,
  addGrammarOnceMade,
  deleteGrammar,
  isNameTaken,
  nameOfCopy,
  renameGrammar,
} from './actions';
import { TrainButton } from './Training';

interface Props {
  readonly name: string;
  readonly source: string;
  readonly own: UserGrammar | undefined;
  readonly canInduce: boolean;
}

function usesOf(name: string): MenuAction[] {
  const setting = (label: string, settings: Partial<TreeSettings>) => ({
    label,
    run: () => changePipeline(settings),
  });
  if (ruleLanguageOf(name) === 'government')
    return [setting('After the parser', { government: name })];
  const filters = [
    setting('As the filter of all sentences', { filter: name, filterScope: 'all' }),
    setting('As the filter before parsing', { filter: name, filterScope: 'parsed' }),
  ];
  return [
    ...(ruleLanguageOf(name) === 'ax' ? filters : []),
    setting('As the parser', { parser: name }),
  ];
}

export function GrammarTools({ name, source, own, canInduce }: Props) {
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const close = () => setDialog(undefined);
  const shortName = name.replace(/.*\//, '');
  const extension = extensionOf(name);
  const { sample } = useQuery();
  const copy = () => addGrammar(nameOfCopy(name, own), source, { sample });
  const start = {
    label: 'Start a new one in this language',
    run: () => addGrammarOnceMade(`my-grammar${extension}`, viewPool.run('starterLike', [name])),
  };
  const induce = {
    label: 'Induce one from the corpus’s trees',
    run: () => addGrammarOnceMade(`induced${extension}`, sidePool.run('induceGrammar', [name])),
  };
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
      {ruleLanguageOf(name) === 'statistical' && <TrainButton name={name} source={source} />}
      <ActionMenu label="Use" actions={usesOf(name)} />
      <ActionMenu
        label="File"
        actions={[
          {
            label: `Export as ${extension || '.ax'}`,
            run: () => download(shortName + (extension ? '' : '.ax'), source),
          },
          ...(extension ? [start] : []),
          ...(canInduce ? [induce] : []),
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
          {ruleLanguageOf(name) === 'statistical' && (
            <p>A trained model that it names stays. You can delete that in the project’s dialog.</p>
          )}
        </Confirm>
      )}
    </>
  );
}

function RenameDialog({ grammar, onClose }: { grammar: UserGrammar; onClose: () => void }) {
  const [typed, setTyped] = useState(grammar.name);
  // The extension tells the language, so it stays.
  const extension = extensionOf(grammar.name);
  const name = typed.trim() + (typed.trim().endsWith(extension) ? '' : extension);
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
        <button
          className="primary"
          disabled={!typed.trim() || isTaken || extensionOf(name) !== extension}
        >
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
