import { Download } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import { CRITERIA, isCriterion } from '../../statistics/concordance';
import { filterOfSearch } from '../../statistics/search';
import type { Summary } from '../../storage/rows';
import type { Found, Search } from '../../workers/jobs/search-corpus';
import { questionPool } from '../../workers/pool';
import { Choice } from '../components/Choice';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { useLoaded } from '../components/useLoaded';
import { download } from '../download';
import { plural } from '../format';
import { addGrammar } from '../grammars/actions';
import { go, href, hrefWith, useQuery } from '../location';
import { NO_CELL } from '../reports/cells';
import { DataTable } from '../reports/DataTable';
import { TableNote } from '../reports/TableNote';
import { useRunContext } from '../stores/corpus';
import { notifyFailure } from '../stores/notices';
import { useUserLibrary } from '../stores/recipe';
import { Concordance } from './Concordance';
import './search.css';

const criterion = (name: string | undefined) => (isCriterion(name) ? name : undefined);

export default function SearchResults({ summary, query }: { summary: Summary; query: string }) {
  const { sort, group, row: only } = useQuery();
  const library = useUserLibrary();
  const run = useRunContext(summary);
  const [progress, setProgress] = useState(0);
  const { value, error } = useLoaded(
    useCallback(
      async (signal: AbortSignal) => {
        const search = {
          query,
          library,
          run,
          sort: criterion(sort),
          group: criterion(group),
          only,
        };
        return {
          search,
          ...(await questionPool.run('searchCorpus', [search, setProgress], signal)),
        };
      },
      [query, library, run, sort, group, only],
    ),
  );
  if (error) {
    return (
      <EmptyState title={error}>
        <p>A search with brackets is read as a pattern of AX. The Grammars screen has examples.</p>
      </EmptyState>
    );
  }
  if (!value) {
    return (
      <EmptyState title="Searching…">
        <progress value={progress} aria-label="Searching" />
        <a className="button" href={href('/corpus')}>
          Cancel
        </a>
      </EmptyState>
    );
  }

  const { search, hits, sentences, groups } = value;
  const options = (verb: string, none: string) =>
    [
      ['', none],
      ...Object.keys(CRITERIA).map((name) => [name, `${verb} by ${name}`] as const),
    ] as const;
  return (
    <div className={`screen search-results-screen ${search.group ? 'grouped' : ''}`}>
      {search.group && <Groups search={search} groups={groups} />}
      <Pane
        title={
          <>
            {plural(hits, 'hit')}{' '}
            <span className="muted clipped">in {plural(sentences, 'sentence')}</span>
          </>
        }
        tools={
          <>
            <Choice<string>
              aria-label="Sort"
              value={sort ?? ''}
              options={options('sort', 'in corpus order')}
              onChange={(name) => go(hrefWith({ sort: name || undefined }))}
            />
            <Choice<string>
              aria-label="Group"
              value={group ?? ''}
              options={options('group', 'not grouped')}
              onChange={(name) => go(hrefWith({ group: name || undefined, ...NO_CELL }))}
            />
          </>
        }
      >
        <TableNote>Of a frame table, only the example sentences are searched.</TableNote>
        {hits === 0 ? (
          <EmptyState title="Nothing found" />
        ) : (
          <Concordance key={[sort, group, only].join()} search={search} hits={hits} />
        )}
        <footer className="row">
          <span className="grow" />
          <button
            title="A grammar that keeps the sentences with a hit"
            onClick={() => addGrammar('search', filterOfSearch(query))}
          >
            Save as a filter
          </button>
          <button onClick={() => exportLines(search)}>
            <Download /> CSV
          </button>
        </footer>
      </Pane>
    </div>
  );
}

function exportLines(search: Search): void {
  questionPool.run('exportConcordance', [search]).then(
    (csv) => download('concordance.csv', csv, 'text/csv'),
    (error: unknown) => notifyFailure('The export', error),
  );
}

function Groups({ search: { group, only }, groups }: { search: Search; groups: Found['groups'] }) {
  const table = useMemo(
    () => ({
      columns: [
        { title: `By ${group}`, kind: 'text' },
        { title: 'Hits', kind: 'count' },
      ] as const,
      rows: groups.map(([value, hits]) => [{ value }, { value: hits, behind: true }]),
    }),
    [group, groups],
  );
  return (
    <Pane
      title="Groups"
      tools={
        only !== undefined && (
          <a className="button quiet" href={hrefWith({ row: undefined })}>
            All hits
          </a>
        )
      }
    >
      <DataTable name="Groups" table={table} />
    </Pane>
  );
}
