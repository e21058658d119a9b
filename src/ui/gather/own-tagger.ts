import type { Tagged } from '../../formats/raw/tagged-examples';
import { languageOf } from '../../languages/registry';
import { sidePool } from '../../workers/pools';

/** In sentences: about half a second's work. */
const BATCH = 500;

/** `code` is the language to take them as. Without it, that is found from the first of them. */
export async function* tagHere(
  texts: readonly string[],
  code: string | undefined,
  signal: AbortSignal,
): AsyncIterable<(readonly [text: string, Tagged])[]> {
  for (let start = 0; start < texts.length; start += BATCH) {
    const batch = texts.slice(start, start + BATCH);
    code ??= await sidePool.run('languageOfTexts', [batch], signal);
    const answers = await sidePool.run('tagTexts', [batch, code], signal);
    if (!answers) {
      throw new Error(
        `Ramec has no tagger for ${languageOf(code).name}, which these sentences are in. Train one on the Corpus screen, or choose another tagger here.`,
      );
    }
    yield batch.map((text, i) => [text, answers[i]!] as const);
  }
}
