import { useMemo, useState } from 'react';
import { groupBy } from '../../common/collections';
import { assign, withAssignmentsMoved } from '../../lexicon/editing/operations';
import type { Summary } from '../../storage/rows';
import type { Candidate, LoosePiece } from '../../workers/loose-work';
import { upkeepPool } from '../../workers/pools';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/useLoaded';
import { formatCount, plural } from '../format';
import { notify } from '../stores/notices';
import { useCorpusText, usePreferences } from '../stores/preferences';
import { editRows, useWork } from '../stores/work';

const PAGE = 30;

/** Assignments and corrections that are about no sentence of the corpus. They wait here until a person places or drops them. */
export default function LooseWork({ summary }: { summary: Summary }) {
  const [isOpen, setIsOpen] = useState(false);
  const revision = useWork((state) => state.revision);
  const { value } = useLoaded(
    async (signal) => ({
      summary,
      revision,
      pieces: await upkeepPool.runUnlessSuperseded('looseWork', [], signal),
    }),
    [summary, revision],
  );
  const pieces = value?.pieces;
  if (!pieces || (pieces.length === 0 && !isOpen)) return null;
  return (
    <>
      <button className="warning loose-work" onClick={() => setIsOpen(true)}>
        Loose work: {formatCount(pieces.length)}
      </button>
      {isOpen && <LooseDialog pieces={pieces} onClose={() => setIsOpen(false)} />}
    </>
  );
}

function LooseDialog({ pieces, onClose }: { pieces: readonly LoosePiece[]; onClose: () => void }) {
  const [count, setCount] = useState(PAGE);
  const shown = useMemo(() => pieces.slice(0, count), [pieces, count]);
  const { value: candidates } = useLoaded(async () => {
    const found = await upkeepPool.run('candidatesFor', [shown]);
    return new Map(shown.map(({ key }, i) => [key, found[i]!]));
  }, [shown]);
  const isInTeam = usePreferences(({ team }) => team !== undefined);
  const corpusText = useCorpusText();
  const likeliest = shown.flatMap((piece) => {
    const [only, other] = candidates?.get(piece.key) ?? [];
    return only && !other ? [[piece, only] as const] : [];
  });
  return (
    <Dialog wide fillsLater title="Loose work" onClose={onClose}>
      <p>
        These are about sentences that the corpus does not have. Left here, they are kept, and hold
        again if their sentence comes back.
        {isInTeam &&
          ' A colleague may have the sentence, and what you drop is dropped for her too.'}
      </p>
      <ul className="loose-pieces">
        {shown.map((piece) => (
          <li key={`${piece.entry?.id} ${piece.key}`}>
            <div className="row">
              <span className="grow">
                <strong>{piece.what}</strong>{' '}
                <span className="serif" {...corpusText}>
                  {piece.text}
                </span>{' '}
                <span className="muted">
                  {[piece.file, piece.sentence].filter(Boolean).join(', ')}
                  {piece.isRetagged &&
                    `. It is there, but the word is no longer taken for ${piece.entry!.lemma}.`}
                </span>
              </span>
              <button onClick={() => drop([piece])}>Drop</button>
            </div>
            {candidates?.get(piece.key)?.map((candidate) => (
              <div key={candidate.key} className="row candidate">
                <span className="grow">
                  <span className="serif" {...corpusText}>
                    {candidate.text}
                  </span>{' '}
                  <span className="muted">
                    {[candidate.form, candidate.source.file, candidate.source.sentence]
                      .filter(Boolean)
                      .join(', ')}
                  </span>
                </span>
                <button onClick={() => place([[piece, candidate]])}>Place it here</button>
              </div>
            ))}
          </li>
        ))}
      </ul>
      <footer>
        {count < pieces.length && <button onClick={() => setCount(10 * count)}>Show more</button>}
        <button disabled={pieces.length === 0} onClick={() => drop(pieces)}>
          Drop all {formatCount(pieces.length)}
        </button>
        <button disabled={likeliest.length === 0} onClick={() => place(likeliest)}>
          Place the {formatCount(likeliest.length)} with one candidate
        </button>
      </footer>
    </Dialog>
  );
}

function drop(pieces: readonly LoosePiece[]): void {
  const { entries } = useWork.getState();
  const changed = [...groupBy(pieces, ({ entry }) => entry?.id ?? '')].flatMap(([id, own]) => {
    const entry = entries.get(id);
    return entry
      ? [
          [
            id,
            assign(
              entry,
              own.map(({ key }) => key),
              undefined,
            ),
          ] as const,
        ]
      : [];
  });
  editRows('entries', 'drop loose assignments', changed);
  editRows(
    'corrections',
    'drop loose corrections',
    pieces.flatMap(({ entry, key }) => (entry ? [] : [[key, undefined] as const])),
  );
  if (pieces.length > 1)
    notify(
      'info',
      `Dropped ${plural(pieces.length, 'piece')}. Undo on the Dictionary and Trees screens brings them back.`,
    );
}

function place(pairs: readonly (readonly [LoosePiece, Candidate])[]): void {
  const { entries, corrections } = useWork.getState();
  const moves = new Map(
    pairs.map(([piece, { key: id, text, source }]) => [piece.key, { id, text, source }]),
  );
  const owners = pairs.flatMap(([{ entry }]) => entries.get(entry?.id ?? '') ?? []);
  const isTaken = ([piece, { key }]: (typeof pairs)[number]) =>
    piece.entry
      ? entries.get(piece.entry.id)?.assignments.some(({ id }) => id === key)
      : corrections.has(key);
  editRows(
    'entries',
    'place loose assignments',
    [...new Set(owners)].map((entry) => [entry.id, withAssignmentsMoved(entry, moves)]),
  );
  const trees = pairs
    .filter((pair) => !isTaken(pair))
    .flatMap(([piece, { key: id, text }]) => {
      const correction = corrections.get(piece.key);
      return correction
        ? ([
            [piece.key, undefined],
            [id, { ...correction, id, text }],
          ] as const)
        : [];
    });
  editRows('corrections', 'place loose corrections', trees);
  if (pairs.some(isTaken))
    notify('info', 'Where a sentence had been decided already, that decision stays.');
}
