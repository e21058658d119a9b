import * as z from 'zod/mini';
import type { Tagged } from '../formats/raw/tagged-examples';
import { batches, requestJson, serviceAddress, ServiceError, type Connection } from './request';

export const PUBLIC_UDPIPE = 'https://lindat.mff.cuni.cz/services/udpipe/api/';

/** Far below the 1 MB of version 1, so that progress shows and a failure costs little. */
export const BATCH_BYTES = 50_000;

const MODELS = z.object({ models: z.record(z.string(), z.array(z.string())) });
const PROCESSED = z.object({ model: z.string(), result: z.string() });

function method(address: string, name: string): URL {
  const url = serviceAddress(address);
  url.pathname = `${url.pathname.replace(/\/(?:process|models)?\/?$/, '')}/${name}`;
  return url;
}

function checked<T>(shape: z.ZodMiniType<T>, { host }: URL): (json: unknown) => T {
  return (json) => {
    const { data } = shape.safeParse(json);
    if (!data) throw new ServiceError(`${host} does not answer as UDPipe does. Check the address.`);
    return data;
  };
}

/** Those that can do the whole job. */
export async function listModels(address: string, connection: Connection): Promise<string[]> {
  const url = method(address, 'models');
  const { models } = await requestJson(url, undefined, checked(MODELS, url), connection);
  return Object.keys(models).filter((name) =>
    ['tokenizer', 'tagger', 'parser'].every((step) => models[name]!.includes(step)),
  );
}

/** Tags and parses sentences, each of one line, and gives them back batch by batch. */
export async function* tagSentences(
  sentences: readonly string[],
  { address, model }: { readonly address: string; readonly model: string },
  connection: Connection,
): AsyncIterable<[sentence: string, tagged: Tagged][]> {
  const url = method(address, 'process');
  const encodedSize = (text: string) => new URLSearchParams({ '': `${text}\n` }).toString().length;
  const waiting = batches(sentences, encodedSize, BATCH_BYTES);
  for (let batch = waiting.shift(); batch; batch = waiting.shift()) {
    try {
      yield await tagBatch(url, batch, model.trim(), connection);
    } catch (error) {
      if (!isTooLarge(error) || batch.length === 1) throw error;
      // A service of one's own may have a lower limit.
      const half = Math.ceil(batch.length / 2);
      waiting.unshift(batch.slice(0, half), batch.slice(half));
    }
  }
}

/** Version 1 says so with 413, version 2 with 400. */
function isTooLarge(error: unknown): boolean {
  if (!(error instanceof ServiceError)) return false;
  return error.details.status === 413 || error.message.includes('too large');
}

async function tagBatch(url: URL, batch: readonly string[], model: string, connection: Connection) {
  const form = new URLSearchParams({
    // One sentence a line: the answer then pairs with the sources by position.
    tokenizer: 'presegmented',
    tagger: '',
    parser: '',
    ...(model && { model }),
    data: `${batch.join('\n')}\n`,
  });
  const answer = await requestJson(url, form, checked(PROCESSED, url), connection);
  const blocks = answer.result
    .split(/\n{2,}/)
    .map((block) => block.split('\n').filter((line) => /^\d/.test(line)))
    .filter((lines) => lines.length > 0);
  if (blocks.length !== batch.length) {
    throw new ServiceError(
      `${url.host} was sent ${batch.length} sentences, and returned ${blocks.length}.`,
    );
  }
  return batch.map((sentence, i): [string, Tagged] => [
    sentence,
    { lines: blocks[i]!.join('\n'), model: answer.model },
  ]);
}
