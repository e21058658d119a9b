import { Plus } from 'lucide-react';
import { Fragment, useState } from 'react';
import {
  ATTRIBUTES,
  itemsOf,
  type Attributes,
  type ValencyFrame,
} from '../../lexicon/entries/entry';
import { COUNT } from '../../lexicon/model/suggesting/reason';
import { Term } from '../components/Term';
import { leaveOnEnter } from '../focus';
import { formatCount } from '../format';
import { useCommands } from '../stores/commands';
import { useUnitStudy } from '../verbs/judgements';
import { useSorted } from './sorted';

interface Props {
  readonly frame: ValencyFrame;
  readonly onChange: (attributes: Attributes, isTyping?: boolean) => void;
}

/** VALLEX's attributes of a unit. Until one is edited, only those that are filled in or suggested show. */
export function AttributeRows({ frame, onChange }: Props) {
  const { evidence, places } = useSorted();
  const study = useUnitStudy(evidence, places, frame);
  const suggested = (study?.attributes ?? []).filter(
    ({ attribute, item }) => !itemsOf(frame[attribute]).includes(item),
  );
  const [showsAll, setShowsAll] = useState(false);
  function take(taken: typeof suggested) {
    const values = taken.map(({ attribute }) => {
      const added = taken.filter((each) => each.attribute === attribute).map(({ item }) => item);
      return [attribute, [frame[attribute] ?? [], added].flat().join(', ')];
    });
    onChange(Object.fromEntries(values) as Attributes);
  }
  useCommands(
    suggested.length > 0
      ? [{ label: 'Take the suggested attributes', keys: 'Shift+A', run: () => take(suggested) }]
      : [],
  );
  return (
    <>
      <div className="attribute-rows">
        {ATTRIBUTES.filter((name) => showsAll || frame[name]).map((name) => (
          <Fragment key={name}>
            <Term of={name} />
            <input
              aria-label={name}
              value={frame[name] ?? ''}
              spellCheck={false}
              onChange={({ target }) => {
                // Emptied, the field would go from under the cursor.
                if (!target.value) setShowsAll(true);
                onChange({ [name]: target.value || undefined }, true);
              }}
              onKeyDown={leaveOnEnter}
            />
          </Fragment>
        ))}
      </div>
      <div className="row wrapping small">
        <button className="quiet" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fewer attributes' : 'All attributes'}
        </button>
        {suggested.map((each) => (
          <button
            key={`${each.attribute} ${each.item}`}
            className="suggested"
            title={`Suggested. ${each.reason.text.replace(COUNT, formatCount(each.reason.count ?? 0))}`}
            onClick={() => take([each])}
          >
            <Plus /> {each.attribute}: {each.item}
            {each.reason.count && <span className="muted">{formatCount(each.reason.count)}×</span>}
          </button>
        ))}
      </div>
    </>
  );
}
