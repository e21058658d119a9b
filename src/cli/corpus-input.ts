import { Command, Option } from 'commander';
import { layersOf, offersLayer } from '../corpus/layers';
import type { Sentence } from '../corpus/sentence';
import { cutIntoParts, readPart, type FormatName } from '../formats/corpus/corpus-file';
import type { ReadOptions } from '../formats/corpus/corpus-format';
import { ENCODINGS, type Encoding } from '../formats/encoding';
import { InputError, locate } from '../formats/problem';
import { displayName, withFile } from './files';
import { complain, Failure, inform } from './output';

export interface CorpusOptions extends ReadOptions {
  readonly input?: string;
  readonly encoding?: Encoding;
}

export function withCorpusOptions(command: Command): Command {
  return command
    .argument('[FILE...]', 'CoNLL-U or CSTS, gzipped or not; "-" or none is standard input')
    .option('--input <LAYER>', "the CSTS layer: manual, ambig, desam, or a tagger's name")
    .addOption(new Option('--encoding <NAME>', 'if not the one detected').choices(ENCODINGS));
}

/**
 * Hands over the files' sentences a batch at a time, and reports what was skipped or repaired.
 * A file that cannot be read does not stop the others. Returns how many sentences were skipped.
 */
export async function readCorpus(
  files: readonly string[],
  options: CorpusOptions,
  take: (sentences: readonly Sentence[], format: FormatName) => Promise<void>,
): Promise<number> {
  let skipped = 0;
  for (const file of files.length > 0 ? files : ['-']) {
    try {
      await withFile(file, async (bytes) => {
        for await (const part of cutIntoParts(bytes, options.encoding)) {
          const { sentences, problems } = readPart(part, options);
          for (const { line, outcome, cause } of problems) {
            const report = outcome === 'skipped' ? complain : inform;
            report(`${locate(displayName(file), line)}: ${outcome}: ${cause}`);
            if (outcome === 'skipped') skipped++;
          }
          if (options.input && part.firstLine === 1) checkLayer(sentences, options.input);
          await take(sentences, part.format);
        }
      });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      complain(error.message, error.status);
    }
  }
  return skipped;
}

function checkLayer(sentences: readonly Sentence[], layer: string): void {
  const layers = layersOf(sentences);
  if (layers.size > 0 && !offersLayer(layers, layer)) {
    throw new InputError(`There is no layer "${layer}" here, only ${[...layers].join(', ')}.`);
  }
}
