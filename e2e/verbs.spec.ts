import {
  addFrameOfGiving,
  expect,
  expectAccessible,
  frameRow,
  openDemo,
  openVerb,
  saved,
  sentences,
  test,
} from './page';

test('the hierarchy goes both ways, stops by (n, p), and keeps passives apart', async ({
  page,
}) => {
  await openDemo(page);
  await openVerb(page, 'dát');
  await expectAccessible(page);
  const selected = page.getByRole('row', { selected: true });
  await page.keyboard.press('h');
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(selected).toHaveAttribute('aria-level', '3');
  for (const key of ['Home', 'ArrowDown', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(selected).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('ArrowLeft');
  await expect(selected).toHaveAccessibleName('∅');

  await page.getByRole('radio', { name: 'Poorer', exact: true }).check();
  await expect(page.getByRole('row').first()).toContainText(/all \d+ slots/);
  await page.getByRole('radio', { name: 'Typical' }).check();
  await page.getByRole('slider', { name: /^n/ }).fill('200');
  await expect(page.locator('[role=row][aria-level="1"]')).toHaveText([/no slots/]);
  await page.getByRole('slider', { name: /^n/ }).fill('10');
  await page.getByLabel('Spelling of slots').selectOption('vallex');
  await expect(frameRow(page, '1 3 4')).toBeVisible();

  await openVerb(page, 'psát');
  await page.getByLabel('Voice').selectOption('passive');
  await expect(sentences(page).first().locator('strong')).toHaveText(/^psán/);
});

test('examples are picked from the corpus, and undo survives a reload', async ({ page }) => {
  await addFrameOfGiving(page);
  await expectAccessible(page);
  await sentences(page).nth(1).getByRole('button', { name: 'Example of dát 1' }).click();
  const picked = await sentences(page).nth(1).getByRole('paragraph').innerText();
  await expect(page.getByLabel('Example 2', { exact: true })).toHaveValue(picked);
  await page.getByRole('button', { name: 'Delete the entry dát' }).click();
  await saved(page);

  await page.reload();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('group', { name: 'Frame 1' }).getByRole('button').first().click();
  await expect(page.getByLabel('Example 2', { exact: true })).toHaveValue(picked);
});
