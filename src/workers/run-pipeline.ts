import { keysOf, type Recipe } from '../pipeline/recipe';
import { listFiles } from '../storage/corpus';
import { keyOfVersions, type CorrectionVersions } from '../storage/corrections';
import type { CorpusFile, Summary } from '../storage/rows';
import type { Run } from './block-analysis';
import { pipelinePool, together } from './pool';

/** Blocks that are finished stay stored, so a run that was stopped goes on where it left off. */
export async function runPipeline(
  run: Run,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const { recipe, keys, versions } = run;
  const blocks = blocksOf(await listFiles());
  const due = await pipelinePool.run('blocksToAnalyse', [[...blocks.keys()], run], signal);
  let done = 0;
  await together(signal, (signal) =>
    due.map(async (block) => {
      await pipelinePool.run('analyseBlock', [block, run], signal);
      onProgress(++done / (due.length + 1));
    }),
  );
  await pipelinePool.run('publishRun', [blocks, recipe, keys, keyOfVersions(versions)], signal);
}

export function isUpToDate(
  summary: Summary | undefined,
  files: readonly CorpusFile[],
  recipe: Recipe,
  versions: CorrectionVersions,
): boolean {
  const blocks = [...blocksOf(files).keys()];
  if (blocks.join() !== [...(summary?.blocks.keys() ?? [])].join()) return false;
  if (!summary || blocks.length === 0) return true;
  return (
    summary.keys.frames === keysOf(recipe).frames && summary.corrections === keyOfVersions(versions)
  );
}

function blocksOf(files: readonly CorpusFile[]): Summary['blocks'] {
  return new Map(files.flatMap(({ name, blocks }) => blocks.map((block) => [block, name])));
}
