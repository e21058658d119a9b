import {
  chooseFile,
  demoText,
  downloaded,
  drop,
  expect,
  expectAccessible,
  funnelBar,
  menu,
  openDemo,
  openScreen,
  saved,
  sentences,
  settled,
  test,
} from './page';

const SAMPLE = `# sent_id = s1
1\tDal\tdát\tVERB\tVpYS---XR-AA---\t_\t0\troot\t_\t_
2\tknihu\tkniha\tNOUN\tNNFS4-----A----\t_\t1\tobj\t_\t_
3\tna\tna\tADP\tRR--4----------\t_\t4\tcase\t_\t_
4\tstůl\tstůl\tNOUN\tNNIS4-----A----\t_\t2\tnmod\t_\tA=b

# sent_id = s2
1-2\tAby\t_\t_\t_\t_\t_\t_\t_\t_
1\tAby\taby\tSCONJ\tJ,-------------\t_\t3\tmark\t_\t_
2\tby\tbýt\tAUX\tVc-------------\t_\t3\taux\t_\t_
2.1\tneviděný\t_\t_\t_\t_\t_\t_\t3:dep\t_
3\tdal\tdát\tVERB\tVpYS---XR-AA---\t_\t0\troot\t_\t_

`;

const picture = (page) => page.getByRole('img', { name: 'Tree of the sentence' });
const word = (page, form) => picture(page).locator('.word', { hasText: form });
const frames = (page) => page.getByRole('list', { name: 'Frames in this tree' });

async function openSample(page, text = SAMPLE) {
  await page.goto('./');
  await drop(page, 'sample.conllu', text);
  await settled(page);
  await openScreen(page, 'Trees');
  await expect(picture(page)).toBeVisible();
}

async function drag(page, form, head) {
  await word(page, form).hover();
  await page.mouse.down();
  await word(page, head).hover();
  await page.mouse.up();
}

test('a head is dragged, the frames follow, and the export differs in that word alone', async ({
  page,
}) => {
  await openSample(page);
  await drag(page, 'knihu', 'stůl');
  await expect(
    page.getByText('“stůl” depends on “knihu”, so this would make a cycle'),
  ).toBeVisible();
  await drag(page, 'stůl', 'Dal');
  await expect(frames(page)).toHaveText(/dát\s+#4\s+na#4/);
  await page.keyboard.press('l');
  await page.keyboard.type('obl\n');
  await page.getByLabel('Tree to compare with').selectOption('file');
  await expect(page.getByRole('button', { name: '1 difference' })).toBeVisible();
  for (const name of ['Phrases', 'Both', 'Tree', 'Arcs']) {
    await page.getByRole('radio', { name, exact: true }).check();
    await expect(picture(page).locator('.other')).toHaveText('nmod');
    await expect(picture(page).locator('.differing', { hasText: /./ })).toHaveText(
      { Phrases: 'PP', Both: 'PPobl', Tree: 'stůlobl', Arcs: 'obl' }[name],
    );
  }
  await expect(page.locator('.review-text .differing')).toHaveText('stůl');
  await expectAccessible(page);
  expect(await downloaded(page, () => menu(page, 'Export work', 'sample.conllu'))).toBe(
    SAMPLE.replace('2\tnmod', '1\tobl'),
  );

  await frames(page).getByRole('link').click();
  await expect(page.getByRole('row', { selected: true })).toHaveAccessibleName('#4 na#4');
  await openScreen(page, 'Corpus');
  await page.getByRole('combobox', { name: /^Parse$/ }).selectOption('all');
  await expect(funnelBar(page, 'Kept with their own tree')).toContainText('0.0 %');
  await expect(funnelBar(page, 'Kept with a reviewed tree')).toContainText('50.0 %');

  await openScreen(page, 'Trees');
  await saved(page);
  await page.reload();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('Undone: change a head')).toBeVisible();
  expect(await downloaded(page, () => menu(page, 'Export work', 'sample.conllu'))).toBe(SAMPLE);
});

test('a queue is reviewed by keys alone, and a colleague merges the result', async ({
  page,
  browser,
  baseURL,
}) => {
  await openSample(page);
  for (const key of ['ArrowLeft', 'h']) await page.keyboard.press(key);
  await page.keyboard.type('1\n');
  await page.keyboard.press('t');
  await page.keyboard.type('It is where to.\n');
  await page.keyboard.press('y');
  await expect(picture(page).locator('.multiword')).toHaveText('Aby');
  await expect(picture(page).locator('.empty')).toContainText('neviděný');
  await page.keyboard.press('r');
  await expect(page.getByRole('listbox').getByRole('img', { name: 'rejected' })).toBeVisible();
  await saved(page);
  await page.getByLabel('Queue by status').selectOption('corrected');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/Dal knihu/]);

  const colleague = await (await browser.newContext({ baseURL })).newPage();
  await openSample(colleague);
  await colleague.getByRole('button', { name: 'Accept' }).click();
  await chooseFile(
    colleague,
    'Merge',
    'theirs.json',
    await downloaded(page, () => menu(page, 'Export work', 'The corrections')),
  );
  await expect(colleague.getByRole('dialog').getByRole('row').last()).toHaveText(
    /accepted; word 4 as nmod of 2.*corrected; word 4 as nmod of 1/,
  );
  await colleague.getByRole('radio', { name: 'Theirs' }).check();
  await colleague.getByRole('dialog').getByRole('button', { name: 'Merge' }).click();
  await colleague.getByRole('listbox').getByRole('option').first().click();
  await expect(frames(colleague)).toContainText('na#4');
  await expect(colleague.getByText('It is where to.')).toBeVisible();
});

