import { CopyPlus } from 'lucide-react';
import { useCallback } from 'react';
import { keyOfFrame } from '../../frames/frame';
import { headwordOf } from '../../lexicon/entry';
import { referenceEntries } from '../../storage/exchange';
import { IconButton } from '../components/IconButton';
import { SlotChips } from '../components/SlotChips';
import { useLoaded } from '../components/useLoaded';
import { formatCount, plural } from '../format';
import { href } from '../location';
import { usePreferences } from '../stores/preferences';
import type { Evidence } from '../verbs/evidence';
import { useCoverage } from '../verbs/judgements';
import { addFrame, entryFor } from './actions';
import { Notation } from './Notation';

/** The read-only dictionary's frames of this verb, and the observed frames that it lacks. */
export function Reference({ lemma, evidence }: { lemma: string; evidence: Evidence | undefined }) {
  const name = usePreferences((state) => state.referenceName);
  const { value: entries } = useLoaded(
    useCallback(async () => (name ? referenceEntries(lemma) : []), [lemma, name]),
  );
  const coverage = useCoverage(entries, evidence);
  const lacked = [...(coverage?.observed.values() ?? [])]
    .filter(({ explainedBy }) => explainedBy === undefined)
    .sort((a, b) => b.unexplained - a.unexplained);
  if (!name || !entries) return null;
  return (
    <section className="stack reference" aria-label="Reference dictionary">
      <h3>
        In {name} {entries.length === 0 && <span className="muted">there is no {lemma}.</span>}
      </h3>
      {lacked.length > 0 && (
        <details>
          <summary>It lacks {plural(lacked.length, 'observed frame')}</summary>
          {lacked.map(({ frame, unexplained }) => (
            <a
              key={keyOfFrame(frame)}
              className="row"
              href={href('/verbs', { verb: lemma, frame: keyOfFrame(frame) })}
            >
              <span className="grow">
                <SlotChips frame={frame} />
              </span>
              {formatCount(unexplained)}×
            </a>
          ))}
        </details>
      )}
      <ul>
        {entries.flatMap((entry) =>
          entry.frames.map((frame, i) => {
            const { id, slots, gloss, idiom } = frame;
            const title = `${headwordOf(entry)} ${i + 1}`;
            return (
              <li key={id} className="row">
                <span className="grow">
                  <span className="muted">{title}</span> <Notation frame={frame} /> <i>{gloss}</i>
                </span>
                <IconButton
                  icon={CopyPlus}
                  label={`Copy ${title} into the entry`}
                  onClick={() =>
                    addFrame(entryFor(lemma, entry.reflexive), {
                      slots,
                      gloss,
                      idiom,
                      status: 'draft',
                    })
                  }
                />
              </li>
            );
          }),
        )}
      </ul>
    </section>
  );
}
