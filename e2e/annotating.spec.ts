import {
  expect,
  expectAccessible,
  frameRow,
  openDemo,
  openScreen,
  saved,
  sentences,
  test,
} from './page';

const frame = (page, number) => page.getByRole('group', { name: `Frame ${number}` }).first();
const meter = (page) => page.getByRole('status').filter({ hasText: '% sure' });
const unexplained = (page) => page.getByRole('button', { name: /^\d+ unexplained/ });

async function openFrameOf(page, verb, observed) {
  await openDemo(page);
  await page.goto(`./#/verbs?${new URLSearchParams({ verb, frame: observed })}`);
  await expect(page.getByRole('group', { name: 'Suggested functors' })).toBeVisible();
}

test('a verb goes from unseen to a finished entry by keys alone', async ({ page }) => {
  await openDemo(page);
  await page.getByLabel('Your name').fill('Annotator');
  await openScreen(page, 'Verbs');
  await expect(page.getByText('Pick a verb')).toBeVisible();
  await page.keyboard.press('w');
  await expect(page.getByText('No entry for dát yet')).toBeVisible();
  await page.keyboard.press('d');
  await expect(frame(page, 1)).toContainText(/ACT\(1;obl\).*draft/);
  await page.keyboard.press('g');
  await page.keyboard.type('předat\n');
  await expect(frame(page, 1)).toContainText('draft');
  await page.keyboard.press('c');
  await expect(frame(page, 1)).toContainText('written');
  await expectAccessible(page);

  // Each unexplained frame in turn becomes a frame of the entry.
  await expect(unexplained(page)).toHaveText(/^[1-9]/);
  for (
    let left = await unexplained(page).innerText();
    !left.startsWith('0');
    left = await unexplained(page).innerText()
  ) {
    await page.keyboard.press('n');
    await expect(page.getByText('Ramec’s suggestion')).toBeVisible();
    await page.keyboard.press('a');
    await expect(page.getByLabel('Gloss')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(unexplained(page)).not.toHaveText(left, { useInnerText: true });
  }
  await page.keyboard.press('Shift+C');
  await expect(frameRow(page, '∅').getByRole('img', { name: /^Explained/ })).toBeVisible();

  await page.keyboard.press('Control+k');
  await page.keyboard.type('history');
  await expect(page.getByRole('menuitem')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: /edit a gloss/ })).toContainText(
    /Annotator.*gloss: \(empty\) → předat/,
  );
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Go to the most frequent unexplained frame');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('w');
  await expect(page.getByText(/No entry for (?!dát)/)).toBeVisible();
});

test('suggestions give reasons, and another functor can be chosen', async ({ page }) => {
  await openFrameOf(page, 'dát', '#3 #4');
  const suggestions = page.getByRole('group', { name: 'Suggested functors' });
  await expect(suggestions).toContainText('Its word is a person in 3 of these 4 sentences');
  await suggestions.getByRole('button', { name: /^PAT/ }).first().click();
  await suggestions.getByRole('button', { name: /^CPHR/ }).click();
  await page.keyboard.press('a');
  await expect(frame(page, 1)).toContainText(/ACT\(1;obl\) PAT\(3;obl\) CPHR\(.*\.4/);

  await page.getByRole('radio', { name: 'Slots' }).check();
  await expect(page.getByRole('row', { name: /^#3/ })).toContainText('argument');
  await page.getByLabel('How arguments are told').selectOption('frequency');
  await page.getByRole('spinbutton').fill('90');
  await expect(page.getByRole('row', { name: /^#3/ })).toContainText('adjunct');
});

test('notation is completed and checked; frames are split and merged', async ({ page }) => {
  await openFrameOf(page, 'dát', '#3 #4');
  await page.keyboard.press('a');
  await page.getByLabel('Gloss').press('Escape');
  await page.keyboard.press('e');
  const notation = page.getByRole('textbox', { name: 'Frame in VALLEX notation' });
  await expect(notation).toBeFocused();
  await page.keyboard.type(' MEA');
  await page.getByRole('option', { name: /MEANS/ }).click();
  await page.keyboard.type('7;typ) PAT(2;obl)');
  await expect(frame(page, 1).getByRole('button').first()).toContainText(
    /MEANS\(7;typ\) PAT\(2;obl\).*PAT/,
  );
  await notation.fill('ACT(1;obl) PTA(4;obl)');
  await expect(frame(page, 1)).toContainText(/Not saved yet.*PAT/);
  await notation.fill('ACT(1;obl) ');
  await page.keyboard.type('DIR');
  await expect(frame(page, 1)).toContainText('Not saved yet: Go on');
  await expect(frame(page, 1)).not.toContainText('DIR(;obl)');
  await page.keyboard.type('3');
  await notation.blur();
  await expect(frame(page, 1)).toContainText('ACT(1;obl) DIR3(;obl)');
  await notation.fill('CPHR("{chuť,nápad}.4";obl)');
  await page.getByRole('radio', { name: 'Form', exact: true }).check();
  await page.getByLabel('Forms of slot 1').press('End');
  await page.keyboard.type(', 2');
  await expect(frame(page, 1)).toContainText('CPHR("{chuť,nápad}.4",2;obl)');
  await page.keyboard.press('Escape');

  await page.keyboard.press('s');
  await expect(frame(page, 2)).toContainText(/example/);
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Merge into frame 1' }).click();
  await expect(frame(page, 2)).toBeHidden();
});

test('occurrences are assigned in bulk, never over a hand assignment unasked, and undone after a reload', async ({
  page,
}) => {
  await openFrameOf(page, 'dát', '#3 #4');
  await page.keyboard.press('a');
  await frameRow(page, 'na#4').click();
  await expect(sentences(page).first()).toContainText('unexplained');
  await sentences(page).first().getByRole('checkbox').check();
  await page.getByRole('button', { name: 'Assign the 1 ticked' }).click();
  await page.getByRole('menuitem', { name: 'As a parsing error' }).click();
  await expect(sentences(page)).toHaveText([/parsing error, by hand/, /unexplained/]);
  await page.getByRole('button', { name: 'Assign all 2' }).click();
  await page.getByRole('menuitem', { name: 'To dát 1 ADDR(3) PAT(4)' }).click();
  await page.getByRole('button', { name: 'Assign only the other 1' }).click();
  await expect(sentences(page)).toHaveText([/parsing error, by hand/, /dát 1, by hand/]);
  await page.keyboard.press('m');
  await page.getByRole('button', { name: 'Overwrite, and assign all' }).click();
  await expect(sentences(page)).toHaveText([/dát 1, by hand/, /dát 1, by hand/]);
  await saved(page);

  await page.reload();
  await expect(meter(page)).toBeVisible();
  for (let steps = 0; steps < 3; steps++) await page.keyboard.press('Control+z');
  await expect(sentences(page)).toHaveText([/unexplained/, /unexplained/]);
});
