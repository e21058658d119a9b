import { Pencil, Plus, Trash2 } from 'lucide-react';
import { Fragment, useState } from 'react';
import { headwordOf, keyOfEntry } from '../../lexicon/entries/entry';
import type { Lexeme } from '../../lexicon/entries/lexeme';
import { warningsOfLexeme } from '../../lexicon/editing/warnings';
import { IconButton } from '../components/IconButton';
import { href } from '../location';
import { useEntriesOf } from '../stores/entries';
import { useLanguage } from '../stores/preferences';
import { addFrame, deleteLexeme } from './actions';
import { FrameCard } from './FrameCard';
import { HeadwordFields } from './HeadwordFields';
import { Partners } from './Partners';
import { useSorted } from './sorted';

interface Props {
  readonly lexeme: Lexeme;
  readonly isFirst: boolean;
}

export function EntryEditor({ lexeme, isFirst }: Props) {
  const { entries, units } = lexeme;
  const { coverage } = useSorted();
  const warnings = warningsOfLexeme(lexeme, useLanguage());
  const [isEditing, setIsEditing] = useState(false);
  const headwords = entries.map(headwordOf);
  const title = headwords.join(', ');
  const family = useEntriesOf(entries[0]!.lemma);
  const hasTwin = entries.some((entry) =>
    family.some((other) => other.id !== entry.id && keyOfEntry(other) === keyOfEntry(entry)),
  );
  const partners = new Set(entries.flatMap((entry) => entry.partners));
  const about = [
    entries.length === 1 && entries[0]!.aspect,
    ...[...partners].filter((name) => !headwords.includes(name)),
  ];
  return (
    <article className="stack" aria-label={`Entry ${title}`}>
      <header className="row">
        <h3 className="headword">
          {entries.map((entry, i) => (
            <Fragment key={entry.id}>
              {i > 0 && ', '}
              <a href={href('/verbs', { verb: entry.lemma })}>{headwordOf(entry)}</a>
              {entry.homograph > 0 && <sub>{entry.homograph}</sub>}
              {entries.length > 1 && <sup className="muted">{entry.aspect}</sup>}
            </Fragment>
          ))}
        </h3>
        <span className="grow clipped muted">{about.filter(Boolean).join(' · ')}</span>
        <IconButton
          icon={Pencil}
          label={`Edit the headword ${title}`}
          aria-expanded={isEditing}
          onClick={() => setIsEditing(!isEditing)}
        />
        <IconButton
          icon={Trash2}
          label={`Delete the entry ${title}`}
          onClick={() => deleteLexeme(lexeme)}
        />
      </header>
      {hasTwin && (
        <p className="warning">Another entry has this headword. Give one a homograph number.</p>
      )}
      {isEditing
        ? entries.map((entry) => <HeadwordFields key={entry.id} lexeme={lexeme} entry={entry} />)
        : [...new Set(entries.flatMap(({ notes }) => notes || []))].map((notes) => (
            <p key={notes} className="muted entry-notes">
              {notes}
            </p>
          ))}
      <Partners lexeme={lexeme} isFirst={isFirst} isEditing={isEditing} />
      {units.map((unit, i) => (
        <FrameCard
          key={unit.id}
          lexeme={lexeme}
          unit={unit}
          number={i + 1}
          warnings={warnings.filter((each) => each.frame === unit.id).map(({ message }) => message)}
          explains={coverage && (coverage.byFrame.get(unit.id) ?? 0)}
        />
      ))}
      <div className="row">
        <button className="quiet" title="Add a blank frame (f)" onClick={() => addFrame(lexeme)}>
          <Plus /> Frame
        </button>
      </div>
    </article>
  );
}
