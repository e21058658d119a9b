import { EmptyState } from '../components/EmptyState';
import { NoCorpus } from '../components/NoCorpus';
import { Pane } from '../components/Pane';
import { href, useQuery } from '../location';
import { CellSentences } from '../reports/CellSentences';
import { Report } from '../reports/Report';
import { useCorpus } from '../stores/corpus';
import { useWork } from '../stores/work';
import { SECTIONS, VIEWS } from './views';
import './statistics.css';

export default function StatisticsScreen() {
  const summary = useCorpus((state) => state.summary);
  const revision = useWork((state) => state.revision);
  const query = useQuery();
  if (!summary?.blocks.size) return <NoCorpus title="Nothing to count yet" />;
  const view = VIEWS.find(({ id }) => id === query.view) ?? VIEWS[0]!;
  const { controls, ...report } = view.open({ query, summary, revision });
  return (
    <div className="screen statistics-screen">
      <Pane title="Statistics">
        <div className="link-list">
          {SECTIONS.map(([heading, views]) => [
            <h3 key={heading}>{heading}</h3>,
            views.map(({ id, title }) => (
              <a
                key={id}
                className="row"
                aria-current={id === view.id}
                href={href('/statistics', {
                  view: id,
                  corpus: query.corpus,
                  against: query.against,
                  source: query.source,
                })}
              >
                {title}
              </a>
            )),
          ])}
        </div>
      </Pane>
      <Pane title={view.title} tools={controls}>
        <p className="about muted">{view.about}</p>
        <Report key={view.id} name={view.title} summary={summary} {...report} />
      </Pane>
      {query.row === undefined ? (
        <EmptyState title="Pick a number">
          <p>Each one opens the sentences behind it.</p>
        </EmptyState>
      ) : (
        <CellSentences question={report.question} summary={summary} row={query.row} />
      )}
    </div>
  );
}
