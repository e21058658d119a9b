import {
  chooseFile,
  downloaded,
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

const editor = (page) => page.getByRole('textbox', { name: 'Text of the grammar' });

async function newGrammar(page, text?) {
  await openDemo(page);
  await openScreen(page, 'Grammars');
  await page.getByRole('button', { name: 'New' }).click();
  await expect(funnelBar(page, 'question')).toBeVisible();
  if (text) await editor(page).fill(text);
}

test('why a sentence was rejected is one click away', async ({ page }) => {
  await openDemo(page);
  await funnelBar(page, 'digits').click();
  await page.getByRole('link', { name: 'Why?' }).first().click();
  await expect(page.getByText(/^Rejected by “digits”: “\d+” matches digits/)).toBeVisible();
  await expect(page.getByRole('row', { selected: true })).toContainText('Removed');
  await expectAccessible(page);
});

test('a filter is written, tried on the corpus, used, and kept', async ({ page }) => {
  await newGrammar(page);
  await expect(page.getByRole('group', { name: 'Scores' })).toContainText('heads');
  await editor(page).press('Control+End');
  await page.keyboard.type('filter dative: .* [cat-noun, agr-[');
  await page.keyboard.press('Control+Space');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    /^case/,
    /^gend/,
    /^num/,
    /^pers/,
  ]);
  await page.keyboard.type('case-da');
  await page.getByRole('option', { name: /^dat/ }).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' .* end');
  await expect(funnelBar(page, 'dative')).toContainText(/dative[1-9]/);
  const count = Number((await funnelBar(page, 'dative').innerText()).match(/\d+/)[0]);

  await page.getByRole('button', { name: `${count} changed` }).click();
  await expect(sentences(page).first()).toContainText('rejected: dative; was kept');
  await page.locator('.hit-count').last().click();
  await expect(page.getByRole('heading', { name: `Hits of dative ${count}` })).toBeVisible();
  await expectAccessible(page);

  await menu(page, 'Use', 'As the filter of all sentences');
  await saved(page);
  expect(await downloaded(page, () => menu(page, 'File', 'Export'))).toContain(
    '[case-dat]] .* end',
  );
  await openScreen(page, 'Corpus');
  await settled(page);
  await page.reload();
  await expect(funnelBar(page, 'dative')).toContainText(`dative${count}`);
});

test('diagnostics stand in place, and an unknown form comes from the corpus', async ({ page }) => {
  await newGrammar(
    page,
    'shortcut noun = [cat-noun]\nfilter a: nuon end\nfilter bag: .* `tašku` .* end',
  );
  const problems = page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
  await expect(problems).toHaveText([/2:11.*Did you mean "noun"/, /3:16.*tašku/]);
  await expect(page.locator('.cm-lintRange-error')).toHaveText(['nuon', '`tašku`']);
  await page.getByRole('button', { name: 'Add it from the corpus' }).click();
  await expect(problems).toHaveCount(1);
  await editor(page).getByText('`tašku`').hover();
  await expect(page.locator('.matrix-tooltip')).toContainText('lemma“taška”');
});

test('rules that never fire or contradict the trees are listed, and a binding is traced', async ({
  page,
}) => {
  await newGrammar(
    page,
    `shortcuts noun = [cat-noun], adj = [cat-adj] end
     rule idle: --!-> [form-"xyz"] end
     rule backwards: noun --!-> noun adj :: amod(noun, adj) end`,
  );
  await page.getByRole('link', { name: '1 never fires' }).click();
  await expect(page.locator('.rule-table tbody tr')).toHaveText([/^idle/]);
  await page.getByRole('radio', { name: /^Against the trees/ }).check();
  await page.getByRole('button', { name: /contradictions of backwards/ }).click();
  await expect(sentences(page).first()).toContainText(/links “.*” to “.*”, not to/);
  await sentences(page).first().getByRole('link', { name: 'Trace' }).click();
  for (const name of [/^Phase/, /^Rule idle/, /^Position 1/]) {
    await page.getByRole('row', { name }).first().click();
    await page.keyboard.press('ArrowRight');
  }
  await expect(page.getByRole('row', { name: /form clashes: .* has "xyz"/ })).toBeVisible();
});

test('a rule that runs away is named, without waiting for the whole sample', async ({ page }) => {
  await newGrammar(page, String.raw`rule doubling: \1 \1 --!-exp(9)-> ^ {.+} $ end`);
  await expect(page.getByText('cut short, because “doubling”')).toBeVisible({ timeout: 30_000 });
  await expect(funnelBar(page, 'over budget in doubling')).toContainText('doubling5');
});

test('a built-in grammar is copied; files are imported; logs and the scratch pad open', async ({
  page,
}) => {
  await page.goto('./#/grammars?name=cs/very-simple');
  await page.getByRole('button', { name: 'Copy and change' }).click();
  await expect(page.getByRole('heading', { name: 'my-very-simple' })).toBeVisible();
  await chooseFile(page, 'Import', 'mine.ax', '\ufeffshortcut plural = [agr-[num-pl]]\r\n');
  await expect(editor(page)).toHaveText('shortcut plural = [agr-[num-pl]]');

  await page.getByRole('radio', { name: 'Scratch pad' }).check();
  await page.getByLabel('First structure').fill('plural');
  await page.getByLabel('Second structure').fill('`jsem` \\ lemma');
  await expect(page.getByRole('status', { name: 'Result' })).toContainText(
    'agr.num clashes: the first has pl, the second has sg',
  );
  await page.getByLabel('Second structure').fill('[agr-[num-sg]]');
  await page.getByRole('radio', { name: 'Merge' }).check();
  await expect(page.getByRole('status', { name: 'Result' })).toContainText('[agr-[num-pl;sg]]');

  await page.getByRole('radio', { name: 'Trace' }).check();
  await chooseFile(page, 'Open a log', 'run.graph', 'a: first\nb: second\na=b\nb=a\n');
  await page.getByRole('row', { name: 'first' }).getByRole('button').click();
  await expect(page.getByRole('row', { name: 'second' })).toBeVisible();
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByText('No sentence is traced')).toBeVisible();
});
