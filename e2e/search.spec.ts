import {
  downloaded,
  drop,
  expect,
  expectAccessible,
  openDemo,
  sentences,
  settled,
  test,
} from './page';

const box = (page) => page.getByRole('searchbox');
const hitsIn = (page) => page.getByRole('group', { name: 'Concordance' }).locator('mark');
const tableRow = (page, text) => page.getByRole('row').filter({ hasText: text });

async function search(page, query) {
  await box(page).fill(query);
  await page.keyboard.press('Enter');
}

test('a search is sorted, grouped, exported, and saved as a filter', async ({ page }) => {
  await openDemo(page);
  await search(page, '(nuon)');
  await expect(page.getByText('Did you mean "noun"?')).toBeVisible();
  await search(page, '[lemma-"mluvit"] .* [lemma-"o"]');
  const hits = hitsIn(page);
  await expect(hits.first()).toHaveText(/^(ne)?mluv.* o$/i);

  await search(page, 'věřit');
  await expect(hits.first()).toHaveText(/věř/i);
  // Until the hits can be sorted, they are still being counted.
  await expect(page.getByLabel('Sort')).toBeVisible();
  const [, count] = /in (\d+) sentences/.exec(
    await page.getByRole('heading', { name: /hits/ }).innerText(),
  );
  await page.getByLabel('Sort').selectOption('form');
  await expect(hits.first()).toHaveText(/^nevěř/i);
  await page.getByLabel('Group', { exact: true }).selectOption('form');
  await tableRow(page, /^věří\d/)
    .getByRole('button')
    .click();
  await expect(hits.filter({ hasNotText: /^věří$/i })).toHaveCount(0);
  expect(
    (await downloaded(page, () => page.getByRole('button', { name: 'CSV' }).last().click()))
      .trim()
      .split('\n'),
  ).toHaveLength(1 + (await hits.count()));
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Save as a filter' }).click();
  await expect(page.getByRole('button', { name: /^Kept/ })).toContainText(count);
});

test('the box names the language, completes, and shows an error in place', async ({ page }) => {
  await openDemo(page);
  await box(page).pressSequentially('[Case="D');
  await page.getByRole('option', { name: 'Dat' }).click();
  await expect(box(page)).toContainText('[Case="Dat"');
  await expect(page.getByLabel('Query language')).toHaveText('CQL');
  await box(page).fill('pattern { V [lemam="dát"] }');
  await expect(page.getByLabel('Query language')).toHaveText('Grew');
  await expect(page.getByText('Did you mean "lemma"?')).toBeVisible();
  await expect(page.locator('.cm-lintRange-error')).toHaveText('lemam');
});

test('the hits of a tree pattern are grouped by a node, reviewed, and assigned', async ({
  page,
}) => {
  await openDemo(page);
  await search(page, 'pattern { V -[obl:arg]-> O; O [Case=Dat] }');
  await page.getByLabel('Group', { exact: true }).selectOption('V.lemma');
  const count = tableRow(page, /^věřit\d/).getByRole('button');
  const hits = Number(await count.innerText());
  await count.click();
  await expect(hitsIn(page).first()).toHaveText(/^věř/i);

  await page.getByRole('button', { name: 'Review the trees' }).click();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(hits);
  await expect(page.locator('.review-text .marked')).toHaveText(['Věřili', 'mu']);
  await page.goBack();

  await page.getByRole('button', { name: 'Assign to a frame' }).click();
  await page.getByRole('dialog').getByRole('link', { name: 'věřit' }).click();
  await expect(sentences(page)).toHaveCount(hits);
});

test('a runaway expression is cancelled, and the next search works', async ({ page }) => {
  await page.goto('./');
  await drop(page, 'long.conllu', `1\t${'a'.repeat(80)}\ta\tNOUN\t_\t_\t0\troot\t_\t_\n\n`);
  await settled(page);
  await search(page, '[word="(a*)*(a*)*b"]');
  await page.getByRole('link', { name: 'Cancel' }).click();
  await search(page, '[word="a+"]');
  await expect(hitsIn(page)).toHaveCount(1);
});
