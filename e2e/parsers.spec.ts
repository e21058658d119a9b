import {
  demoText,
  drop,
  expect,
  expectAccessible,
  funnelBar,
  menu,
  openDemo,
  openScreen,
  sentences,
  settled,
  test,
  withoutTrees,
} from './page';

const openGrammar = (page, name) => page.goto(`./#/grammars?name=${name}&sample=100`);
const heads = async (page) =>
  Number(await page.getByRole('group', { name: 'Scores' }).locator('strong').first().innerText());
const editor = (page) => page.getByRole('textbox', { name: 'Text of the grammar' });

test('every parser is tried, traced, and scored beside the others', async ({ page }) => {
  await openDemo(page);
  for (const name of [
    'cs/features.statistical',
    'cs/syntax.treeton',
    'cs/tables.pushdown',
    'cs/table.configurations',
    'cs/prepositions.government',
  ]) {
    await openGrammar(page, name);
    await expect(page.getByRole('heading', { name })).toBeVisible();
    await expect.poll(() => heads(page)).toBeGreaterThan(70);
    await sentences(page)
      .filter({ hasText: / (o|k|na|do|za) / })
      .first()
      .getByRole('link', { name: /Trace|Why/ })
      .click();
    await expect(
      page.getByRole('treegrid', { name: 'Trace' }).getByRole('row').first(),
    ).toBeVisible();
  }
  await expectAccessible(page);

  await page.goto('./#/trees?tab=scores');
  for (const name of ['statistical', 'ax', 'treeton', 'pushdown', 'configurations'])
    await page.getByRole('checkbox', { name, exact: true }).check();
  await page.getByRole('checkbox', { name: /government/ }).check();
  await page.getByRole('button', { name: 'Score', exact: true }).click();
  await expect(page.getByRole('table').first()).toContainText(
    /treeton.*pushdown.*configurations.*government/,
  );
});

test("Treeton's parses are stepped through with their penalties, and doubt orders the queue", async ({
  page,
}) => {
  await openDemo(page);
  await page.getByLabel('Parser').selectOption('treeton');
  await page.getByLabel('Then').selectOption('cs/prepositions.government');
  await page.getByLabel('Then').selectOption('');
  await settled(page);
  await page.goto('./#/trees?verb=dát&outcome=parsed');
  await page.getByRole('option', { name: 'Dáme ti nové kolo.' }).click();
  await expect(page.locator('.review-text')).toHaveText('Dáme ti nové kolo.');
  await expect(page.getByLabel('Tree shown')).toHaveValue('parser:treeton');
  await page.keyboard.press('p');
  await expect(page.getByLabel('Tree shown')).toHaveValue('parser:treeton#2');
  await expect(page.locator('.tree-notes')).toContainText(/\d/);

  await page.goto('./#/trees?doubt=confidence&shown=parser:statistical');
  await expect(page.locator('.tree-notes')).toContainText(/unsure of the head of.* [0-8]?\d\.\d %/);
});

test('a pushdown table has its slips named, and takes a proposed rule', async ({ page }) => {
  await openDemo(page);
  await openGrammar(page, 'cs/tables.pushdown');
  await menu(page, 'File', 'Start a new one in this language');
  await expect(page.getByRole('heading', { name: 'my-grammar.pushdown' })).toBeVisible();
  const completed = async () =>
    Number(/\d+/.exec(await funnelBar(page, 'Parsed whole').innerText())[0]);
  const before = await completed();
  await page.getByRole('radio', { name: 'Proposals' }).check();
  await page.getByRole('button', { name: 'Accept' }).first().click();
  await expect(page.getByText(/^Added .* to my-grammar.pushdown/)).toBeVisible();
  await page.getByRole('radio', { name: 'Results' }).check();
  await expect.poll(completed).toBeGreaterThan(before);

  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.type('\nnonsense here');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('"nonsense"');
});

test('a table is induced and a model trained from the corpus, and either parses it', async ({
  page,
}) => {
  await openDemo(page);
  await openGrammar(page, 'cs/table.configurations');
  await menu(page, 'File', 'Induce one from the corpus’s trees');
  await expect(editor(page)).toContainText('Induced from 183 trees');
  await expect.poll(() => heads(page)).toBeGreaterThan(70);

  await openGrammar(page, 'cs/features.statistical');
  await page.getByRole('radio', { name: 'Rules' }).check();
  await expect(page.getByRole('radio', { name: /^Never decide/ })).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'Against the trees' })).toBeInViewport({
    ratio: 0.9,
  });
  await page.getByRole('button', { name: 'Train' }).click();
  await expect(page.getByRole('heading', { name: /^(?!cs\/).*\.statistical/ })).toBeVisible();
  await expect.poll(() => heads(page)).toBeGreaterThan(95);
  await menu(page, 'Use', 'As the parser');
  await openScreen(page, 'Corpus');
  await settled(page);
  await expect(page.getByLabel('Parser')).toHaveValue(/\.statistical$/);
  await expect(funnelBar(page, 'Kept and parsed')).toContainText('96');
  await page.getByRole('button', { name: 'My project' }).click();
  await expect(page.getByRole('dialog')).toContainText('used by features-trained.statistical');
  await expect(page.getByRole('button', { name: /^Delete m-/ })).toBeDisabled();
});

const english = (nouns) =>
  nouns
    .flatMap((noun) =>
      ['see', 'like', 'find', 'help'].map(
        (verb) => `1\tThey\tthey\tPRON\tPRP\t_\t2\tnsubj\t_\t_
2\t${verb}\t${verb}\tVERB\tVBP\t_\t0\troot\t_\t_
3\tthe\tthe\tDET\tDT\t_\t4\tdet\t_\t_
4\t${noun}\t${noun}\tNOUN\tNN\t_\t2\tobj\t_\t_

`,
      ),
    )
    .join('');

test('a language with no parser gets one from its treebank', async ({ page }) => {
  await page.goto('./');
  await drop(page, 'en_small-ud-train.conllu', english(['dog', 'cat', 'horse']));
  await settled(page);
  await drop(page, 'en_news.conllu', withoutTrees(english(['king', 'ship'])));
  await expect(page.getByText(/no parser for English, so/)).toBeVisible();
  await page.getByRole('button', { name: 'Train a parser' }).click();
  await expect(page.getByLabel('Parser')).toHaveValue('features-trained.statistical');
  await expect(funnelBar(page, /parsed/i)).toContainText('8');
  await page.goto('./#/verbs?verb=see');
  await expect(page.getByRole('treegrid', { name: 'Frames of see' })).toContainText('5');
});

test('the parser learns the prepositions of the corpus', async ({ page }) => {
  await page.goto('./');
  await drop(page, 'tagged.conllu', withoutTrees(demoText('treebank.conllu')));
  await settled(page);
  await page.getByRole('button', { name: 'Adapt the parser' }).click();
  await expect(page.getByLabel('Parser')).toHaveValue('features-adapted.statistical');
  await settled(page);
  await openGrammar(page, 'features-adapted.statistical');
  await editor(page).press('ControlOrMeta+End');
  await expect(editor(page)).toContainText(/prefer čekat +na\+4 \d/);
});
