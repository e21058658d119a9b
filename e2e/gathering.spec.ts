import { udpipeServer, wikiError, wikiServer } from '../src/testing/services';
import { downloaded, expect, expectAccessible, offer, sentences, test } from './page';

const button = (page, name) => page.getByRole('button', { name });
const agree = (page) => page.getByRole('dialog').getByRole('button', { name: 'Send' }).click();

const servers = [];
test.afterEach(() => servers.splice(0).forEach((server) => server.close()));

/** The fields start with the public services, which no test may reach. */
test.beforeEach(({ context }) =>
  context.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => route.abort(),
  ),
);

test('examples of a verb come from a wiki and from pasted HTML, and become a corpus', async ({
  page,
}) => {
  const udpipe = await udpipeServer();
  const pages = {
    Rvačka: `<p>Dne 3. května ho <b>bacili</b> tzv. Pražané.<sup class="reference">[1]</sup> Pak utekl.</p>`,
    Nemoc: '<p>Ten bacil je nebezpečný.</p>',
    Hádka: '<ul><li>Nebacila ho</li><li>Dne 3. května ho bacili tzv. Pražané.</li></ul>',
  };
  const wiki = await wikiServer(pages);
  servers.push(udpipe, wiki);
  await page.goto('./');
  await page.getByRole('link', { name: 'Gather' }).click();
  await page.getByRole('textbox', { name: 'Verb' }).pressSequentially('bacit');
  await page.getByRole('button', { name: 'bacil', exact: true }).press('Space');
  await expect(page).toHaveURL(/gather\?verb=bacit&struck=bacil$/);

  await page.getByLabel('MediaWiki site').fill(wiki.address);
  await button(page, 'Search').click();
  await expect(page.getByRole('dialog')).toContainText(new URL(wiki.address).host);
  expect(wiki.requests).toEqual([]);
  wiki.mishaps.push(wikiError('maxlag', 'Waiting for a database server.', { 'Retry-After': '0' }));
  await agree(page);
  await expect(page.getByText('Read 2 articles. The site has no more.')).toBeVisible();

  const html = `<p>Bac&iacute;m tě &lt;b&gt;!<img src="${udpipe.address}x"><script>bacit()</script></p><p>To je bacil.</p>`;
  await page.getByLabel('Paste plain text').fill(html);
  await button(page, 'Add the text').click();
  await expect(sentences(page).locator('p')).toHaveText([
    'Dne 3. května ho bacili tzv. Pražané.',
    'Nebacila ho',
    'Bacím tě <b>!',
  ]);
  await expect(page.getByText('3 kept of 6 · 1 duplicate')).toBeVisible();
  await sentences(page).nth(1).getByRole('checkbox').uncheck();
  await expectAccessible(page);

  await page.getByRole('combobox', { name: 'Tagger' }).selectOption('udpipe');
  await page.getByRole('textbox', { name: 'UDPipe service' }).fill(udpipe.address);
  await button(page, 'Tag and import 2 sentences').click();
  await expect(page.getByRole('dialog')).toContainText('may reuse what it is sent');
  expect(udpipe.requests).toEqual([]);
  await agree(page);
  await expect(page.getByText('In the corpus', { exact: true })).toHaveCount(2);
  await page.getByRole('link', { name: 'Show the frames' }).click();
  await expect(page.getByRole('treegrid', { name: 'Frames of bacit' })).toBeVisible();
  await page.getByRole('link', { name: 'Gather more examples of bacit' }).click();
  await expect(page.getByRole('textbox', { name: 'Verb' })).toHaveValue('bacit');
});

test('a dropped page is tagged by UDPipe, and neither an error nor a cancellation loses any', async ({
  page,
}) => {
  const udpipe = await udpipeServer();
  servers.push(udpipe);
  const text = Array.from({ length: 1200 }, (_, i) => `Věta číslo ${i} říká něco důležitého.`).join(
    '\n',
  );
  await page.goto('./');
  await offer(page, 'notes.html', `<p>${text}</p>`);
  await button(page, 'Open it in Gather').click();
  await expect(page.getByText('1,200 kept of 1,200')).toBeVisible();
  await offer(page, 'scan.pdf', '%PDF-1.7');
  await expect(page.getByRole('alert')).toContainText('scan.pdf: This is a PDF.');
  await offer(
    page,
    'wiki.txt',
    "== Děj ==\n'''Petr''' jel do [[Praha|Prahy]].{{Fakt}}<ref>Kniha</ref>",
  );
  await expect(page.getByText('1,201 kept of 1,201')).toBeVisible();
  expect(await downloaded(page, () => button(page, 'Save as text').click())).toBe(
    `${text}\nPetr jel do Prahy.\n`,
  );

  await page.getByRole('combobox', { name: 'Tagger' }).selectOption('udpipe');
  await page.getByRole('textbox', { name: 'UDPipe service' }).fill(udpipe.address);
  await page.getByLabel('Model').fill('klingon');
  await button(page, 'Tag and import').click();
  await agree(page);
  await expect(page.getByRole('alert')).toContainText("model 'klingon' does not exist");

  await page.getByLabel('Model').fill('czech');
  udpipe.mishaps.push(undefined, 'hang');
  await button(page, 'Tag and import').click();
  await expect.poll(() => udpipe.requests.length).toBe(3);
  await button(page, 'Cancel').click();
  await expect(button(page, /Import the \d+ already tagged/)).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Tag and import').click();
  await page.getByRole('link', { name: 'Show the corpus' }).click();
  await expect(page.getByRole('region', { name: 'Files' })).toContainText(
    /gathered-text.conllu.*1,201 sentences/s,
  );
  expect(udpipe.requests[3].get('data')).toBe(udpipe.requests[2].get('data'));
});
