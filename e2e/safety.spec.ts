import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browsers.js';
import {
  exported,
  menu,
  addFrameOfGiving,
  chooseFile,
  demoText,
  downloaded,
  drop,
  expect,
  expectAccessible,
  funnelBar,
  openDemo,
  openScreen,
  saved,
  settled,
  test,
  withoutTrees,
} from './page';

const firstFrame = (page) => page.getByRole('group', { name: 'Frame 1' });
const openProjects = (page) => page.getByTitle('Project and backups').click();

test('an edit shown as saved survives the browser being killed', async ({ baseURL }, info) => {
  const launch = () =>
    chromium.launchPersistentContext(info.outputPath('profile'), {
      ...launchOptions,
      baseURL,
      serviceWorkers: 'block',
    });
  const browser = await launch();
  const page = await browser.newPage();
  await addFrameOfGiving(page);
  await page.getByLabel('Gloss').fill('darovat');
  await saved(page);
  const place = page.url();
  const closed = browser.waitForEvent('close');
  const { processInfo } = await (
    await browser.browser().newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo');
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  const again = await launch();
  const reopened = await again.newPage();
  await reopened.goto(place);
  await expect(firstFrame(reopened)).toContainText('darovat');
  await again.close();
});

test('closing the tab in an import leaves no file, and a stopped run can be discarded', async ({
  page,
  context,
}) => {
  await openDemo(page);
  const other = await context.newPage();
  await other.goto('./');
  await drop(other, 'large.conllu', demoText('treebank.conllu'), 800);
  await expect(other.getByRole('progressbar', { name: /Reading/ })).toBeVisible();
  await other.close();

  await drop(page, 'slow.conllu', withoutTrees(demoText('treebank.conllu')), 60);
  await expect(page.getByRole('progressbar', { name: /parsing/ })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Discard' }).click();
  await page.getByRole('button', { name: 'Go back' }).click();
  await expect(page.getByRole('list', { name: 'Files' }).getByRole('listitem')).toHaveCount(3);
  await expect(page.getByText('out of date')).toBeHidden();
});

test("two tabs see each other's edits", async ({ page, context }) => {
  await addFrameOfGiving(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByRole('group', { name: 'Frame 1' }).getByRole('button').first().click();
  await Promise.all([
    page.getByLabel('Gloss').pressSequentially('darovat'),
    other.getByLabel('Notes on the frame').pressSequentially('the basic sense'),
  ]);
  for (const tab of [page, other]) {
    await expect(tab.getByLabel('Gloss')).toHaveValue('darovat');
    await expect(tab.getByLabel('Notes on the frame')).toHaveValue('the basic sense');
  }
});

test('an edit that cannot be written says so, stays, and is saved on retry', async ({ page }) => {
  await addFrameOfGiving(page);
  await saved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (!globalThis.hasRoom) throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, args);
    };
  });
  await page.getByLabel('Gloss').fill('darovat');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(
    await downloaded(page, () => page.getByRole('button', { name: 'Export the work' }).click()),
  ).toContain('darovat');
  await page.evaluate(() => (globalThis.hasRoom = true));
  await page.getByRole('button', { name: 'Retry' }).click();
  await saved(page);
  await page.reload();
  await expect(page.getByRole('group', { name: 'Frame 1' })).toContainText('darovat');
});

test('an upgrade in one tab stops the other, which then refuses the newer database', async ({
  page,
  context,
}) => {
  await addFrameOfGiving(page);
  const newer = await context.newPage();
  await newer.goto('./icon.svg');
  await newer.evaluate(
    () => new Promise((done) => (indexedDB.open('ramec', 990).onsuccess = done)),
  );
  await expect(
    page.getByText('A newer Ramec has opened this project in another tab'),
  ).toBeVisible();
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.getByRole('alert')).toContainText('Update Ramec');
});

test('a worker that dies is reported, and the work can be tried again', async ({ page }) => {
  await openDemo(page);
  await page.route('**/worker-*.js', (route) => route.abort());
  await page.reload();
  await page.getByLabel('Drop particles').uncheck();
  await expect(page.getByRole('alert')).toContainText('A worker stopped unexpectedly');
  await page.unroute('**/worker-*.js');
  await page.getByRole('button', { name: 'Update' }).click();
  await settled(page);
  await expect(page.getByText('out of date')).toBeHidden();
});

