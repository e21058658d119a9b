import { keysOf, type Recipe } from '../pipeline/recipe';
import { listFiles } from '../storage/corpus';
import { keyOfVersions, type CorrectionVersions } from '../storage/corrections';
import { loadSummary } from '../storage/results';
import type { CorpusFile, Summary } from '../storage/rows';
import type { PipelineRun } from './block-analysis';
import { together } from '../threads/pool';
import { cuttingPool, pipelinePool } from './pools';

/** The verbs so far are shown again once the analysed part is this many times larger. */
const GROWTH = 4;
/** With fewer to go, the end is near. */
export const MANY_BLOCKS = 3;

/** Blocks that are finished stay stored, so a run that was stopped goes on where it left off. */
export async function runPipeline(
  run: PipelineRun,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const blocks = blocksOf(await listFiles());
  const due = await pipelinePool.run('blocksToAnalyse', [[...blocks.keys()], run], signal);
  const pending = new Set(due);
  // Results of the whole corpus under older settings are better than those of a part.
  const shown = [...((await loadSummary())?.blocks.keys() ?? [])];
  const isGrowing = shown.every((block) => blocks.has(block) && !pending.has(block));
  let shownCount = Math.max(shown.length, 1);
  await together(signal, (signal) =>
    due.map(async (block) => {
      await pipelinePool.run('analyseBlock', [block, run], signal);
      pending.delete(block);
      onProgress((due.length - pending.size) / (due.length + 1));
      const ready = blocks.size - pending.size;
      if (!isGrowing || ready < GROWTH * shownCount || pending.size < MANY_BLOCKS) return;
      shownCount = ready;
      await publish(new Map([...blocks].filter(([each]) => !pending.has(each))), run, signal);
    }),
  );
  await publish(blocks, run, signal);
}

/** Shows the verbs of an empty project's first block while its file is still being read. */
export async function showFirstBlock(
  block: string,
  file: string,
  run: PipelineRun,
  signal: AbortSignal,
): Promise<void> {
  if ((await loadSummary())?.blocks.size) return;
  await pipelinePool.run('analyseBlock', [block, run], signal);
  await publish(new Map([[block, file]]), run, signal);
}

/** Not in the pipeline's pool, where it would wait behind all the blocks. */
function publish(
  blocks: Summary['blocks'],
  { recipe, keys, versions }: PipelineRun,
  signal: AbortSignal,
) {
  return cuttingPool.run('publishRun', [blocks, recipe, keys, keyOfVersions(versions)], signal);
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
