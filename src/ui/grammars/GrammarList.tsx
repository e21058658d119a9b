import { Plus } from 'lucide-react';
import { useState } from 'react';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { governmentOf, grammarOfParser, ruleLanguageOf } from '../../pipeline/parser-names';
import type { UserGrammar } from '../../storage/rows';
import { FileButton } from '../components/FileButton';
import { Pane } from '../components/Pane';
import { href, useQuery } from '../location';
import { usePreferences } from '../stores/preferences';
import { addGrammar, importGrammars } from './actions';
import { FormListDialog } from './FormListDialog';
import starter from './starter.ax?raw';

export function GrammarList({ own, selected }: { own: readonly UserGrammar[]; selected: string }) {
  const [isEditingForms, setIsEditingForms] = useState(false);
  const trees = usePreferences((state) => state.trees);
  const { sample } = useQuery();
  const builtIn = [...BUILT_IN_GRAMMARS.keys()];
  const roleOf = (name: string) =>
    [
      name === trees.filter && 'filter',
      [grammarOfParser(trees.parser), governmentOf(trees)].includes(name) && 'parser',
    ]
      .filter(Boolean)
      .join(', ');
  const links = (names: string[]) =>
    names
      .sort((a, b) => roleOf(b).length - roleOf(a).length || a.localeCompare(b, 'en'))
      .map((name) => (
        <a
          key={name}
          className="row"
          href={href('/grammars', { name, sample })}
          aria-current={name === selected}
        >
          <span className="grow clipped" title={name}>
            {name}
          </span>
          {roleOf(name) && <span className="muted">{roleOf(name)}</span>}
        </a>
      ));
  return (
    <Pane
      title="Grammars"
      tools={
        <button onClick={() => addGrammar('my-grammar', starter)}>
          <Plus /> New
        </button>
      }
    >
      <div className="link-list">
        <h3>Yours</h3>
        {own.length === 0 && (
          <p className="muted">None yet. New starts you with a working filter.</p>
        )}
        {links(own.map(({ name }) => name))}
        <h3>Built in</h3>
        {links(builtIn.filter((name) => ruleLanguageOf(name) !== 'ax'))}
        <h3>Built in, in AX</h3>
        {links(builtIn.filter((name) => ruleLanguageOf(name) === 'ax'))}
      </div>
      <footer className="row">
        <FileButton onFiles={(files) => void importGrammars(files)}>Import</FileButton>
        <button onClick={() => setIsEditingForms(true)}>Form list</button>
      </footer>
      {isEditingForms && <FormListDialog onClose={() => setIsEditingForms(false)} />}
    </Pane>
  );
}
