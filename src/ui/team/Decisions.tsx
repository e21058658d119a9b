import { useState } from 'react';
import { headwordOf } from '../../lexicon/entries/entry';
import { printNotation } from '../../lexicon/entries/notation';
import type { Described } from '../../sharing/describe-conflict';
import type { Comparison } from '../../workers/jobs/team';
import { AgreementLine } from '../components/AgreementLine';
import { Confirm } from '../components/Confirm';
import { Differing } from '../components/Differing';
import { EmptyState } from '../components/EmptyState';
import { formatCount, plural } from '../format';
import { setPreferences, usePreferences } from '../stores/preferences';
import { useTeam } from '../stores/team';
import { settle } from './rounds';

const PAGE = 50;

/** The conflicts that wait for a person, and the verbs that wait for a reviewer. */
export function Decisions() {
  const { conflicts = [], comparisons = [] } = useTeam(({ news }) => news) ?? {};
  if (conflicts.length + comparisons.length === 0) {
    return (
      <EmptyState title="Nothing to decide">
        <p>When two people change the same thing, both versions wait here.</p>
      </EmptyState>
    );
  }
  return (
    <div className="body stack">
      {conflicts.slice(0, PAGE).map((conflict) => (
        <Conflict key={conflict.id} {...conflict} />
      ))}
      {conflicts.length > PAGE && (
        <p className="muted">{formatCount(conflicts.length - PAGE)} more conflicts follow these.</p>
      )}
      {comparisons.map((each) => (
        <Waiting key={each.lemma} {...each} />
      ))}
    </div>
  );
}

function Conflict({ id, place, detail, sides, canKeepBoth }: Described) {
  return (
    <section className="decision stack" aria-label={place}>
      <div className="row">
        <h3 className="grow">
          {place} <span className="muted">{detail}</span>
        </h3>
        {canKeepBoth && <button onClick={() => void settle(id, 'both')}>Keep both</button>}
      </div>
      <div className="sides">
        {sides.map(({ text, by }, i) => (
          <div key={i} className="stack">
            <p className="side" tabIndex={0}>
              <Differing text={text} other={sides[1 - i]!.text} />
            </p>
            <button onClick={() => void settle(id, i === 0 ? 'mine' : 'theirs')}>
              Keep {by ? `${by}’s` : 'this'}
            </button>
          </div>
        ))}
      </div>
    </section>
  );
}

function Waiting({ lemma, attempts, agreement }: Comparison) {
  const { author, allotments } = usePreferences();
  const [isOpen, setIsOpen] = useState(false);
  const isOwn = attempts.some(({ person }) => person === author.trim());
  const texts = attempts.map(({ entries }) =>
    entries
      .flatMap((entry) =>
        entry.frames.map(
          (frame, i) => `${headwordOf(entry)} ${i + 1}  ${printNotation(frame)}  ${frame.gloss}`,
        ),
      )
      .join('\n'),
  );
  const compare = () =>
    setPreferences({
      allotments: allotments.map((each) => (each.id === lemma ? { ...each, agreement } : each)),
    });
  return (
    <section className="decision row" aria-label={lemma}>
      <p className="grow">
        <b>{lemma}</b>:{' '}
        {attempts
          .map(
            ({ person, entries }) =>
              `${person} has ${plural(entries.flatMap(({ frames }) => frames).length, 'frame')}`,
          )
          .join(', and ')}
        .
      </p>
      <button
        disabled={!agreement || isOwn}
        title={isOwn ? 'Someone else compares your work' : undefined}
        onClick={() => setIsOpen(true)}
      >
        Compare
      </button>
      {isOpen && agreement && (
        <Confirm
          wide
          title={`Compare ${lemma}`}
          action="Merge the two"
          onConfirm={compare}
          onClose={() => setIsOpen(false)}
        >
          <AgreementLine agreement={agreement} />
          <div className="sides">
            {attempts.map(({ person }, i) => (
              <div key={person}>
                <h3>{person}</h3>
                <p className="side" tabIndex={0}>
                  <Differing text={texts[i]!} other={texts[i === 0 ? 1 : 0]!} />
                </p>
              </div>
            ))}
          </div>
          <p className="muted">
            Merging shows everyone the work of both, and keeps their agreement. Where they differ, a
            conflict waits for you here.
          </p>
        </Confirm>
      )}
    </section>
  );
}
