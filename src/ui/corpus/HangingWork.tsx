import type { CorpusFile } from '../../storage/rows';
import { upkeepPool } from '../../workers/pools';
import { useLoaded } from '../components/useLoaded';
import { plural } from '../format';
import { saveWork } from '../stores/work';

const MAX_HEADWORDS = 8;

/** Says what hand work is about these files' sentences, before they go. */
export function HangingWork({ files }: { files: readonly CorpusFile[] }) {
  const { value, error } = useLoaded(async () => {
    await saveWork();
    return upkeepPool.run('workHangingOn', [files]);
  }, [files]);
  if (!value)
    return (
      <p className={error ? 'error' : 'muted'}>{error ?? 'Looking for work that hangs on it…'}</p>
    );
  const { assignments, headwords, corrections } = value;
  if (assignments + corrections === 0)
    return <p className="muted">No assignment or correction hangs on it.</p>;
  const named = [
    ...headwords.slice(0, MAX_HEADWORDS),
    ...(headwords.length > MAX_HEADWORDS ? ['…'] : []),
  ];
  const parts = [
    assignments > 0 && `${plural(assignments, 'assignment')} (${named.join(', ')})`,
    corrections > 0 && plural(corrections, 'reviewed sentence'),
  ];
  return (
    <p role="status">
      <strong className="warning">On it hang {parts.filter(Boolean).join(' and ')}.</strong> They
      are kept, and hold for any file that has the same sentences. Those that find none are listed
      as loose work.
    </p>
  );
}
