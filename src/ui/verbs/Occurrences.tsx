import { useMemo, useState } from 'react';
import { hasSentence, totalOf } from '../../frames/weight';
import { assignmentsOf, keyOfOccurrence, keysToAssign } from '../../lexicon/assignments';
import { CORPUS_ERRORS } from '../../lexicon/entry';
import type { Coverage } from '../../lexicon/model/coverage';
import type { PlacedAttestation } from '../../storage/attestations';
import { ActionMenu } from '../components/ActionMenu';
import { assignOccurrences, frameNames, useOpenFrame } from '../entry/actions';
import { ExampleToggle } from '../entry/ExampleToggle';
import { formatCount, formatPart } from '../format';
import { GLOSSARY } from '../glossary';
import { TableNote } from '../reports/TableNote';
import { SentenceList } from '../sentences/SentenceList';
import { useCommands } from '../stores/commands';
import { useRunContext } from '../stores/corpus';
import { useEntriesOf } from '../stores/entries';
import type { Evidence } from './evidence';

interface Props {
  readonly verb: string;
  readonly shown: readonly PlacedAttestation[];
  readonly evidence: Evidence;
  readonly coverage: Coverage | undefined;
}

const FIT_STYLES = { sure: 'success', doubtful: 'muted', unexplained: 'warning' };

/** Occurrences of a verb, each with the frame that explains it, to be assigned by hand in bulk. */
export function Occurrences({ verb, shown, evidence, coverage }: Props) {
  const entries = useEntriesOf(verb);
  const openId = useOpenFrame(({ id }) => id) ?? '';
  const [ticked, setTicked] = useState<ReadonlySet<PlacedAttestation>>(new Set());
  const examples = useMemo(() => shown.filter(hasSentence), [shown]);
  const total = totalOf(shown);
  const byHand = assignmentsOf(entries);
  const names = frameNames(entries);
  const errors = CORPUS_ERRORS.map((error) => [error, error.replace('-', ' ')] as const);
  const targets = new Map([...names, ...errors]);

  const assignTo = (target: string | undefined) => {
    if (ticked.size > 0)
      assignOccurrences(verb, [...ticked].map(keyOfOccurrence), ticked.size, target);
    else assignOccurrences(verb, keysToAssign(shown), totalOf(shown), target);
    setTicked(new Set());
  };
  useCommands([
    ...(names.has(openId)
      ? [{ label: 'Assign the examples to the open frame', keys: 'm', run: () => assignTo(openId) }]
      : []),
    ...errors.map(([error, name]) => ({
      label: `Mark the examples as a ${name}`,
      run: () => assignTo(error),
    })),
  ]);

  function fateOf(attestation: PlacedAttestation) {
    const assigned = targets.get(byHand.get(keyOfOccurrence(attestation)) ?? '');
    if (assigned) return <span className="fate">{assigned}, by hand</span>;
    const index = evidence.attestations.indexOf(attestation);
    const [fit, name] = [coverage?.fits[index], names.get(coverage?.frames[index] ?? '')];
    if (!fit || !name) return null;
    return (
      <span className={`fate ${FIT_STYLES[fit]}`} title={GLOSSARY[fit]}>
        {{ sure: name, doubtful: `${name}, doubtful`, unexplained: 'unexplained' }[fit]}
      </span>
    );
  }

  return (
    <>
      {examples.length > 0 && examples.length < total && (
        <TableNote>A sample: {formatPart(examples.length, total)}</TableNote>
      )}
      <SentenceList
        places={examples}
        total={total}
        run={useRunContext(evidence.summary)}
        actions={(attestation, view) => (
          <>
            {fateOf(attestation)}
            <input
              type="checkbox"
              aria-label={`Select ${attestation.sentence}`}
              checked={ticked.has(attestation)}
              onChange={({ target }) =>
                setTicked(
                  new Set(
                    target.checked
                      ? [...ticked, attestation]
                      : [...ticked].filter((each) => each !== attestation),
                  ),
                )
              }
            />
            <ExampleToggle attestation={attestation} view={view} />
          </>
        )}
      />
      <footer className="row">
        <span className="grow" />
        <ActionMenu
          label={
            ticked.size > 0
              ? `Assign the ${ticked.size} ticked`
              : `Assign all ${formatCount(total)}`
          }
          disabled={shown.length === 0}
          actions={[
            ...[...names].map(([id, name]) => ({ label: `To ${name}`, run: () => assignTo(id) })),
            ...errors.map(([error, name]) => ({
              label: `As a ${name}`,
              run: () => assignTo(error),
            })),
            { label: 'Leave to matching', run: () => assignTo(undefined) },
          ]}
        />
      </footer>
    </>
  );
}
