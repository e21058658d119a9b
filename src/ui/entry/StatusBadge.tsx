import type { ValencyFrame } from '../../lexicon/entries/entry';
import { STATUS_MEANINGS } from '../glossary';

const HUES = { draft: 'olive', written: 'grey', returned: 'pink', accepted: 'green' };

export function StatusBadge({ status }: Pick<ValencyFrame, 'status'>) {
  return (
    <span className={`chip hue-${HUES[status]}`} title={STATUS_MEANINGS[status]}>
      {status}
    </span>
  );
}
