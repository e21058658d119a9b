import { useCallback } from 'react';
import { NO_LABELS, type Labels } from '../../corpus/labels';
import type { Summary } from '../../storage/rows';
import { sidePool } from '../../workers/pools';
import { useLoaded } from '../components/useLoaded';

let kept: { readonly key: string; readonly labels: Promise<Labels> } | undefined;

/** The relations, tags and features that the corpus uses. */
export function loadLabels(summary: Summary): Promise<Labels> {
  const blocks = [...summary.blocks.keys()];
  const key = blocks.join();
  if (kept?.key !== key) {
    kept = { key, labels: sidePool.run('labelsOfCorpus', [blocks]).catch(() => NO_LABELS) };
  }
  return kept.labels;
}

export function useLabels(summary: Summary): Labels | undefined {
  return useLoaded(useCallback(() => loadLabels(summary), [summary])).value;
}
