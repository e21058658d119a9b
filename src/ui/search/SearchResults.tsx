import { Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Summary } from '../../storage/rows';
import type { Found, SortedSearch } from '../../workers/jobs/search-corpus';
import { questionPool } from '../../workers/pools';
import { Choice } from '../components/Choice';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { download } from '../download';
import { formatCount, plural } from '../format';
import { addGrammar } from '../grammars/actions';
import { go, href, hrefWith, useQuery } from '../location';
import { NO_CELL } from '../reports/cells';
import { DataTable } from '../reports/DataTable';
import { TableNote } from '../reports/TableNote';
import { useRunContext } from '../stores/corpus';
import { notifyFailure } from '../stores/notices';
import { useUserLibrary } from '../stores/recipe';
import { Concordance } from './Concordance';
import { queryOfHits } from './hit-choice';
import { useSearch } from './useSearch';
import { VerbsDialog } from './VerbsDialog';
import './search.css';

export default function SearchResults({ summary, query }: { summary: Summary; query: string }) {
  const { sort, group, row: only } = useQuery();
  const library = useUserLibrary();
  const run = useRunContext(summary);
  const version = summary.corrections;
  const { search, found, error, isLoading } = useSearch(
    useMemo(
      () => ({ query, library, run, version, sort, group, only }),
      [query, library, run, version, sort, group, only],
    ),
  );
  if (error) {
    return (
      <EmptyState title={error}>
        <Examples />
      </EmptyState>
    );
  }
  if (!search || !found || (isLoading && found.hits === 0)) {
    return (
      <EmptyState title="Searching…">
        <Progress share={found?.progress ?? 0} />
      </EmptyState>
    );
  }

  const { hits, sentences, groups, criteria, withoutTree, isCut } = found;
  const options = (verb: string, none: string) =>
    [['', none], ...criteria.map((name) => [name, `${verb} by ${name}`] as const)] as const;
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
          found.progress < 1 ? (
            <Progress share={found.progress} />
          ) : (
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
          )
        }
      >
        <TableNote>Of a frame table, only the example sentences are searched.</TableNote>
        {withoutTree > 0 && (
          <p className="search-note warning">
            This query needs a tree, which {formatCount(withoutTree)} of the sentences lack. To
            parse and search them too, switch the filter off.
          </p>
        )}
        {isCut && <p className="search-note warning">The search stopped at this many hits.</p>}
        {hits === 0 ? (
          <EmptyState title="Nothing found">
            <Examples />
          </EmptyState>
        ) : (
          <Concordance
            key={[search.sort, search.group, search.only].join()}
            search={search}
            found={found}
          />
        )}
        {found.progress === 1 && <Uses search={search} found={found} />}
      </Pane>
    </div>
  );
}

function Progress({ share }: { share: number }) {
  return (
    <>
      <progress value={share} aria-label="Searching" />
      <a className="button" href={href('/corpus')}>
        Cancel
      </a>
    </>
  );
}

const EXAMPLES = [
  ['dát pozor', 'Words or lemmas in a row, or the id of a sentence.'],
  [
    '[lemma="dát"] []{0,3} [Case="Dat"]',
    'CQL, as in KonText. To it, abych is the words aby and bych.',
  ],
  ['pattern { V -[obj]-> O; O [Case=Gen] }', 'A pattern in the tree, as in Grew-match.'],
  ['[lemma-"dát"] .? @dat', 'A pattern of AX.'],
] as const;

function Examples() {
  return (
    <dl className="search-examples">
      {EXAMPLES.map(([search, meaning]) => (
        <div key={search}>
          <dt>
            <a href={href('/corpus', { search })}>
              <code>{search}</code>
            </a>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

function Uses({ search, found: { hits, filter } }: { search: SortedSearch; found: Found }) {
  const [isAssigning, setIsAssigning] = useState(false);
  return (
    <footer className="row">
      <button disabled={hits === 0} onClick={() => go(href('/trees', queryOfHits(search)))}>
        Review the trees
      </button>
      <button disabled={hits === 0} onClick={() => setIsAssigning(true)}>
        Assign to a frame
      </button>
      <span className="grow" />
      {filter && (
        <button
          title="A grammar that keeps the sentences with a hit"
          onClick={() => addGrammar('search', filter)}
        >
          Save as a filter
        </button>
      )}
      <button onClick={() => exportLines(search)}>
        <Download /> CSV
      </button>
      {isAssigning && <VerbsDialog search={search} onClose={() => setIsAssigning(false)} />}
    </footer>
  );
}

function exportLines(search: SortedSearch): void {
  questionPool.run('exportConcordance', [search]).then(
    (csv) => download('concordance.csv', csv, 'text/csv'),
    (error: unknown) => notifyFailure('The export', error),
  );
}

function Groups({
  search: { group, only },
  groups,
}: {
  search: SortedSearch;
  groups: Found['groups'];
}) {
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
