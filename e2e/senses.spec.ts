import {
  chooseFile,
  drop,
  expect,
  expectAccessible,
  exported,
  openDemo,
  openScreen,
  saved,
  sentences,
  settled,
  test,
} from './page';

/** A treebank of sentences such as *Hraje valčík*, from `verb object object …`. */
function treebank(name, ...lines) {
  const pairs = lines.flatMap((line) => {
    const [verb, ...objects] = line.split(' ');
    return objects.map((object) => [verb, object]);
  });
  const sentenceOf = ([verb, object], i) => `# sent_id = ${name}-${i}
1\t${verb}\t${verb}\tVERB\tVB-S---3P-AA---\t_\t0\troot\t_\t_
2\t${object}\t${object}\tNOUN\tNNIS4-----A----\t_\t1\tobj\t_\t_\n\n`;
  return pairs.map(sentenceOf).join('');
}

async function start(page, ...lines) {
  await page.goto('./');
  await drop(page, 'first.conllu', treebank('a', ...lines));
  await settled(page);
  await openScreen(page, 'Verbs');
  await expect(page.getByText('Pick a verb')).toBeVisible();
  await page.keyboard.press('w');
  await expect(page.getByRole('button', { name: 'Draft the entry' })).toBeEnabled();
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function gloss(page, text) {
  await expect(page.getByLabel('Gloss', { exact: true })).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

const list = (page) => page.getByRole('group', { name: 'Sentences' });
const marked = (page) => list(page).locator('[aria-current]');
const frames = (page) => page.getByRole('group', { name: /^Frame \d/ });
const report = (page) => page.getByRole('log', { name: 'Last move' });
const word = (page) =>
  page.getByRole('listbox', { name: 'Words in PAT' }).getByRole('option', { selected: true });

async function goTo(page, object) {
  await expect(sentences(page).filter({ hasText: object }).first()).toBeVisible();
  const index = (await sentences(page).allInnerTexts()).findIndex((text) => text.includes(object));
  await press(page, 'Home', ...Array(index).fill('ArrowDown'));
  await expect(marked(page)).toContainText(object);
}

async function draft(page) {
  await page.keyboard.press('d');
  await expect(list(page)).toBeFocused();
}

async function mergeTable(page, rows) {
  await openScreen(page, 'Dictionary');
  await page.getByRole('button', { name: 'Import' }).click();
  await chooseFile(
    page,
    'Merge a file',
    'table.tsv',
    `lemma\tframe\tid\tlexeme\n${rows.join('\n')}\n`,
  );
  await page.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('listbox')).toBeFocused();
}

test('an annotator sorts sentences into senses by keys alone', async ({ page }) => {
  await start(page, 'hrát valčík fotbal hokej tenis valčík polka polka golf');
  await draft(page);
  await page.keyboard.press('g');
  await gloss(page, 'sportovat');
  await expect(list(page)).toBeFocused();
  await goTo(page, 'valčík');

  await page.keyboard.press('u');
  await gloss(page, 'muzicírovat');
  await expect(report(page)).toHaveText('1 sentence put under hrát 2. 1 other moved.');
  await expect(sentences(page)).toHaveCount(6);
  await goTo(page, 'fotbal');
  await page.keyboard.press('Enter');
  await expect(sentences(page).filter({ hasText: 'fotbal' })).toContainText('hrát 1, by hand');
  await expectAccessible(page);

  await goTo(page, 'polka');
  await page.keyboard.press('2');
  await expect(report(page)).toHaveText('1 sentence put under hrát 2. 1 other moved.');
  await expect(frames(page)).toHaveText([/4×/, /muzicírovat.*4×/]);
  await page.keyboard.press('Control+z');
  await expect(report(page)).toBeEmpty();

  await press(page, 'Shift+C', 'f');
  await gloss(page, 'předstírat');
  await expect(frames(page)).toHaveText([/written/, /written/, /ACT\(1;obl\).*written/]);
  await press(page, 'x', 'e');
  await expect(page.getByLabel('Frame in VALLEX notation')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('ACT(1;obl) PAT(na+9,xyz)');
  await expect(frames(page).last()).toContainText(/no case 9[^]*PAT\(xyz\): It is no case/);
});

test('a word or a group is assigned by a rule, which also takes later sentences', async ({
  page,
}) => {
  await start(page, 'vést dítě učitel host žena žena boj debata kampaň tango tango');
  await page.keyboard.press('f');
  await gloss(page, 'doprovázet');
  await page.keyboard.press('e');
  await expect(page.getByLabel('Frame in VALLEX notation')).toBeFocused();
  await page.keyboard.insertText(' PAT(4)');
  await page.getByLabel('Gloss', { exact: true }).focus();
  await press(page, 'Escape', 'j');
  await expect(page.getByText('Its PAT is either people or abstract nouns.')).toBeVisible();
  await page.keyboard.press('Shift+S');
  await gloss(page, 'provozovat');
  await expect(report(page)).toContainText('3 sentences put under vést 2, by a rule.');

  await expect(page.getByRole('listbox', { name: 'Words in PAT' })).not.toContainText('debata');
  await press(page, 'i', 'End');
  await expect(word(page)).toContainText('tango');
  await expect(sentences(page)).toHaveText([/tango/, /tango/]);
  await page.keyboard.press('2');
  await expect(frames(page)).toHaveText([/5×/, /5×/]);
  await page.keyboard.press('j');
  await expect(frames(page).last()).toContainText(/all abstract nouns \(4\).*tango \(4\)/);
  await saved(page);

  await openScreen(page, 'Corpus');
  await drop(page, 'later.conllu', treebank('b', 'vést tango útok ředitel'));
  await expect(page.getByRole('list', { name: 'Funnel' })).toContainText('13');
  await settled(page);
  await openScreen(page, 'Verbs');
  await expect(frames(page)).toHaveText([/6×/, /7×/]);
});

test('partners are joined, share and limit their units, and are parted with the same ids', async ({
  page,
}) => {
  await start(page, 'prodat dům auto byt', 'prodávat chléb mléko');
  await draft(page);
  await page.keyboard.press('p');
  await expect(page.getByRole('article', { name: 'Entry prodat, prodávat' })).toBeVisible();
  await expect(page.getByRole('button', { name: '2 unexplained' })).toBeVisible();
  await expect(list(page)).toBeFocused();
  await page.keyboard.press('p');
  await expect(sentences(page)).toHaveCount(5);

  await page.getByRole('button', { name: 'class: exchange' }).click();
  await page.getByRole('button', { name: 'All attributes' }).click();
  await page.getByLabel('recipr', { exact: true }).fill('ACT-ADDR');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Frame', exact: true }).click();
  await gloss(page, 'zradit');
  await page.getByRole('checkbox', { name: 'prodávat', exact: true }).uncheck();
  const columns = async (...wanted) =>
    (await exported(page, 'Table (TSV)'))
      .trim()
      .split('\n')
      .slice(1)
      .map((row) =>
        wanted
          .map((i) => row.split('\t')[i])
          .join(' ')
          .trim(),
      );
  expect(await columns(0, 5, 16, 19)).toEqual([
    'prodat  ACT-ADDR exchange',
    'prodat zradit',
    'prodávat  ACT-ADDR exchange',
  ]);
  const ids = await columns(0, 10);

  await page.getByRole('button', { name: /^Edit the headword/ }).click();
  await page.getByRole('button', { name: 'Part prodávat from the lexeme' }).click();
  await expect(page.getByRole('article', { name: 'Entry prodat', exact: true })).toBeVisible();
  expect(await columns(0, 10)).toEqual(ids.slice(0, 2));

  await page.getByLabel('Lemma', { exact: true }).fill('zaprodat');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('article', { name: 'Entry zaprodat' })).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('article', { name: 'Entry prodat', exact: true })).toBeVisible();
  await page.keyboard.press('Control+Shift+z');
  await expect(page.getByRole('article', { name: 'Entry zaprodat' })).toBeVisible();
  await openScreen(page, 'Dictionary');
  await page.getByLabel('Filter by attribute').selectOption('class: exchange');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    /^prodávat 1/,
    /^zaprodat 1/,
  ]);
});

