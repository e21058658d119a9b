import {
  demoText,
  drop,
  expect,
  expectAccessible,
  frameRow,
  funnelBar,
  offer,
  openDemo,
  openScreen,
  openVerb,
  sentences,
  settled,
  test,
  withoutTrees,
} from './page';

const word = (id, form, head) => `${id}\t${form}\t${form}\tNOUN\t_\t_\t${head}\troot\t_\t_\n`;

const storedCount = (page, table) =>
  page.evaluate(async (table) => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await done(indexedDB.open('ramec'));
    const count = await done(db.transaction(table).objectStore(table).count());
    db.close();
    return count;
  }, table);

test('the demo is one click away, and each bar of the funnel opens its sentences', async ({
  page,
}) => {
  await page.goto('./');
  await expect(page.getByText('model-written and model-labelled')).toBeVisible();
  await expectAccessible(page);
  await openDemo(page);
  await expect(funnelBar(page, 'All sentences')).toContainText('297');
  await expect(funnelBar(page, 'Kept with their own tree')).toContainText('183');

  await funnelBar(page, /digits/).click();
  await expect(sentences(page).first()).toContainText('rejected: digits');
  await expect(sentences(page).first().getByRole('paragraph')).toHaveText(/\d/);
  await expectAccessible(page);
  await page.goBack();
  await expect(sentences(page).first()).toContainText('demo-t001');
});

test('settings choose which sentences are filtered and parsed, and survive a reload', async ({
  page,
}) => {
  await openDemo(page);
  await page.getByRole('combobox', { name: 'Filter' }).selectOption('none');
  await expect(funnelBar(page, 'Kept and parsed')).toContainText('114');
  await page.getByRole('combobox', { name: /^Parse$/ }).selectOption('all');
  await expect(funnelBar(page, 'Kept and parsed')).toContainText('297');
  await page.reload();
  await expect(funnelBar(page, 'Kept and parsed')).toContainText('297');
  await expect(page.getByText('out of date')).toBeHidden();
});

test('an edited word list changes the frames, and examples show what was dropped', async ({
  page,
}) => {
  await openDemo(page);
  await page.getByRole('button', { name: 'Edit particles' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('najevo');
  await page.getByRole('button', { name: 'Save' }).click();
  await settled(page);
  await page.goto(`./#/verbs?verb=dát&frame=že`);
  await expect(frameRow(page, 'že')).toHaveAttribute('aria-selected', 'true');
  await expect(
    sentences(page).first().locator('mark.dropped', { hasText: 'najevo' }),
  ).toBeVisible();
});

test('Import stays under the pointer while the preview arrives', async ({ page }) => {
  await page.goto('./');
  await page.evaluate(() => {
    window.places = new Set();
    new MutationObserver(() => {
      const button = document.querySelector('[role=dialog] button.primary');
      if (button) window.places.add(button.getBoundingClientRect().top);
    }).observe(document.body, { childList: true, subtree: true });
  });
  await offer(page, 'czech.conllu', demoText('treebank.conllu'));
  await expect(page.getByRole('table', { name: 'The first words' })).toBeVisible();
  expect(await page.evaluate(() => window.places.size)).toBe(1);
});

test('a file that cannot be read is named with line and cause, and leaves nothing', async ({
  page,
}) => {
  await page.goto('./');
  await offer(page, 'notes.txt', 'sloveso,počet\ndát,12\n');
  await expect(page.getByRole('alert')).toContainText(/notes.txt:1: This is in no format/);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await drop(page, 'cycle.conllu', `# a\n${word(1, 'a', 2)}${word(2, 'b', 7)}\n`);
  await expect(page.getByRole('alert').last()).toContainText('cycle.conllu:3: HEAD is 7');
  await expect(page.getByText('Drop corpus files here')).toBeVisible();
  await expect.poll(() => storedCount(page, 'blocks')).toBe(0);
});

test('a broken sentence is reported and the rest loads, as text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await page.goto('./');
  await drop(page, 'some.conllu', `${word(1, markup, 0)}\n1\ttoo\tshort\n\n`);
  await expect(sentences(page)).toHaveText([new RegExp(markup.replace(/[()]/g, '\\$&'))]);
  await page.getByRole('button', { name: '1 sentence skipped' }).click();
  await expect(page.getByRole('dialog').getByRole('row').last()).toHaveText(
    /3skippedExpected 10 columns/,
  );
  await expectAccessible(page);
});

test('the same file is not imported twice', async ({ page }) => {
  await openDemo(page);
  await drop(page, 'copy.conllu', demoText('treebank.conllu').replaceAll('\n', '\r\n'));
  await expect(page.getByRole('alert')).toContainText(
    'already in the corpus, as demo-treebank.conllu',
  );
});

test('a cancelled import leaves nothing behind', async ({ page }) => {
  await page.goto('./');
  await drop(page, 'large.conllu', demoText('treebank.conllu'), 800);
  await page.getByRole('banner').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Drop corpus files here')).toBeVisible();
  await expect.poll(() => storedCount(page, 'blocks')).toBe(0);
});

test('a run that is stopped keeps the last results, and can be finished', async ({ page }) => {
  await openDemo(page);
  await drop(page, 'large.conllu', withoutTrees(demoText('treebank.conllu')), 40);
  await expect(page.getByRole('progressbar', { name: /parsing/ })).toBeVisible();
  await page.reload();
  await expect(page.getByText('The frames are out of date.')).toBeVisible();
  await expect(funnelBar(page, 'All sentences')).toContainText('297');
  await page.getByRole('button', { name: 'Update' }).click();
  await expect(funnelBar(page, 'All sentences')).toContainText('7,617', { timeout: 60_000 });
});

test('removing the corpus leaves entries their examples', async ({ page }) => {
  await page.goto('./');
  await drop(page, 'czech.conllu', demoText('treebank.conllu'));
  await settled(page);
  await openVerb(page, 'dát');
  await frameRow(page, '#3 #4').click();
  await page.getByRole('button', { name: 'Add to the entry' }).click();
  const example = await page.getByLabel('Example 1', { exact: true }).inputValue();
  await openScreen(page, 'Corpus');
  await page.getByRole('button', { name: 'Remove czech.conllu' }).click();
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect.poll(() => storedCount(page, 'blocks')).toBe(0);
  await openScreen(page, 'Verbs');
  await expect(page.getByText('The corpus has no frames of dát')).toBeVisible();
  await expect(page.getByLabel('Example 1', { exact: true })).toHaveValue(example);
});
