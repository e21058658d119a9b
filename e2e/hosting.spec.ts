import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { expect, funnelBar, openVerb, sentences, settled, test } from './page';

const FOLDER = '/tools/ramec/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

test.use({ serviceWorkers: 'allow' });

test('a plain static host serves the page under a sub-path, and at first only its start', async ({
  page,
}) => {
  const missing = [];
  const server = createServer(async ({ url }, response) => {
    const path = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
    const file = path.startsWith(FOLDER) && `dist/app/${path.slice(FOLDER.length)}`;
    const content = await readFile(file).catch(() => void missing.push(url));
    response.writeHead(content ? 200 : 404, {
      'Content-Type': TYPES[extname(path)] ?? 'text/plain',
    });
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    await page.goto(address);
    const demo = page.getByRole('button', { name: 'Try the demo' });
    await expect(demo).toBeVisible();
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(loaded.filter((name) => /editor|weights|language|worker-/.test(name))).toEqual([]);

    await demo.click();
    await settled(page);
    await expect(funnelBar(page, 'Kept and parsed')).toContainText(/[1-9]/);
    await openVerb(page, 'dát');
    await expect(sentences(page).first()).toBeVisible();
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)).toBe(
      address,
    );
    expect(missing).toEqual([]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
