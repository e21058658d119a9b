import { useMemo } from 'react';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { EmptyState } from '../components/EmptyState';
import { useQuery } from '../location';
import { usePreferences } from '../stores/preferences';
import { useWork } from '../stores/work';
import { GrammarList } from './GrammarList';
import { Workbench } from './Workbench';
import './grammars.css';

export default function GrammarsScreen() {
  const filter = usePreferences(({ trees }) => trees.filter || DEFAULT_LANGUAGE.filter);
  const { name = filter } = useQuery();
  const grammars = useWork((state) => state.grammars);
  const own = useMemo(() => [...grammars.values()], [grammars]);
  const grammar = own.find((each) => each.name === name);
  const source = grammar?.source ?? BUILT_IN_GRAMMARS.get(name);
  return (
    <div className="screen grammars-screen">
      <GrammarList own={own} selected={name} />
      {source === undefined ? (
        <EmptyState title={`There is no grammar ${name}`}>
          <p>Pick one from the list, or start a new one.</p>
        </EmptyState>
      ) : (
        <Workbench key={grammar?.id ?? name} name={name} source={source} own={grammar} />
      )}
    </div>
  );
}
