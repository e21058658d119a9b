import {
  chooseFile,
  downloaded,
  drop,
  expect,
  expectAccessible,
  openScreen,
  settled,
  test,
} from './page';

// Two projects in one browser stand for two people, and a folder of its private file system for the team's.

const CORPUS =
  '1\tDal\tdát\tVERB\t_\t_\t0\troot\t_\t_\n2\tknihu\tkniha\tNOUN\t_\tCase=Acc\t1\tobj\t_\t_\n\n';
const status = (page) => page.locator('.sharing-status');
const gloss = (page) => page.getByRole('textbox', { name: 'Gloss' });

test.beforeEach(async ({ context }) => {
  await context.addInitScript(() => {
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('team', { create: true });
    FileSystemDirectoryHandle.prototype.queryPermission = async () =>
      sessionStorage.permission ?? 'granted';
    FileSystemDirectoryHandle.prototype.requestPermission = async () =>
      (sessionStorage.permission = 'granted');
  });
});

const setPermission = (page, state) =>
  page.evaluate((value) => (sessionStorage.permission = value), state);

async function join(page, name, how = 'Choose the team’s folder') {
  await openScreen(page, 'Team');
  await page.getByLabel('The name that your colleagues').fill(name);
  await page.getByRole('button', { name: how }).click();
  await expect(page.getByRole('heading', { name: 'People' })).toBeVisible();
}

async function newcomer(context, name, how) {
  const page = await context.newPage();
  await page.goto('./');
  await page.locator('.project-button').click();
  await page.getByRole('button', { name: 'New project' }).click();
  await page.waitForURL(/project=/);
  await join(page, name, how);
  return page;
}

async function openEntry(page) {
  await openScreen(page, 'Verbs');
  await page.getByRole('option', { name: /^dát/ }).click();
}

async function writeEntry(page, text) {
  await openScreen(page, 'Dictionary');
  await page.getByRole('searchbox').fill('dát');
  await page.getByRole('button', { name: /New entry/ }).click();
  await gloss(page).fill(text);
}

async function editGloss(page, text) {
  await openScreen(page, 'Dictionary');
  await page.getByRole('option', { name: /^dát/ }).first().click();
  await gloss(page).fill(text);
}

async function expectGlosses(page, glosses) {
  await openScreen(page, 'Dictionary');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(
    glosses.map((each) => new RegExp(each)),
  );
}

const filesIn = (page) =>
  page.evaluate(async () => {
    const files = {};
    for await (const [name, handle] of await window.showDirectoryPicker()) {
      if (name.endsWith('team')) files[name] = await (await handle.getFile()).text();
    }
    return files;
  });

const putFile = (page, name, text) =>
  page.evaluate(
    async ([name, text]) => {
      const folder = await window.showDirectoryPicker();
      const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await stream.write(text);
      await stream.close();
    },
    [name, text],
  );

test('a newcomer gets the work and is told of the corpus; a lost permission and a wrong clock lose nothing', async ({
  page: anna,
  context,
}) => {
  await anna.goto('./');
  await drop(anna, 'novel.conllu', CORPUS);
  await settled(anna);
  await writeEntry(anna, 'give');
  await join(anna, 'Anna');
  const petr = await newcomer(context, 'Petr');
  await expect(petr.getByRole('list', { name: 'Corpus files that you lack' })).toHaveText(
    /novel.conllu, 1 sentence. Ask Anna/,
  );
  await expectGlosses(petr, ['give']);

  await petr.evaluate(() => (Date.now = () => 1000));
  await setPermission(petr, 'prompt');
  await expect(status(petr)).toHaveText('Not shared');
  await editGloss(petr, 'pass');
  await editGloss(anna, 'hand');
  await expect(status(anna)).toHaveText('Shared');
  await openScreen(petr, 'Team');
  await petr.getByRole('button', { name: 'Resume sharing' }).click();
  await expect(status(anna)).toHaveText('Shared, 1 conflict');
  await status(anna).click();
  await expectAccessible(anna);
  await anna.getByRole('button', { name: 'Keep Petr’s' }).click();
  await expect(status(petr)).toHaveText('Shared');
  await expectGlosses(anna, ['pass']);

  // Her own last edit has been overruled, so undoing it does not touch his.
  await anna.getByRole('button', { name: 'Undo' }).click();
  await expect(anna.getByText(/^Undone/)).toBeVisible();
  await expectGlosses(anna, ['pass']);
});

test('a half-copied file waits, a conflicted copy counts, and a newer Ramec’s file is left alone', async ({
  page: anna,
  context,
}) => {
  await anna.goto('./');
  await join(anna, 'Anna');
  const petr = await newcomer(context, 'Petr', 'Exchange files by hand');
  await writeEntry(petr, 'give');
  await expect(status(petr)).toHaveText('Not shared');
  await openScreen(petr, 'Team');
  const file = await downloaded(petr, () =>
    petr.getByRole('button', { name: 'Download my file' }).click(),
  );
  await expect(status(petr)).toHaveText('Shared');

  await putFile(anna, 'Petr (conflicted copy).ramec-team', file.slice(0, -30));
  await expect(anna.getByRole('alert').filter({ hasText: 'Not taken in' })).toContainText(
    'not whole',
  );
  await putFile(anna, 'Petr (conflicted copy).ramec-team', file);
  await expectGlosses(anna, ['give']);
  await editGloss(anna, 'hand');
  await expect(status(anna)).toHaveText('Shared');

  const [name, own] = Object.entries(await filesIn(anna)).find(([each]) => each.startsWith('Anna'));
  await chooseFile(petr, 'Take in files', name, own);
  await expectGlosses(petr, ['hand']);

  await putFile(anna, name, own.slice(0, 200));
  await expect.poll(async () => (await filesIn(anna))[name]).toBe(own);
  const newer = own.replace('"version":1', '"version":2');
  await putFile(anna, name, newer);
  await expect(status(anna)).toContainText('Not shared');
  await status(anna).click();
  await expect(anna.getByRole('status').filter({ hasText: 'Update Ramec' })).toBeVisible();
  expect((await filesIn(anna))[name]).toBe(newer);
});

test('a verb is given to two, who work apart until a reviewer compares them', async ({
  page: vera,
  context,
}) => {
  await vera.goto('./');
  await join(vera, 'Věra');
  const [anna, petr] = [await newcomer(context, 'Anna'), await newcomer(context, 'Petr')];
  await vera.getByLabel('Verbs, separated').fill('dát');
  for (const name of ['Anna', 'Petr', 'Each verb to two'])
    await vera.getByRole('checkbox', { name }).check();
  await vera.getByRole('button', { name: 'Allot 1' }).click();
  for (const page of [anna, petr])
    await expect(page.getByRole('row', { name: /kept apart/ })).toBeVisible();
  await writeEntry(anna, 'give');
  await expect(vera.getByText('Anna has 1')).toBeVisible();
  await writeEntry(petr, 'hand');
  await vera.getByRole('button', { name: 'Compare' }).click();
  await expect(vera.getByRole('dialog')).toContainText(/Agreement.*give.*hand/s);
  await expectGlosses(anna, ['give']);
  await expectGlosses(petr, ['hand']);
  await openEntry(anna);
  await expect(anna.getByRole('option', { name: /^dát/ })).toContainText('you');

  await vera.getByRole('button', { name: 'Merge the two' }).click();
  await vera.getByRole('button', { name: 'Keep both' }).click();
  for (const page of [anna, petr, vera]) await expectGlosses(page, ['give', 'hand']);
});
