import { keysOf, type Recipe } from '../pipeline/recipe';
import { listFiles, type CorpusFile } from '../storage/corpus';
import type { Summary } from '../storage/results';
import { pipelinePool, together } from './pool';

/** Blocks that are finished stay stored, so a run that was stopped goes on where it left off. */
export async function runPipeline(
  recipe: Recipe,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const blocks = blocksOf(await listFiles());
  const keys = keysOf(recipe);
  let done = 0;
  await together(signal, (signal) =>
    [...blocks.keys()].map(async (block) => {
      await pipelinePool.run('analyseBlock', [block, recipe, keys], signal);
      onProgress(++done / (blocks.size + 1));
    }),
  );
  await pipelinePool.run('publishRun', [blocks, recipe, keys], signal);
}

export function isUpToDate(
  summary: Summary | undefined,
  files: readonly CorpusFile[],
  recipe: Recipe,
): boolean {
  const blocks = [...blocksOf(files).keys()];
  if (blocks.join() !== [...(summary?.blocks.keys() ?? [])].join()) return false;
  return blocks.length === 0 || summary?.keys.frames === keysOf(recipe).frames;
}

function blocksOf(files: readonly CorpusFile[]): Summary['blocks'] {
  return new Map(files.flatMap(({ name, blocks }) => blocks.map((block) => [block, name])));
}