test('looking for another analysis changes nothing, and a replaced correction is announced', async ({
  page,
}) => {
  await openSample(page);
  await word(page, 'knihu').click();
  await page.keyboard.press('a');
  await expect(page.getByLabel('Tree shown')).toHaveValue('file');
  await drag(page, 'stůl', 'Dal');
  await page.getByLabel('Tree shown').selectOption('file');
  await page.getByRole('button', { name: 'Accept' }).click();
  await expect(page.getByText('has replaced the corrected one')).toBeVisible();
});

test('an analysis that parsing ruled out can be chosen, in any picture', async ({ page }) => {
  await openDemo(page);
  await page.goto('./#/trees?verb=dát&outcome=parsed');
  await page.getByRole('option', { name: 'Dáme ti nové kolo.' }).click();
  await expect(word(page, 'kolo')).toBeVisible();
  for (const name of ['Tree', 'Both', 'Phrases'])
    await page.getByRole('radio', { name, exact: true }).check();
  await picture(page).locator('.node', { hasText: 'NP' }).getByText('NP').click();
  await expect(page.getByText('It has the features of its head, kolo.')).toBeVisible();
  await word(page, 'ti').click();
  await page.getByText('ruled out').click();
  await page.getByRole('button', { name: 'Choose this analysis' }).click();
  await expect(frames(page)).toHaveText(/#1\s+#4/);
  for (const label of ['the parser ax', 'ax, its phrases'])
    await page.getByLabel('Tree shown').selectOption({ label });
  await expect(frames(page)).toHaveText(/#3\s+#4/);
  await word(page, 'kolo').click();
  await expect(page.getByLabel('Relation', { exact: true })).toHaveValue('obj');

  for (const key of ['u', 'f']) await page.keyboard.press(key);
  await expect(word(page, 'nové …')).toBeVisible();
  await page.getByRole('radio', { name: 'Arcs' }).check();
  await expect(picture(page).locator('.word')).toHaveCount(5);
});

test('a 100-word sentence opens readable, fits, folds, and exports', async ({ page }) => {
  const rows = Array.from(
    { length: 100 },
    (_, i) => `${i + 1}\tslovo_${i}\tx\tNOUN\t_\t_\t${i % 10 ? i : Math.min(i, 1)}\tnmod\t_\t_\n`,
  );
  await openSample(page, `${rows.join('')}\n`);
  expect((await word(page, 'slovo_0').locator('.form').boundingBox()).height).toBeGreaterThan(11);
  await word(page, /^slovo_1x/).dblclick();
  await expect(picture(page).locator('.word')).toHaveCount(92);
  await expect(picture(page)).toHaveClass(/more-right/);
  await page.locator('.review-text').getByText('slovo_55').click();
  await expect(word(page, 'slovo_55')).toBeInViewport();
  await page.getByRole('button', { name: 'Fit' }).click();
  await expect(picture(page)).not.toHaveClass(/more-/);
  await expect(word(page, 'slovo_99')).toBeInViewport();

  const svg = await downloaded(page, () => menu(page, 'Export', 'SVG'));
  expect(svg).toMatch(/^<svg xmlns=.*<text [^>]*fill="rgb[^>]*stroke="none"[^>]*>nmod</);
  expect(svg).not.toContain('Variable');
  expect(await downloaded(page, () => menu(page, 'Export', 'PNG'))).toMatch(/^.PNG/);
  expect(await downloaded(page, () => menu(page, 'Export', 'tikz'))).toContain('{slovo\\_99}');
  await page.locator('.review-text').getByText('slovo_5', { exact: true }).click();
  await expect(picture(page).locator('.word')).toHaveCount(100);
});

test('parsers are scored side by side, and each cell opens its sentences', async ({ page }) => {
  await openDemo(page);
  await page.goto('./#/trees?tab=scores');
  const outside = demoText('treebank.conllu')
    .replace('\tVěřili\t', '\tJiné\t')
    .replaceAll('\tobj\t', '\tobl\t');
  await chooseFile(page, 'Add an outside parse', 'other.conllu', outside);
  await expect(page.getByRole('checkbox', { name: 'other.conllu' })).toBeChecked();
  await page.getByRole('button', { name: 'Score', exact: true }).click();
  const row = page.getByRole('row', { name: /other.conllu/ }).first();
  await expect(row.getByRole('button')).toHaveText([
    '182',
    '1',
    '100.0',
    /\d/,
    '100.0',
    '100.0',
    '100.0',
  ]);
  await expect(page.getByText('all are scored on the 182 that they have in common')).toBeVisible();
  await expect(page.getByRole('row', { name: /^all/ }).getByRole('button').first()).toHaveText(
    '182',
  );
  await row.getByRole('button').nth(1).click();
  await expect(sentences(page)).toHaveText([/^Věřili/]);
  await expectAccessible(page);

  await page.getByRole('button', { name: /^obj → obl/ }).click();
  await sentences(page).first().getByRole('link', { name: 'Show the tree' }).click();
  await expect(picture(page).locator('.other').first()).toHaveText('obl');
  await page.getByRole('link', { name: 'Back' }).click();
  await expect(row).toBeVisible();
});

test('a key belongs to a sentence from the moment that it is shown', async ({ page }) => {
  await openSample(page);
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('.review-text')?.textContent.includes('Aby')) return;
      observer.disconnect();
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'r', bubbles: true }));
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
  await page.keyboard.press('j');
  await expect(page.getByRole('heading', { name: /s2\s*rejected/ })).toBeVisible();
});