test('the reference is in view with its counts, and one key adopts a frame', async ({ page }) => {
  await openDemo(page);
  await openScreen(page, 'Dictionary');
  await page.getByRole('button', { name: 'Import' }).click();
  const table =
    'lemma\tframe\tgloss\tclass\ndát\tACT(1) DPHR(najevo) PAT(4,že)\tprojevit\t\ndát\tACT(1) PAT(4) DIR3\tumístit\tlocation\n';
  await chooseFile(page, 'Load a reference', 'reference.tsv', table);
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.goto('./#/verbs?verb=dát');
  const offered = page
    .getByRole('listbox', { name: 'Frames of the reference' })
    .getByRole('option');
  await expect(offered).toHaveText([/umístit\d+×/, /projevit\d+×/]);

  await page.keyboard.press('o');
  await expect(page.getByRole('listbox', { name: 'Frames of the reference' })).toBeFocused();
  await expect(page.getByText('Under the reference’s dát 2')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('class', { exact: true })).toHaveValue('location');
  await expect(page.getByLabel('Example 1', { exact: true })).not.toBeEmpty();

  await draft(page);
  await expect(page.getByRole('article', { name: 'Entry dát', exact: true })).toContainText(
    'projevit',
  );
  await expect(offered.last()).toBeInViewport();
  await expect(offered.getByRole('img', { name: 'in the entry' })).toHaveCount(2);
  await expectAccessible(page);
});

