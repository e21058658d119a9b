import {
  drop,
  expect,
  expectAccessible,
  offer,
  openDemo,
  openScreen,
  openVerb,
  saved,
  sentences,
  settled,
  test,
} from './page';

const giving = (...nouns) =>
  nouns
    .map(
      (noun) =>
        `1\tDal\tdát\tVERB\t_\t_\t0\troot\t_\t_\n2\tmu\ton\tPRON\t_\tCase=Dat\t1\tobl:arg\t_\t_\n3\t${noun}\t${noun}\tNOUN\t_\tCase=Acc\t1\tobj\t_\t_\n\n`,
    )
    .join('');

async function expectAssigned(page, text) {
  await openVerb(page, 'dát');
  await expect(sentences(page).filter({ hasText: 'by hand' })).toHaveText([text]);
  await openScreen(page, 'Corpus');
}

test('an assignment follows its sentence into a newer file, and waits for a person where that has changed', async ({
  page,
}) => {
  await page.goto('./');
  await drop(page, 'a.conllu', giving('knhu'));
  await settled(page);
  await openVerb(page, 'dát');
  await sentences(page).getByRole('checkbox').check();
  await page.getByRole('button', { name: /^Assign the 1 ticked/ }).click();
  await page.getByRole('menuitem', { name: 'As a parsing error' }).click();

  await offer(page, 'a.conllu', giving('ránu', 'knhu'));
  await expect(page.getByRole('dialog')).toContainText('On it hang 1 assignment (dát)');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('list', { name: 'Files' })).toHaveText(/^a.conllu2 sentences[^(]*$/);
  await settled(page);
  await expectAssigned(page, /knhu/);

  await page.getByRole('button', { name: 'Remove a.conllu' }).click();
  await expect(page.getByRole('dialog')).toContainText('On it hang 1 assignment');
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(page.getByText('but no corpus')).toBeVisible();
  await drop(page, 'b.conllu', giving('knihu'));
  await page.getByRole('button', { name: 'Loose work: 1' }).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(
    /parsing error Dal mu knhu.*Dal mu knihu/,
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Place it here' }).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expectAssigned(page, /knihu/);
});

test('a word list is work that the backup lacks, and a restored project says why it has no corpus', async ({
  page,
}) => {
  await openDemo(page);
  await openVerb(page, 'dát');
  await page.getByRole('button', { name: 'Draft the entry' }).click();
  await expect(page.getByRole('group', { name: 'Frame 1' }).first()).toBeVisible();
  await openScreen(page, 'Corpus');
  await page.locator('.project-button').click();
  const [backup] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download a backup' }).click(),
  ]);
  await expect(page.getByText('It has all your work. It does not have the corpus.')).toBeVisible();
  await page.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('button', { name: /^Edit particles/ }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('no');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.locator('.project-button').click();
  await expect(page.getByText('You have worked since.')).toBeVisible();

  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .first()
    .setInputFiles(await backup.path());
  await expect(page.getByText(/This project has \d+ entr.*, but no corpus/)).toBeVisible();
  await expect(page.getByText('This browser also has My project')).toBeVisible();
});

test('undo in one tab leaves alone what was done in another', async ({ page, context }) => {
  await openDemo(page);
  const other = await context.newPage();
  await other.goto('./');
  for (const [tab, verb] of [
    [page, 'dát'],
    [other, 'psát'],
  ]) {
    await openVerb(tab, verb);
    await tab.getByRole('button', { name: 'Draft the entry' }).click();
    await expect(tab.getByRole('group', { name: 'Frame 1' }).first()).toBeVisible();
    await saved(tab);
  }
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText('Undone: draft dát')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText('Nothing to undo.')).toBeVisible();
  await expect(other.getByRole('group', { name: 'Frame 1' }).first()).toBeVisible();
});
