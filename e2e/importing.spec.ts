import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { strToU8, zipSync } from 'fflate';
import { encode } from '../src/testing/bytes';
import { lacksShared, sharedPath } from '../src/testing/shared';
import {
  chooseFile,
  demoText,
  expect,
  expectAccessible,
  funnelBar,
  openVerb,
  sentences,
  settled,
  test,
} from './page';

const VERTICAL =
  '<s>\nKočka\tk1gFnSc1\tkočka\nžere\tk5eAaImIp3nS\tžrát\nmyš\tk1gFnSc4\tmyš\nfúj\tkZ?\tfúj\n</s>\n';

const files = (page) => page.getByRole('list', { name: 'Files' }).getByRole('listitem');

async function confirm(page) {
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await settled(page);
}

test('the preview shows what was detected, and each setting can be changed', async ({ page }) => {
  await page.goto('./');
  await chooseFile(page, 'Add files', 'wrong-extension.doc', encode(VERTICAL, 'windows-1250'));
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('combobox').locator(':checked')).toHaveText([
    /vertical/i,
    /windows-1250/,
    /Brno/,
    /Czech/,
    'form',
    'tag',
    'lemma',
  ]);
  await expect(dialog.getByRole('row', { name: /^myš/ })).toContainText('case-aku');
  await expectAccessible(page);
  await dialog.getByLabel('Encoding').selectOption('windows-1251');
  await expect(dialog).toContainText('Koиka');
  await dialog.getByLabel('Encoding').selectOption('');
  await dialog.getByLabel('Column 1').selectOption('lemma');
  await confirm(page);
  await expect(sentences(page)).toHaveText([/^kočka žrát myš/]);
  await page.getByRole('button', { name: /1 warning/ }).click();
  await expect(page.getByRole('dialog').getByRole('row').last()).toHaveText(/^5unknown tag.*kZ/);
  await page.keyboard.press('Escape');

  await chooseFile(page, 'Add files', 'next.vert', VERTICAL.replace('myš', 'myši'));
  await expect(dialog.getByLabel('Column 1')).toHaveValue('lemma');
  await dialog.getByRole('button', { name: 'Use those detected' }).click();
  await expect(dialog.getByLabel('Column 1')).toHaveValue('form');
});

test('a folder, and a zip at an address, are opened whole', async ({ page }, info) => {
  const folder = info.outputPath('corpus');
  mkdirSync(folder, { recursive: true });
  for (const name of ['tagged.conllu', 'ambiguous.csts'])
    writeFileSync(`${folder}/${name}`, demoText(name));
  await page.goto('./');
  await page.locator('input[webkitdirectory]').setInputFiles(folder);
  await confirm(page);
  await expect(files(page)).toHaveCount(2);

  const zip = zipSync({
    'a/treebank.conllu': strToU8(demoText('treebank.conllu')),
    'README.txt': strToU8('Read me.'),
  });
  const server = createServer((request, response) => {
    response
      .writeHead(request.url === '/all.zip' ? 200 : 404, { 'Access-Control-Allow-Origin': '*' })
      .end(zip);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await page.getByRole('button', { name: 'Address' }).click();
  for (const [path, shown] of [
    ['missing', 'answered 404'],
    ['all.zip', 'README.txt'],
  ]) {
    await page
      .getByLabel('Address of a file')
      .fill(`http://127.0.0.1:${server.address().port}/${path}`);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toContainText(shown);
  }
  server.close();
  await confirm(page);
  await expect(funnelBar(page, 'All sentences')).toContainText('297');
});

test('the real samples of every format go through to frames', async ({ page }) => {
  test.skip(lacksShared, 'There is no ../shared.');
  const paths = ['pml', 'vertical', 'russian'].flatMap((format) => {
    const folder = sharedPath(`data/formats/${format}`);
    return readdirSync(folder).map((name) => `${folder}/${name}`);
  });
  await page.goto('./');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles([...paths, sharedPath('data/formats/csts/ca01.am.gz')]);
  await confirm(page);
  await expect(files(page)).toHaveCount(6);
  await expect(page.getByRole('alert')).toHaveCount(0);
  for (const verb of ['zakotvovat', 'vdát']) await openVerb(page, verb);
});

test('the first verbs of a large file are listed while the rest is parsed', async ({ page }) => {
  const text = demoText('tagged.conllu');
  await page.goto('./');
  await chooseFile(page, 'Add files', 'large.conllu', text.repeat(Math.ceil(5e6 / text.length)));
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('navigation').getByRole('link', { name: 'Verbs' }).click();
  const commonest = page.locator('.verb-list [role=option]').first();
  const countOf = async () => Number((await commonest.textContent()).replace(/\D/g, ''));
  const early = await countOf();
  await expect(page.getByRole('progressbar')).toBeHidden({ timeout: 60_000 });
  await expect.poll(countOf).toBeGreaterThan(early);
});