test('a misspelt relation waits, a tag takes its features along, and UD is heeded', async ({
  page,
}) => {
  await openDemo(page);
  await page.goto('./#/trees');
  await page.getByRole('option', { name: 'Tahle cesta vede k rybníku.' }).click();
  await word(page, 'cesta').click();
  await page.keyboard.press('l');
  await page.keyboard.type('nsbuj\n');
  await expect(page.getByRole('alert').filter({ hasText: 'Not saved' })).toContainText(
    'no relation “nsbuj”',
  );
  await expect(page.getByLabel('Tree shown')).toHaveValue('file');
  await page.getByRole('button', { name: 'Use nsubj' }).click();
  await page.keyboard.press('g');
  await page.keyboard.type('NNFS4-----A----\n');
  await expect(page.getByLabel('Features')).toHaveValue('Case=Acc|Gender=Fem|Number=Sing');
  await page.keyboard.press('l');
  await page.keyboard.type('conj\n');
  await expect(page.getByRole('list', { name: 'Against the rules of UD' })).toContainText(
    'its head must stand before it',
  );
  await expectAccessible(page);
  await saved(page);
  await page.getByLabel('Queue by doubt').selectOption('rules');
  await expect(page.getByRole('option', { name: 'Tahle cesta vede k rybníku.' })).toBeVisible();
});

test('a queue of doubts marks the arcs in doubt, and can keep to one file', async ({ page }) => {
  await openDemo(page);
  await page.goto('./#/trees');
  await page.getByLabel('Queue by file').selectOption({ index: 1 });
  await expect(page.getByRole('heading', { name: 'Queue 183' })).toBeVisible();
  for (const doubt of ['confidence', 'parsers']) {
    await page.getByLabel('Queue by doubt').selectOption(doubt);
    await expect(page.getByLabel('Tree to compare with')).toHaveValue(/^parser:/);
    await expect(picture(page).locator('.arc.marked').first()).toBeVisible();
  }
});

test('a correction is made wherever its pattern recurs, and undone in one step', async ({
  page,
}) => {
  const [first] = SAMPLE.split('\n\n');
  const others = ['pult', 'okraj', 'práh'].map((noun) =>
    first.replace('s1', noun).replaceAll('stůl', noun),
  );
  const text = `${[first, ...others, first.replace('s1', 'other').replace('Dal\tdát', 'Vzal\tvzít')].join('\n\n')}\n\n`;
  await openSample(page, text);
  await drag(page, 'stůl', 'Dal');
  await page.keyboard.press('l');
  await page.keyboard.type('obl\n');
  await page.getByRole('button', { name: 'The same in 3 other places' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('the same head').uncheck();
  await expect(dialog.getByRole('listitem')).toHaveCount(4);
  await dialog.getByLabel('Dal knihu na práh').uncheck();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Correct 3 places' }).click();
  const moved = async () =>
    (await downloaded(page, () => menu(page, 'Export work', 'sample.conllu'))).match(/\t1\tobl\t/g)
      .length;
  expect(await moved()).toBe(4);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('Undone: correct 3 sentences together')).toBeVisible();
  expect(await moved()).toBe(1);
});

test('what is exported is dark on white in the dark theme too, and has the multiword tokens', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openSample(page, `${SAMPLE.split('\n\n')[1]}\n\n`.replace('1-2\tAby', '1-2\tAbyby'));
  expect(await downloaded(page, () => menu(page, 'Export', 'SVG'))).toMatch(
    /fill="rgb\(27, 31, 39\)"[^>]*>dal</,
  );
  for (const format of ['tikz', 'forest', 'Bracketed']) {
    expect(await downloaded(page, () => menu(page, 'Export', format))).toContain('Abyby');
  }
});
