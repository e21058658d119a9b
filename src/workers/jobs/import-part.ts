import { packBlock } from '../../corpus/block';
import { fingerprint, fingerprintOfBytes } from '../../corpus/fingerprint';
import { layersOf } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { hasTree } from '../../corpus/tree';
import { FORMATS, type ImportOptions } from '../../formats/corpus/corpus-file';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { partsOf, withOwnBytes, type Part } from '../../formats/corpus/read-input';
import type { Problem } from '../../formats/problem';
import { fromUtf8 } from '../../formats/files/utf8';
import { lacksCase } from '../../frames/slot';
import { needsVerdict } from '../../pipeline/resolve';
import { readTagged } from '../../pipeline/tagging';
import { MAX_PROBLEMS, storeBlock, type FileContents } from '../../storage/corpus';
import { db } from '../../storage/database';
import { storeResults } from '../../storage/results';
import type { BlockRow } from '../../storage/rows';
import { resultsOf, type PipelineRun } from '../block-analysis';
import { transferring } from '../../threads/transfer';
import { taggerSourceOf } from '../tagger-source';

/** The input that this worker is cutting. */
let cutting: { readonly parts: AsyncIterator<Part>; bytesRead: number } | undefined;

export function startCutting(input: CorpusInput, options: ImportOptions): void {
  const onBytes = (count: number) => (cutting!.bytesRead += count);
  cutting = { parts: partsOf(input, options, { onBytes })[Symbol.asyncIterator](), bytesRead: 0 };
}

/** Parts are fetched, not handed to a callback, whose channel would copy them twice. */
export async function nextPart(): Promise<{ part: Part; bytesRead: number } | undefined> {
  const next = await cutting!.parts.next();
  if (next.done) return (cutting = undefined);
  const part = withOwnBytes(next.value);
  return transferring({ part, bytesRead: cutting!.bytesRead }, part.bytes.buffer);
}

/** The first block to be parsed is this short, so that its verbs are soon there. */
const FIRST_SENTENCES = 250;

/** Stores it under that number among the file's blocks, and says what it adds to the file's row. */
export async function importPart(
  part: Part,
  options: ImportOptions,
  fileId: string,
  number: number,
  run: PipelineRun,
): Promise<FileContents> {
  const { sentences, problems, wasTagged } = await readTagged(
    part,
    options,
    taggerSourceOf(options),
  );
  const ofFile = { caseless: lacksCase(sentences), language: options.language };
  const awaitsVerdicts = sentences.some((each) => needsVerdict(each, run.recipe.settings.trees));
  const ends = awaitsVerdicts && number === 0 ? [FIRST_SENTENCES, Infinity] : [Infinity];
  const blocks: string[] = [];
  for (const [i, end] of ends.entries()) {
    const own = sentences.slice(ends[i - 1], end);
    if (i > 0 && own.length === 0) break;
    const row = { id: `${fileId}/${number}${'+'.repeat(i)}`, block: packBlock(own), ...ofFile };
    await (awaitsVerdicts ? storeBlock(row) : storeObserved(row, own, run));
    blocks.push(row.id);
  }
  const count = (wanted: Problem['outcome']) =>
    problems.filter(({ outcome }) => outcome === wanted).length;
  return {
    // Version 0.1 stored that of the text, and a file of one part is still known by it.
    fingerprint: number === 0 ? fingerprint(fromUtf8(part.bytes)) : fingerprintOfBytes(part.bytes),
    format: FORMATS[part.format].title,
    encoding: part.encoding,
    language: options.language,
    wasTagged,
    blocks,
    sentences: sentences.length,
    words: sentences.reduce((sum, { words }) => sum + words.length, 0),
    withTrees: sentences.filter(hasTree).length,
    layers: [...layersOf(sentences)],
    skipped: count('skipped'),
    repaired: count('repaired'),
    problems: problems.slice(0, MAX_PROBLEMS),
  };
}

/** Sentences that need no filter and no parser are observed while they are at hand. */
async function storeObserved(
  row: BlockRow,
  sentences: readonly Sentence[],
  run: PipelineRun,
): Promise<void> {
  const judged = {
    block: row.id,
    key: run.keys.trees,
    verdicts: sentences.map(() => ({})),
    filterNames: [],
  };
  const results = await resultsOf(row, sentences, judged, run);
  await db.transaction('rw', [db.blocks, db.verdicts, db.blockFrames, db.blockOutcomes], () =>
    Promise.all([storeBlock(row), db.verdicts.put(judged), storeResults(results)]),
  );
}
