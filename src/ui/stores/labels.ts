import { Recent } from '../../common/recent';
import { NO_LABELS, type Labels } from '../../corpus/labels';
import type { Summary } from '../../storage/rows';
import { sidePool } from '../../workers/pools';
import { useLoaded } from '../components/useLoaded';

const latest = new Recent<Labels>();

/** The relations, tags and features that the corpus uses. */
export function loadLabels(summary: Summary): Promise<Labels> {
  const blocks = [...summary.blocks.keys()];
  return latest.get(blocks.join(), () =>
    sidePool.run('labelsOfCorpus', [blocks]).catch(() => NO_LABELS),
  );
}

export function useLabels(summary: Summary): Labels | undefined {
  return useLoaded(() => loadLabels(summary), [summary]).value;
}
