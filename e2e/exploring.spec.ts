import {
  downloaded,
  drop,
  expect,
  expectAccessible,
  frameRow,
  openDemo,
  openScreen,
  openVerb,
  sentences,
  settled,
  test,
} from './page';

const tableRow = (page, text) =>
  page.getByRole('table').getByRole('row').filter({ hasText: text }).first();
const exportAs = (page, format) =>
  downloaded(page, () => page.getByRole('button', { name: format }).last().click());

/** Clicks a count, and expects as many sentences. */
async function openCount(page, row) {
  const number = row.getByRole('button', { name: /^\d+$/ }).first();
  await number.click();
  await expect(page.getByRole('heading').last()).toHaveText(
    new RegExp(`\\D${await number.innerText()}$`),
  );
}

test('the picture shares its selection with the tree, and follows the sliders and ignored slots', async ({
  page,
}) => {
  await openDemo(page);
  await openVerb(page, 'dát');
  await page.keyboard.press('v');
  const node = (frame) => page.locator(`.node[data-frame="${frame}"]`);
  await node('#3 #4').locator('.branch').click({ force: true });
  await expect(frameRow(page, '#3 #4')).toHaveAttribute('aria-selected', 'true');
  await node('#1 #4').locator('.branch').click({ force: true });
  await expect(node('#1 #3 #4')).toHaveCount(1);
  await frameRow(page, '∅').click();
  await expect(node('')).toHaveClass(/selected/);

  await page.getByRole('slider', { name: /^n/ }).fill('200');
  await expect(page.locator('.node:has(.stop)')).toHaveAttribute('data-frame', '');
  await expect(
    frameRow(page, '∅').getByRole('img', { name: 'Expansion stops here' }),
  ).toBeVisible();
  expect(await exportAs(page, 'SVG')).toMatch(
    /^<svg [^>]*xmlns=.*<text [^>]*fill="rgb[^>]*>#1 #3 #4</,
  );
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Ignore slots' }).click();
  await page.getByRole('menuitemcheckbox', { name: /^#1\s/ }).click();
  await page.keyboard.press('Escape');
  await expect(page.locator('.node[data-frame*="#1"]')).toHaveCount(0);
  await page.getByRole('radio', { name: 'Stops' }).check();
  await page.getByRole('slider', { name: /^n/ }).fill('15');
  await openCount(page, tableRow(page, /#3\s+#4/));
  expect(await exportAs(page, 'CSV')).toMatch(
    /^Frame,Own,Richer,Poorer,Sum,Share \(%\)\n(.*\n)*#3 #4,\d+,/,
  );
});

test('a verb has fillers, a passive, and similar verbs to compare it with', async ({ page }) => {
  await openDemo(page);
  await page.goto('./#/verbs?verb=psát&explore=fillers');
  await openCount(page, tableRow(page, 'dopis'));
  await page.reload();
  await expect(sentences(page).first().locator('mark')).toHaveText(/dopis/i);

  await page.getByRole('radio', { name: 'Compare' }).check();
  await expect(page.getByLabel('Voice of B')).toHaveValue('passive');
  await page.getByRole('table').locator('td:nth-child(4) button').first().click();
  await expect(sentences(page).first().locator('strong')).toHaveText(/^psán/);
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Similar' }).check();
  await page.getByRole('table').getByRole('link', { name: 'dát' }).click();
  await expect(page.getByLabel('Verb B')).toHaveValue('dát');
  await page.getByLabel('Corpus of B').selectOption({ index: 1 });
  await page.getByRole('radio', { name: 'By slot' }).check();
  await page.getByRole('table').locator('td:nth-child(4) button').first().click();
  await expect(sentences(page).first().locator('strong')).toHaveText(/^(ne)?d[aáe]/i);
});

test('each statistic opens its sentences', async ({ page }) => {
  await openDemo(page);
  await openScreen(page, 'Statistics');
  await page.getByLabel('Second corpus').selectOption({ index: 1 });
  await page.getByRole('img', { name: /by its rank/ }).click({ position: { x: 5, y: 5 } });
  await expect(tableRow(page, 'dát').getByRole('button', { pressed: true })).toBeVisible();
  expect(await exportAs(page, 'SVG')).toContain('>occurrences<');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Too few examples' }).click();
  await page.getByRole('button', { name: 'Filtered out' }).click();
  await page.getByRole('table').locator('td:nth-child(4) button').first().click();
  await expect(sentences(page).first()).toContainText('rejected: ');

  await page.getByRole('link', { name: 'Which verbs take' }).click();
  await page.getByLabel('Slots').fill('o+6');
  await expect(page.getByRole('table').getByRole('link').first()).toHaveText('mluvit');
  await openCount(page, tableRow(page, 'mluvit'));

  await page.getByRole('link', { name: 'Tests of time' }).click();
  await expect(page.getByText('No file has gold functors')).toBeVisible();
  await drop(
    page,
    'gold.conllu',
    '1\tSpal\tspát\tVERB\tVpYS---XR-AA---\t_\t0\troot\t_\t_\n2\thodinu\thodina\tNOUN\tNNFS4-----A----\t_\t1\tobl\t_\tFunctor=1:THL\n\n',
  );
  await settled(page);
  await openScreen(page, 'Statistics');
  await expect(tableRow(page, 'head')).toContainText('100.0 %');
  await page.getByRole('link', { name: 'Form to functor' }).click();
  await openCount(page, tableRow(page, 'THL'));
  await expect(sentences(page)).toHaveText([/Spal hodinu/]);
});

test('no edge of the hierarchy runs through a label', async ({ page }) => {
  await openDemo(page);
  await openVerb(page, 'dát');
  await page.keyboard.press('v');
  const picture = page.getByRole('img', { name: 'Picture of the frames of dát' });
  for (const node of [1, 2, 3]) await picture.locator('.node').nth(node).dispatchEvent('click');
  const crossed = await picture.evaluate((svg) => {
    const labels = [...svg.querySelectorAll('text')].map((text) => [
      text.textContent,
      text.getBoundingClientRect(),
    ]);
    return [...svg.querySelectorAll('path')].flatMap((path) =>
      Array.from({ length: path.getTotalLength() / 3 }, (_, i) => {
        const { x, y } = path.getPointAtLength(3 * i).matrixTransform(path.getScreenCTM());
        return labels.flatMap(([text, box]) =>
          box.left < x && x < box.right && box.top < y && y < box.bottom ? text : [],
        );
      }).flat(),
    );
  });
  expect(await picture.locator('path').count()).toBeGreaterThan(10);
  expect(crossed).toEqual([]);
});
