import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { onDemand } from '../components/onDemand';
import { useQuery } from '../location';
import { useActivity } from '../stores/activity';
import { useCorpus } from '../stores/corpus';
import { useWork } from '../stores/work';
import { AddButtons } from './AddButtons';
import { FileList } from './FileList';
import { PipelineSettings } from './PipelineSettings';
import { Welcome } from './Welcome';
import './corpus.css';

const Outcomes = onDemand(() => import('./Outcomes'));
const LooseWork = onDemand(() => import('./LooseWork'));
const SearchBox = onDemand(() => import('../search/SearchBox'));
const SearchResults = onDemand(() => import('../search/SearchResults'));

export function CorpusScreen() {
  const { files, summary } = useCorpus();
  const isWorking = useActivity(({ activity }) => activity !== undefined);
  const hasWork = useWork(({ entries, corrections }) => entries.size + corrections.size > 0);
  const { search } = useQuery();
  if (files.length === 0) return <Welcome isWorking={isWorking} />;
  return (
    <div className="screen corpus-screen">
      <Pane title="Files" tools={<AddButtons />}>
        <div className="body">
          <FileList files={files} />
          {summary && hasWork && !isWorking && <LooseWork summary={summary} />}
          <PipelineSettings files={files} />
        </div>
      </Pane>
      {summary && summary.blocks.size > 0 ? (
        <div className="pane searchable">
          <div className="search-place">
            <SearchBox summary={summary} />
          </div>
          {search ? (
            <SearchResults key={search} summary={summary} query={search} />
          ) : (
            <Outcomes summary={summary} />
          )}
        </div>
      ) : (
        <EmptyState title={isWorking ? 'Filtering, parsing and counting…' : 'No frames yet'}>
          {!isWorking && <p>The files are stored. Press Update above to find their frames.</p>}
        </EmptyState>
      )}
    </div>
  );
}
