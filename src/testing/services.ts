import { once } from 'node:events';
import { createServer, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

// Loopback servers that behave as the documentation of UDPipe and MediaWiki says.

interface Answer {
  readonly status?: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body: string | object;
}

/** `hang` never answers, `reset` drops the connection, and `undefined` answers as usual. */
type Mishap = Answer | 'hang' | 'reset' | undefined;

async function serve(
  base: string,
  answer: (path: string, params: URLSearchParams, size: number) => Answer,
  allowsOrigin: (params: URLSearchParams) => boolean,
) {
  const requests: URLSearchParams[] = [];
  /** What happens to the next requests, in order. */
  const mishaps: Mishap[] = [];
  const server = createServer(async (request, response) => {
    if (request.method === 'OPTIONS') return response.writeHead(501).end();
    let form = '';
    for await (const chunk of request) form += chunk;
    const url = new URL(request.url!, 'http://127.0.0.1');
    const params = new URLSearchParams(form || url.search);
    requests.push(params);
    const mishap = mishaps.shift();
    if (mishap === 'hang') return;
    if (mishap === 'reset') return request.socket.destroy();
    const { status = 200, headers, body } = mishap ?? answer(url.pathname, params, form.length);
    const cors = {
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Expose-Headers': 'Retry-After',
    };
    response.writeHead(status, { ...(allowsOrigin(params) && cors), ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
  const close = () => void server.close().closeAllConnections();
  return { address, requests, mishaps, close };
}

const MODEL = 'czech-pdt-ud-2.15';
const tokensOf = (line: string) => line.match(/[\p{L}\d]+|\S/gu) ?? [];

/** A form of *bacit*, or else the first word, is the root; all other words are its objects. */
function parsed(line: string, number: number): string {
  const tokens = tokensOf(line);
  const root = Math.max(
    0,
    tokens.findIndex((token) => /^(ne)?bac/i.test(token)),
  );
  const rows = tokens.map((form, i) =>
    i === root
      ? [i + 1, form, 'bacit', 'VERB', 'VpYS---XR-AA---', '_', 0, 'root', '_', '_']
      : [i + 1, form, form, 'NOUN', 'NNMS4-----A----', '_', root + 1, 'obj', '_', '_'],
  );
  return `# sent_id = ${number}\n# text = ${line}\n${rows.map((row) => row.join('\t')).join('\n')}\n\n`;
}

export function udpipeServer({ version = 2, maxBytes = version === 1 ? 1 << 20 : 4 << 20 } = {}) {
  const answer = (path: string, params: URLSearchParams, size: number): Answer => {
    if (size > maxBytes) {
      return version === 1
        ? { status: 413, body: 'Request was too large.' }
        : { status: 400, body: 'The payload size is too large.' };
    }
    if (path === '/api/models') {
      const models = { [MODEL]: ['tokenizer', 'tagger', 'parser'], 'czech-tags': ['tagger'] };
      return { body: { models, default_model: MODEL } };
    }
    if (path !== '/api/process') return { status: 404, body: `No handler for '${path}'` };
    const model = params.get('model') ?? MODEL;
    if (!MODEL.startsWith(model)) {
      return { status: 400, body: `The requested model '${model}' does not exist.` };
    }
    if (
      params.get('tokenizer') !== 'presegmented' ||
      !params.has('tagger') ||
      !params.has('parser')
    ) {
      return { status: 400, body: 'This server only tags and parses presegmented text.' };
    }
    const lines = params.get('data')!.split('\n').filter(Boolean);
    if (lines.some((line) => tokensOf(line).length > 1000)) {
      return { status: 400, body: 'Sentence longer than 1000 words was found, aborting.' };
    }
    const result = `# newdoc\n# newpar\n${lines.map((line, i) => parsed(line, i + 1)).join('')}`;
    return { body: { model: MODEL, acknowledgements: [], result } };
  };
  return serve('/api/', answer, () => true);
}

export const wikiError = (code: string, info: string, headers = {}): Answer => ({
  headers,
  body: { error: { code, info } },
});

/** `pages` gives the HTML of each title. Ids count from 1, and revisions from 101. */
export function wikiServer(pages: Record<string, string>, { hasCirrus = true } = {}) {
  const all = Object.entries(pages).map(([title, text], i) => ({ pageid: i + 1, title, text }));
  const answer = (path: string, params: URLSearchParams): Answer => {
    if (path !== '/w/api.php' || params.get('format') !== 'json')
      return { body: '<!DOCTYPE html>' };
    if (params.get('meta') === 'siteinfo') {
      return { body: { query: { extensions: hasCirrus ? [{ name: 'CirrusSearch' }] : [] } } };
    }
    if (params.get('action') === 'parse') {
      const page = all[Number(params.get('pageid')) - 1];
      if (!page) return wikiError('nosuchpageid', 'There is no page with that ID.');
      return { body: { parse: { ...page, revid: page.pageid + 100 } } };
    }
    const query = params.get('srsearch')!;
    if (query.length > 300)
      return wikiError('cirrussearch-query-too-long', 'The query is too long.');
    const words = query.split(hasCirrus ? ' OR ' : ' ').map((word) => word.replaceAll('"', ''));
    const hits = all.filter(({ text }) =>
      words[hasCirrus ? 'some' : 'every']((word) => tokensOf(text.toLowerCase()).includes(word)),
    );
    const from = Number(params.get('sroffset'));
    const to = from + Math.min(500, Number(params.get('srlimit') ?? 10));
    const search = hits.slice(from, to).map(({ pageid, title }) => ({ ns: 0, pageid, title }));
    const more = to < hits.length && { continue: { sroffset: to, continue: '-||' } };
    return { body: { ...more, query: { search } } };
  };
  return serve('/w/api.php', answer, (params) => params.get('origin') === '*');
}
