import {
  chooseFile,
  expect,
  expectAccessible,
  exported,
  menu,
  openDemo,
  openScreen,
  saved,
  test,
} from './page';

const TABLE = `lemma\tframe\tgloss
chtít\tACT(1;obl) PAT(4,inf;obl)\twant
hrát\tACT(1;obl) PAT(4;opt)\t<b>play</b>
čekat\tACT(1;obl) PAT(na+4;obl)\twait
ihned\tACT(1;obl)\t=1+1
`;

const rows = (page) =>
  page.getByRole('listbox', { name: 'Frames of the dictionary' }).getByRole('option');

async function startMerge(page, content, name = 'theirs.json') {
  await page.getByRole('button', { name: 'Import' }).click();
  await chooseFile(page, 'Merge a file', name, content);
}

async function merge(page, content, name?) {
  await startMerge(page, content, name);
  await page.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function setGloss(page, headword, gloss) {
  await rows(page).filter({ hasText: headword }).click();
  await page
    .getByRole('article', { name: `Entry ${headword}` })
    .getByLabel('Gloss')
    .fill(gloss);
}

test('entries are listed in Czech order, filtered, reviewed, and exported with a warning', async ({
  page,
}) => {
  await page.goto('./#/dictionary');
  await merge(page, TABLE, 'table.tsv');
  await expect(rows(page)).toHaveText([/^čekat/, /^hrát.*<b>play<\/b>/, /^chtít/, /^ihned/]);
  await page.getByLabel('Filter by form').selectOption('na+4');
  await expect(rows(page)).toHaveText([/^čekat/]);
  await page.goBack();

  await rows(page).first().click();
  await expect(page.getByRole('button', { name: 'Accept' })).toBeVisible();
  await page.keyboard.press('y');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('article', { name: 'Entry hrát' }).getByLabel('Gloss')).toBeVisible();
  await page.keyboard.press('r');
  await page.keyboard.press('t');
  await page.keyboard.type('Add na+4.\n');
  await expect(page.getByRole('article')).toContainText('Add na+4.');
  await expect(rows(page)).toHaveText([/accepted/, /returned/, /written/, /written/]);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Export all' }).click();
  await page.getByRole('radio', { name: 'VALLEX text' }).check();
  await expect(page.getByRole('dialog')).toContainText(/cannot carry.*comments/i);
  await page.keyboard.press('Escape');
  expect(await exported(page, 'Table (TSV)', 'Export all')).toContain("'=1+1");
});

test("a colleague's work merges three-way, shows its conflicts, and can be undone", async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto('./#/dictionary');
  await merge(page, TABLE, 'table.tsv');
  const colleague = await (await browser.newContext({ baseURL })).newPage();
  await colleague.goto('./#/dictionary');
  await merge(colleague, await exported(page, 'Ramec JSON', 'Export all'));

  await setGloss(page, 'hrát', 'perform');
  await setGloss(page, 'chtít', 'wish');
  await setGloss(colleague, 'čekat', 'await');
  await setGloss(colleague, 'chtít', 'desire');
  await startMerge(page, await exported(colleague, 'Ramec JSON', 'Export all'));
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row').last().getByRole('cell')).toHaveText([
    'chtít 1, gloss',
    'wish',
    'desire',
    /Mine/,
  ]);
  await expect(dialog.getByRole('mark')).toHaveText(['wish', 'desire']);
  await expect(dialog).toContainText('gloss: wait → await');
  await expect(dialog).toContainText('functors 1.00');
  await expectAccessible(page);
  await dialog.getByRole('radio', { name: 'Theirs' }).check();
  await dialog.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(rows(page)).toHaveText([/await/, /perform/, /desire/, /ihned/]);
  await saved(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rows(page)).toHaveText([/ wait/, /perform/, /wish/, /ihned/]);

  await startMerge(page, 'lemma\tframe\ndát\tACT(1;obl\n', 'bad.tsv');
  await expect(dialog.getByRole('alert')).toContainText('bad.tsv:2:');
});

test('every verb is drafted at a click, and a reference stands beside the entry', async ({
  page,
}) => {
  await openDemo(page);
  await openScreen(page, 'Dictionary');
  await page.getByRole('button', { name: 'Draft every verb' }).click();
  await page.getByRole('spinbutton').fill('15');
  await page.getByRole('button', { name: 'Draft 12 verbs' }).click();
  await expect(rows(page).first()).toHaveText(/^čekat.*PAT\(.*na\+4.*draft/);
  await page.getByLabel('Your name').fill('Reviewer');
  await rows(page).first().click();
  await expect(page.getByRole('button', { name: 'Confirm' })).toBeVisible();
  await page.keyboard.press('r');
  await expect(rows(page).first()).toContainText('returned');
  await expect(rows(page).first()).not.toContainText('Reviewer');

  await page.getByRole('button', { name: 'Import' }).click();
  await chooseFile(page, 'Load a reference', 'table.tsv', TABLE);
  await page.getByRole('searchbox').fill('hrat');
  await rows(page).first().click();
  const reference = page.getByRole('region', { name: 'Reference dictionary' });
  await expect(reference).toContainText(/ACT\(1\) PAT\(4;opt\)hrát 1 <b>play<\/b>\d+×/);
  await reference.getByRole('link', { name: /^lacks \d+/ }).click();
  await expect(page.getByText('What the reference lacks')).toBeVisible();
  await expect(page.getByRole('treegrid', { name: 'Frames of hrát' })).toBeVisible();

  // A draft is still to do.
  await page.getByRole('button', { name: 'Next to do' }).click();
  const next = page.getByRole('listbox', { name: 'Verbs' }).getByRole('option', { selected: true });
  await expect(next).not.toContainText('hrát');
  await expect(next.getByRole('img')).toHaveAccessibleName('has an unfinished entry');
});

test('a reviewer keeps their place, also where entries number their frames alike', async ({
  page,
}) => {
  await page.goto('./#/dictionary');
  const units = ['brát', 'vzít', 'žít'].map((lemma) => `${lemma}\tACT(1;obl)\t1\tdraft\n`);
  await merge(page, `lemma\tframe\tid\tstatus\n${units.join('')}`, 'units.tsv');
  await page.getByLabel('Filter by status').selectOption('draft');
  await rows(page).first().click();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('article', { name: 'Entry vzít' }).getByLabel('Gloss')).toBeVisible();
  await page.keyboard.press('y');
  await expect(rows(page)).toHaveText([/draft/, /accepted/, /draft/]);
  await page.keyboard.press('ArrowDown');
  await expect(rows(page)).toHaveText([/^brát/, /^žít/]);
  await expect(rows(page).last()).toHaveAttribute('aria-selected', 'true');
});

test('an entry can be started for a word that no corpus has', async ({ page }) => {
  await page.goto('./#/dictionary');
  await page.getByRole('searchbox').fill('bát se');
  await page.getByRole('button', { name: 'New entry' }).click();
  await expect(page.getByLabel('Gloss', { exact: true })).toBeFocused();
  await menu(page, 'Reflexive or homograph', 'bát se, homograph 2');
  await expect(rows(page)).toHaveText([/^bát se 1/, /^bát se2 1/]);
});
