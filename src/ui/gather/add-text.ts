import { openSource, sizeOf, type Source } from '../../formats/corpus/source';
import { InputError, locate } from '../../formats/problem';
import { sentencesOf } from '../../formats/raw/examples';
import { readText } from '../../formats/files/text';
import { findPages, wikiApi } from '../../services/mediawiki';
import { BARE_SPLITTING, Splitter } from '../../tagger/splitter';
import { plural } from '../format';
import { currentLanguage } from '../stores/preferences';
import { htmlParagraphs, paragraphsOf } from './markup';
import { run, useGathering, useServices, type GatheredText } from './store';

const MAX_MEGABYTES = 20;
const SLICE_MS = 30;

/** Markup needs the DOM, so this is the main thread's work. It lets the page draw in between. */
async function add(
  origin: Omit<GatheredText, 'sentences'>,
  paragraphs: readonly string[],
  signal: AbortSignal,
): Promise<number> {
  const splitter = new Splitter(currentLanguage().tagging?.splitting ?? BARE_SPLITTING);
  const parts: string[][] = [];
  let pausedAt = performance.now();
  for (const paragraph of paragraphs) {
    parts.push(sentencesOf(paragraph, splitter));
    if (performance.now() - pausedAt < SLICE_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    pausedAt = performance.now();
  }
  const sentences = parts.flat();
  if (sentences.length === 0 && !origin.page) throw new InputError('There is no sentence in it.');
  useGathering.setState(({ texts }) => ({
    texts: [...texts, { ...origin, sentences }],
    hasNewText: true,
  }));
  return sentences.length;
}

let pastes = 0;

export function addDraft(): Promise<void> {
  return run('text', async ({ signal }) => {
    const paragraphs = paragraphsOf(useGathering.getState().draft);
    const count = await add({ title: `Pasted text ${pastes + 1}` }, paragraphs, signal);
    pastes++;
    useGathering.setState({ draft: '' });
    return `Read ${plural(count, 'sentence')}.`;
  });
}

async function readLimited(source: Source): Promise<string> {
  const limit = MAX_MEGABYTES * 2 ** 20;
  const text = sizeOf(source) > limit ? undefined : await readText(openSource(source));
  if (text === undefined || text.length > limit) {
    throw new InputError(`The file has over ${MAX_MEGABYTES} MB. Split it first.`);
  }
  return text;
}

/** A file that cannot be read is named, and the rest are still added. */
export function addFiles(sources: readonly Source[]): Promise<void> {
  return run('text', async ({ signal }, report) => {
    const failures: string[] = [];
    let count = 0;
    for (const [i, source] of sources.entries()) {
      signal.throwIfAborted();
      report({ label: `Reading ${source.name}`, fraction: i / sources.length });
      try {
        count += await add({ title: source.name }, paragraphsOf(await readLimited(source)), signal);
      } catch (error) {
        const line = error instanceof InputError ? error.line : undefined;
        failures.push(`${locate(source.name, line)}: ${(error as Error).message}`);
      }
    }
    if (failures.length > 0) throw new Error(failures.join('\n'));
    return `Read ${plural(count, 'sentence')}.`;
  });
}

export const addPicked = (files: readonly File[]): void =>
  void addFiles(files.map((file) => ({ name: file.name, content: file })));

export function searchWiki(forms: readonly string[], limit: number): Promise<void> {
  return run('text', async (connection, report) => {
    const { href: api, host } = wikiApi(useServices.getState().wiki);
    const known = useGathering
      .getState()
      .texts.flatMap(({ page }) => (page?.api === api ? page.id : []));
    let count = 0;
    report({ label: `Searching ${host}` });
    for await (const { id, title, url, html } of findPages(api, forms, known, connection)) {
      await add({ title, url, page: { api, id } }, htmlParagraphs(html), connection.signal);
      if (++count >= limit) return `Read ${plural(count, 'article')}. Search again for more.`;
      report({ label: `Read ${count} of ${plural(limit, 'article')}`, fraction: count / limit });
    }
    if (count > 0) return `Read ${plural(count, 'article')}. The site has no more.`;
    return `${host} has no ${known.length > 0 ? 'further ' : ''}article with these forms.`;
  });
}
