import * as z from 'zod/mini';
import { batches, requestJson, serviceAddress, ServiceError, type Connection } from './request';

export const CZECH_WIKIPEDIA = 'https://cs.wikipedia.org/w/api.php';

/** CirrusSearch refuses a longer query. */
const MAX_QUERY_LENGTH = 300;
const OR = ' OR ';
const RESULTS_A_REQUEST = 50;
const BUSY =
  /^(?:maxlag|ratelimited|readonly|cirrussearch-(?:too-busy|backend)-error|internal_api_error)/;
/** A page can be deleted or hidden between the search and the reading. */
const GONE = ['nosuchpageid', 'missingtitle', 'permissiondenied'];

const FAILED = z.object({ error: z.object({ code: z.string(), info: z.optional(z.string()) }) });
const SITE = z.object({
  query: z.object({ extensions: z.array(z.object({ name: z.optional(z.string()) })) }),
});
const FOUND = z.object({
  continue: z.optional(z.record(z.string(), z.union([z.string(), z.number()]))),
  query: z.object({ search: z.array(z.object({ pageid: z.number() })) }),
});
const PARSED = z.object({
  parse: z.object({ title: z.string(), revid: z.number(), text: z.string() }),
});

interface WikiPage {
  readonly id: number;
  readonly title: string;
  /** Of the revision that was read, so that it keeps showing the sentence. */
  readonly url: string;
  readonly html: string;
}

/** Takes the address of `api.php`, or of a site or an article laid out as Wikipedia's are. */
export function wikiApi(address: string): URL {
  const url = serviceAddress(address);
  if (/^\/(?:wiki\/.*)?$/.test(url.pathname) && !url.pathname.endsWith('api.php')) {
    return new URL('/w/api.php', url);
  }
  return new URL('api.php', url);
}

function ask<T>(
  api: URL,
  query: object,
  shape: z.ZodMiniType<T>,
  connection: Connection,
): Promise<T> {
  const url = new URL(api);
  // `origin` lets a page of any site read the answer; with `maxlag`, a busy site can put us off.
  const common = { format: 'json', formatversion: 2, origin: '*', maxlag: 5 };
  for (const [name, value] of Object.entries({ ...query, ...common })) {
    url.searchParams.set(name, String(value));
  }
  const read = (json: unknown) => {
    const { code, info = code } = FAILED.safeParse(json).data?.error ?? {};
    if (code)
      throw new ServiceError(`${api.host} says: ${info ?? ''}`, { code, passing: BUSY.test(code) });
    const { data } = shape.safeParse(json);
    if (data) return data;
    throw new ServiceError(`${api.host} does not answer as MediaWiki does. Check the address.`);
  };
  return requestJson(url, undefined, read, connection);
}

/** Only CirrusSearch knows OR. MediaWiki's own search is asked for one word at a time. */
async function queriesFor(api: URL, words: readonly string[], connection: Connection) {
  const about = { action: 'query', meta: 'siteinfo', siprop: 'extensions' };
  const { extensions } = (await ask(api, about, SITE, connection)).query;
  const quoted = words.map((word) => `"${word}"`);
  if (!extensions.some(({ name }) => name === 'CirrusSearch')) return quoted;
  return batches(quoted, ({ length }) => length + OR.length, MAX_QUERY_LENGTH).map((batch) =>
    batch.join(OR),
  );
}

async function* search(
  api: URL,
  srsearch: string,
  connection: Connection,
): AsyncGenerator<number, void> {
  const query = {
    action: 'query',
    list: 'search',
    srsearch,
    srwhat: 'text',
    srnamespace: 0,
    srprop: '',
    srlimit: RESULTS_A_REQUEST,
  };
  for (let next: object | undefined = {}; next;) {
    const found: z.infer<typeof FOUND> = await ask(api, { ...query, ...next }, FOUND, connection);
    yield* found.query.search.map(({ pageid }) => pageid);
    next = found.query.search.length > 0 ? found.continue : undefined;
  }
}

async function readPage(
  api: URL,
  id: number,
  connection: Connection,
): Promise<WikiPage | undefined> {
  const query = {
    action: 'parse',
    pageid: id,
    prop: 'text|revid',
    disableeditsection: 1,
    disabletoc: 1,
  };
  try {
    const { title, revid, text } = (await ask(api, query, PARSED, connection)).parse;
    return { id, title, url: new URL(`index.php?oldid=${revid}`, api).href, html: text };
  } catch (error) {
    if (error instanceof ServiceError && GONE.includes(error.details.code ?? '')) return undefined;
    throw error;
  }
}

/**
 * The articles that have any of the words, except the `known` ones, for as long as the caller takes
 * them. Requests go one at a time, as the API's etiquette asks. The queries take turns, so that
 * the first forms do not crowd out the rest.
 */
export async function* findPages(
  address: string,
  words: readonly string[],
  known: Iterable<number>,
  connection: Connection,
): AsyncIterable<WikiPage> {
  const api = wikiApi(address);
  const seen = new Set(known);
  const turns = (await queriesFor(api, words, connection)).map((query) =>
    search(api, query, connection),
  );
  for (let turn = turns.shift(); turn; turn = turns.shift()) {
    const { done, value: id } = await turn.next();
    if (done) continue;
    turns.push(turn);
    if (seen.has(id)) continue;
    seen.add(id);
    const page = await readPage(api, id, connection);
    if (page) yield page;
  }
}
