import { describe, expect, onTestFinished, test } from 'vitest';
import { udpipeServer, wikiError, wikiServer } from '../testing/services';
import { findPages, wikiApi } from './mediawiki';
import { headersFor, MAX_TRIES, serviceAddress, type Connection } from './request';
import { BATCH_BYTES, listModels, tagSentences } from './udpipe';

const connection = (more = {}): Connection => ({
  signal: new AbortController().signal,
  firstPauseSeconds: 0,
  ...more,
});

async function started<T extends { close(): void }>(starting: Promise<T>): Promise<T> {
  const server = await starting;
  onTestFinished(server.close);
  return server;
}

async function all<T>(items: AsyncIterable<T>): Promise<T[]> {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

describe('UDPipe', () => {
  const many = Array.from({ length: 2000 }, (_, i) => `Věta${i} říká & něco = 1+1.`);
  const tag = async (address: string, sentences = ['Bacil ho.'], more = {}) =>
    (await all(tagSentences(sentences, { address, model: 'czech' }, connection(more)))).flat();

  test('sentences go in batches, and each gets its own tree', async () => {
    const { address, requests } = await started(udpipeServer());
    const tagged = await tag(address, many);
    expect(tagged.map(([, { lines }]) => lines.split('\t')[1])).toEqual(
      many.map((_, i) => `Věta${i}`),
    );
    expect(requests.length).toBeGreaterThan(1);
    for (const request of requests) expect(String(request).length).toBeLessThan(BATCH_BYTES + 100);
  });

  test.each([1, 2])('a batch that version %i finds too large is halved', async (version) => {
    const { address } = await started(udpipeServer({ version, maxBytes: 9000 }));
    expect((await tag(address, many)).map(([text]) => text)).toEqual(many);
  });

  test('overload, a lost connection and a late failure are tried again', async () => {
    const { address, mishaps } = await started(udpipeServer());
    mishaps.push({ status: 503, body: '' }, 'reset', {
      body: '{"model": "m", "result": "",\n"An error"',
    });
    expect(await tag(address)).toHaveLength(1);
    expect(mishaps).toEqual([]);
  });

  test('it gives up in the end', async () => {
    const { address, mishaps, requests } = await started(udpipeServer());
    mishaps.push(...Array(9).fill({ status: 502, body: '<html>' }));
    await expect(tag(address)).rejects.toThrow(/answered 502\. Tried 5 times/);
    expect(requests).toHaveLength(MAX_TRIES);
  });

  test.each([
    [{ status: 400, body: 'No such model.' }, /answered 400: No such model/],
    [{ body: '<html>' }, /did not answer in JSON/],
    [{ body: { other: 1 } }, /does not answer as UDPipe/],
    [{ body: { model: 'm', result: '' } }, /sent 1 sentences, and returned 0/],
    [{ status: 429, headers: { 'Retry-After': '3600' }, body: '' }, /wait 60 minutes/],
  ])('%j is not tried again', async (mishap, message) => {
    const { address, mishaps, requests } = await started(udpipeServer());
    mishaps.push(mishap);
    await expect(tag(address)).rejects.toThrow(message);
    expect(requests).toHaveLength(1);
  });

  test('it waits as long as it is asked to, and can be cancelled meanwhile', async () => {
    const { address, mishaps, requests } = await started(udpipeServer());
    mishaps.push({ status: 429, headers: { 'Retry-After': '200' }, body: '' });
    const controller = new AbortController();
    const onWait = (_: string, seconds: number) => setTimeout(() => controller.abort(seconds));
    await expect(tag(address, undefined, { signal: controller.signal, onWait })).rejects.toBe(200);
    expect(requests).toHaveLength(1);
  });

  test.each(['', 'process'])('lists the models that parse, given api/%s', async (method) => {
    const { address } = await started(udpipeServer());
    expect(await listModels(address + method, connection())).toEqual(['czech-pdt-ud-2.15']);
  });
});

describe('MediaWiki', () => {
  const pages = Object.fromEntries([
    ...Array.from({ length: 60 }, (_, i) => [`Rvačka ${i}`, '<p>Bacil ho a bacila ji.</p>']),
    ['Smír', '<p>Nebacili se.</p>'],
    ['Jiné', '<p>Nic.</p>'],
  ]);
  // More than one query can hold.
  const forms = ['', 'ne', 'za', 'při'].flatMap((prefix) =>
    'it il ila ilo ili ily ím íš í íme íte en'.split(' ').map((ending) => `${prefix}bac${ending}`),
  );
  const find = (address: string, known: number[] = []) =>
    all(findPages(address, forms, known, connection()));

  test.each([true, false])('every page is read once (CirrusSearch: %s)', async (hasCirrus) => {
    const { address, requests } = await started(wikiServer(pages, { hasCirrus }));
    const found = await find(address, [2]);
    expect(found).toHaveLength(60);
    expect(found[0]).toMatchObject({
      title: 'Rvačka 0',
      url: address.replace('api.php', 'index.php?oldid=101'),
    });
    expect(requests.filter((each) => each.has('pageid'))).toHaveLength(60);
    expect(requests.filter((each) => each.has('srsearch')).length < 10).toBe(hasCirrus);
  });

  test('lag is waited out, and a deleted page is passed over', async () => {
    const { address, mishaps, requests } = await started(wikiServer(pages));
    const lag = wikiError('maxlag', 'Waiting.', { 'Retry-After': '0' });
    mishaps.push(undefined, lag, undefined, wikiError('nosuchpageid', 'Gone.'));
    expect(await find(address)).toHaveLength(60);
    expect(requests.every((each) => each.get('maxlag') === '5')).toBe(true);
  });

  test('an error is given in the site’s words', async () => {
    const { address, mishaps } = await started(wikiServer(pages));
    mishaps.push(wikiError('readapidenied', 'You need read permission.'));
    await expect(find(address)).rejects.toThrow(/says: You need read permission/);
  });

  test.each([
    ['https://wiki.example', 'https://wiki.example/w/api.php'],
    ['https://wiki.example/wiki/Praha', 'https://wiki.example/w/api.php'],
    ['https://wiki.example/wiki/api.php?x=1', 'https://wiki.example/wiki/api.php'],
    ['https://wiki.example/mw/index.php', 'https://wiki.example/mw/api.php'],
  ])('%s has its API at %s', (typed, api) => expect(wikiApi(typed).href).toBe(api));
});

test.each([
  '',
  'wiki.example',
  'ftp://wiki.example',
  'http://wiki.example',
  'https://a:b@wiki.example',
])('“%s” is refused as an address', (typed) =>
  expect(() => serviceAddress(typed)).toThrow(/address/),
);

test('only Wikimedia is told who asks', () => {
  const headersAt = (host) => Object.keys(headersFor(new URL(`https://${host}/`)));
  expect(['cs.wikipedia.org', 'example.org', 'notwikipedia.org'].map(headersAt)).toEqual([
    ['Api-User-Agent'],
    [],
    [],
  ]);
});
