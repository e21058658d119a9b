import type { ReactNode } from 'react';
import type { Question } from '../../workers/jobs/answer-question';
import { Pane } from '../components/Pane';
import { Switch } from '../components/Switch';
import { go, hrefWith, useQuery, type Query } from '../location';
import { NO_CELL } from '../reports/cells';
import { CellSentences } from '../reports/CellSentences';
import { Report } from '../reports/Report';
import { Expansion } from '../verbs/Expansion';
import type { HierarchyView } from '../verbs/hierarchy-view';
import { Comparison, sidesOf } from './Comparison';
import { HierarchyPicture } from './HierarchyPicture';
import './explore.css';

interface Props extends HierarchyView {
  /** Those of the selected frame, which stand until a number is chosen. */
  readonly examples: ReactNode;
}

const TABS = [
  ['picture', 'Picture', 'The hierarchy, with each frame drawn once'],
  ['stops', 'Stops', 'The frames where expansion by (n, p) stops, with their counts'],
  ['fillers', 'Fillers', 'The words that typically fill each slot'],
  ['compare', 'Compare', 'With another verb, another corpus or the passive'],
  ['similar', 'Similar', 'Verbs with similar frames; each opens the comparison'],
] as const;

function questionOf(view: HierarchyView, query: Query): Question | undefined {
  const { verb, voice, ignored, n, p } = view;
  const passive = voice === 'passive';
  switch (query.explore) {
    case 'stops':
      return { report: 'typicalFrames', verb, passive, ignored, n, p };
    case 'fillers':
      return { report: 'fillers', verb, passive };
    case 'compare':
      return {
        report: 'contrast',
        sides: sidesOf(view, query),
        by: query.by === 'slot' ? 'slot' : 'frame',
        ignored,
      };
    case 'similar':
      return { report: 'similarVerbs', verb, passive, ignored };
    default:
      return undefined;
  }
}

/** What linguists ask of one verb's frames, and the sentences behind the answer. */
export default function ExplorePanes({ examples, ...view }: Props) {
  const query = useQuery();
  const { verb, voice, evidence, ignored } = view;
  const [tab, title, about] = TABS.find(([id]) => id === query.explore) ?? TABS[0];
  const question = questionOf(view, query);
  return (
    <>
      <Pane
        title="Explore"
        tools={
          <Switch
            label="Question"
            value={tab}
            options={TABS}
            onChange={(explore) => go(hrefWith({ explore, ...NO_CELL }))}
          />
        }
      >
        {(tab === 'picture' || tab === 'stops') && (
          <div className="toolbar">
            <Expansion {...view} />
          </div>
        )}
        {(tab === 'fillers' || tab === 'similar') && <p className="about muted">{about}.</p>}
        {tab === 'compare' && <Comparison {...view} />}
        {question ? (
          <Report
            key={tab}
            name={`${title}: ${verb}`}
            question={question}
            summary={evidence.summary}
            hrefOfVerb={(other) =>
              hrefWith({ explore: 'compare', other, otherVoice: voice, ...NO_CELL })
            }
          />
        ) : (
          <HierarchyPicture key={[verb, voice, view.direction, ...ignored].join()} {...view} />
        )}
      </Pane>
      {question && query.row !== undefined ? (
        <CellSentences question={question} summary={evidence.summary} row={query.row} />
      ) : (
        examples
      )}
    </>
  );
}
