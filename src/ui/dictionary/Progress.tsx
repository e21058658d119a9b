import { useMemo } from 'react';
import { awaitsAuthor, STATUSES } from '../../lexicon/entries/entry';
import { Bar } from '../components/Bar';
import { StatusBadge } from '../entry/StatusBadge';
import { formatCount, formatShare } from '../format';
import { href } from '../location';
import { useCorpus } from '../stores/corpus';
import { hrefFiltered } from './place';
import type { Row } from './rows';

/** How far the dictionary has got with the corpus. A verb is done when no frame awaits its author. */
export function Progress({ rows }: { rows: readonly Row[] }) {
  const verbs = useCorpus(({ summary }) => summary?.verbs);
  const { byStatus, ofVerbs, ofOccurrences, next } = useMemo(() => {
    const byStatus = { draft: 0, written: 0, returned: 0, accepted: 0 };
    const stages = new Map<string, 'done' | 'begun'>();
    for (const { entry, frame } of rows) {
      if (!frame) continue;
      byStatus[frame.status]++;
      if (stages.get(entry.lemma) !== 'begun')
        stages.set(entry.lemma, awaitsAuthor(frame) ? 'begun' : 'done');
    }
    const [ofVerbs, ofOccurrences] = [
      { done: 0, begun: 0, missing: 0 },
      { done: 0, begun: 0, missing: 0 },
    ];
    for (const { verb, active, passive } of verbs ?? []) {
      const stage = stages.get(verb) ?? 'missing';
      ofVerbs[stage]++;
      ofOccurrences[stage] += active + passive;
    }
    return {
      byStatus,
      ofVerbs,
      ofOccurrences,
      next: verbs?.find(({ verb }) => stages.get(verb) !== 'done'),
    };
  }, [rows, verbs]);

  return (
    <section className="stack progress" aria-label="Progress">
      <h3>Frames</h3>
      {STATUSES.map((status) => (
        <a key={status} className="row" href={hrefFiltered({ status })}>
          <span className="grow">
            <StatusBadge status={status} />
          </span>
          {formatCount(byStatus[status])}
        </a>
      ))}
      {Boolean(verbs?.length) && (
        <>
          <h3>Against the corpus</h3>
          <Share label="verbs" {...ofVerbs} />
          <Share label="occurrences" {...ofOccurrences} />
          {next && (
            <p>
              Next to do: <a href={href('/verbs', { verb: next.verb })}>{next.verb}</a>
            </p>
          )}
        </>
      )}
    </section>
  );
}

function Share({
  label,
  done,
  begun,
  missing,
}: {
  label: string;
  done: number;
  begun: number;
  missing: number;
}) {
  const whole = done + begun + missing;
  return (
    <p className="share">
      <Bar first={done} second={begun} whole={whole} />
      <span>
        {formatCount(done)} of {formatCount(whole)} {label}
      </span>
      <span className="muted">
        {formatShare(done, whole)} done, {formatShare(begun, whole)} begun
      </span>
    </p>
  );
}