test('a reviewer’s keys act on the highlighted frame, and a comment is saved as it is typed', async ({
  page,
}) => {
  await page.goto('./');
  await mergeTable(page, [
    'bát se\tACT(1)',
    'čekat\tACT(1)',
    'čekat\tACT(1) PAT(4)',
    'dát\tACT(1)',
  ]);
  const rows = page.getByRole('listbox').getByRole('option');

  await press(page, 'ArrowDown');
  await expect(page.getByLabel('Comment')).toBeVisible();
  await page.keyboard.press('t');
  await page.keyboard.type('chybí PAT');
  await press(page, 'Enter', 'Escape', 'r', 'ArrowDown');
  await expect(page.getByRole('listbox')).toBeFocused();
  await press(page, 'j');
  await expect(rows.nth(2)).toHaveAttribute('aria-selected', 'true');
  await press(page, 'y', 'ArrowDown', 'y');
  await expect(rows).toHaveText([/returned/, /written/, /accepted/, /accepted/]);

  await page.keyboard.press('t');
  await page.keyboard.type('ještě píšu');
  await saved(page);
  await page.reload();
  await expect(frames(page)).toContainText('ještě píšu');
});

test('a verb is found with its clitic, and být can be switched on', async ({ page }) => {
  await openDemo(page);
  await openScreen(page, 'Verbs');
  const search = page.getByRole('searchbox', { name: 'Find a verb' });
  const verbs = page.getByRole('listbox', { name: 'Verbs' }).getByRole('option');
  await search.fill('bát se');
  await expect(verbs).toHaveText([/^bát/]);
  await search.fill('být');
  await page.getByRole('button', { name: 'Switch it on' }).click();
  await expect(verbs.first()).toHaveText(/^být\d/);

  await page.keyboard.press('Control+k');
  await page.getByRole('textbox', { name: 'Command or verb' }).fill('hrát si');
  await expect(page.getByRole('menuitem')).toHaveText(['Open hrát']);
});

test('among many frames, a digit is not taken for part of a number by the next key', async ({
  page,
}) => {
  await start(page, 'hrát fotbal hokej tenis golf šachy');
  await mergeTable(
    page,
    Array.from({ length: 12 }, (_, i) => `hrát\tACT(1) PAT(${i ? 7 : 4})\tf${i}\t`),
  );
  await page.goto('./#/verbs?verb=hrát&frame=%234');
  await expect(sentences(page).last()).toContainText('hrát 1');
  await press(page, 'l', '1', '-', '1', '3', '1', '2');
  await expect(sentences(page)).toHaveText(
    ['hrát 1', 'parsing error', 'hrát 1', 'hrát 3', 'hrát 12'].map(
      (to) => new RegExp(`${to}, by hand`),
    ),
  );
});

test('parted entries that their reflexives keep together are edited apart', async ({ page }) => {
  await page.goto('./');
  await mergeTable(page, [
    'dát\tACT(1)\tf\t',
    'dávat\tACT(1)\tf\t',
    'dát si\tACT(1)\tg\tx',
    'dávat si\tACT(1)\tg\tx',
  ]);
  const rows = page.getByRole('listbox').getByRole('option');
  await page.keyboard.press('/');
  await press(page, 'Enter', 'End', 'ArrowUp');
  await expect(
    page.getByRole('article', { name: 'Entry dávat', exact: true }).getByLabel('Gloss'),
  ).toBeVisible();
  await page.keyboard.press('y');
  await expect(rows).toHaveText([/written/, /written/, /accepted/, /written/]);
  await page.keyboard.press('x');
  await expect(rows.and(page.getByRole('option', { selected: true }))).toHaveText(
    /^dávat.*no frames/,
  );
  await page.keyboard.press('Control+z');
  await expect(rows.and(page.getByRole('option', { selected: true }))).toHaveText(
    /^dávat 1.*accepted/,
  );
  expect((await exported(page, 'Table (TSV)', 'Export all')).match(/\tf\t/g)).toHaveLength(2);
});