test('one file restores a whole project in a clean browser, beside the one that is there', async ({
  page,
  browser,
  baseURL,
}) => {
  await addFrameOfGiving(page);
  await page.getByLabel('Gloss').fill('darovat');
  await page.getByLabel('Spelling of slots').selectOption('vallex');
  await openScreen(page, 'Trees');
  await page.getByRole('button', { name: 'Accept' }).click();
  await openScreen(page, 'Grammars');
  await page.getByRole('button', { name: 'New' }).click();
  await openProjects(page);
  await expect(page.getByRole('dialog')).toContainText(/no backup yet.*All projects use \d+ MB/);
  await page.getByLabel('Name of this project').fill('Verbs of giving');
  await page.getByLabel('with the corpus').check();
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download a backup' }).click(),
  ]);
  await expect(page.getByRole('dialog')).toContainText('It has all your work');
  const backup = readFileSync(await download.path());

  const clean = await (await browser.newContext({ baseURL, serviceWorkers: 'block' })).newPage();
  await clean.goto('./');
  await chooseFile(
    clean,
    'Restore a backup',
    'cut.gz',
    gunzipSync(backup).toString().replace(/.*\n$/, ''),
  );
  await expect(clean.getByRole('alert')).toContainText('not whole');
  await chooseFile(clean, 'Restore a backup', 'whole.gz', backup);
  await expect(funnelBar(clean, 'Kept with a reviewed tree')).toContainText('1');
  await expect(clean.getByRole('combobox', { name: 'Keep' })).toContainText('my-grammar');
  await openScreen(clean, 'Dictionary');
  await expect(clean.getByRole('listbox')).toContainText('darovat');
  await clean.getByRole('button', { name: 'Undo' }).click();
  await expect(clean.getByRole('listbox')).not.toContainText('darovat');

  await openProjects(clean);
  await clean.getByRole('link', { name: 'My project' }).click();
  await expect(clean.getByText('Drop corpus files here')).toBeVisible();
  await openProjects(clean);
  await clean.getByRole('button', { name: 'Delete Verbs of giving' }).click();
  await expect(clean.locator('.modal')).toHaveCount(2);
  await expect(clean.locator('.modal .modal')).toHaveCount(0);
  await clean.getByRole('button', { name: 'Delete for good' }).click();
  await expect(clean.getByRole('link', { name: 'Verbs of giving' })).toHaveCount(0);
});

test('a backup file on disk follows the edits, and without one a reminder comes', async ({
  page,
}) => {
  // The picker is the browser's own window; a file of the origin stands in for the one chosen.
  await page.addInitScript(() => {
    globalThis.showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('kept', { create: true });
  });
  const keptText = () =>
    page.evaluate(async () => {
      const file = await (await globalThis.showSaveFilePicker()).getFile();
      return new Response(file.stream().pipeThrough(new DecompressionStream('gzip')))
        .text()
        .catch(() => '');
    });
  await addFrameOfGiving(page);
  await page.getByLabel('Notes on the frame').pressSequentially('x'.repeat(60));
  await page.getByRole('button', { name: 'Time for a backup' }).click();
  await page.getByRole('button', { name: 'Keep a backup file up to date' }).click();
  await expect(page.getByRole('dialog')).toContainText('It has all your work');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Time for a backup' })).toBeHidden();
  await page.getByLabel('Gloss').fill('darovat');
  await expect.poll(keptText).toContain('darovat');
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('the app works offline, asks for nothing elsewhere, and runs no inline script', async ({
    page,
    context,
    baseURL,
  }) => {
    const requests = [];
    context.on('request', (request) => requests.push(request.url()));
    await page.goto('./');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.reload();
    await page.getByRole('button', { name: 'Try the demo' }).click();
    await settled(page);
    await openScreen(page, 'Grammars');
    await expect(funnelBar(page, 'digits')).toBeVisible();
    expect(requests.filter((url) => !url.startsWith(baseURL))).toEqual([]);

    const ran = await page.evaluate(() => {
      document.head.append(
        Object.assign(document.createElement('script'), { text: 'globalThis.ran = true' }),
      );
      return globalThis.ran;
    });
    expect(ran).toBeUndefined();
  });
});

test('markup in the corpus stays text on every screen and in the exports', async ({ page }) => {
  const markup = '<img/src=x/onerror=alert(1)>';
  await page.goto('./');
  await drop(
    page,
    `${markup}.conllu`,
    `# sent_id = ${markup}\n1\t${markup}\t${markup}\tVERB\t_\t_\t0\t${markup}\t_\t_\n\n`,
  );
  await settled(page);
  await page.goto(`./#/verbs?${new URLSearchParams({ verb: markup })}`);
  await page.getByRole('button', { name: 'Add to the entry' }).click();
  await expect(firstFrame(page)).toBeVisible();
  for (const screen of ['Corpus', 'Verbs', 'Dictionary', 'Grammars', 'Trees']) {
    await openScreen(page, screen);
    await expect(page.getByRole('main')).toContainText(markup);
    await expect(page.getByRole('main').locator('img:not(.cm-widgetBuffer)')).toHaveCount(0);
  }
  expect(await downloaded(page, () => menu(page, 'Export', 'SVG'))).not.toContain('<img');
  await openScreen(page, 'Dictionary');
  expect(await exported(page, 'Web page', 'Export all')).not.toContain('<img');
});
