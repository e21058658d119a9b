import { ARABIC, ENGLISH } from '../src/testing/languages';
import {
  chooseFile,
  drop,
  expect,
  expectAccessible,
  exported,
  frameRow,
  openDemo,
  openScreen,
  openVerb,
  saved,
  sentences,
  settled,
  test,
  withoutTrees,
} from './page';

const language = (page) => page.getByRole('main').getByRole('combobox', { name: 'Language' });

async function start(page, name, text) {
  await page.goto('./');
  await drop(page, name, text);
  await settled(page);
}

async function addFrame(page, verb, frame) {
  await page.goto(`./#/verbs?${new URLSearchParams({ verb, frame })}`);
  await page.getByRole('button', { name: 'Add to the entry' }).click();
  return page.getByRole('group', { name: 'Frame 1' });
}

test('English is found by its words, and goes from headwords to the export', async ({ page }) => {
  await start(page, 'stories.conllu', ENGLISH);
  await expect(language(page)).toHaveValue('en');
  await expectAccessible(page);
  await expect(await addFrame(page, 'give up', '#nsubj #obj')).toContainText(
    'ACT(nsubj;obl) PAT(obj;obl)',
  );
  await saved(page);
  await page.reload();
  await openScreen(page, 'Dictionary');
  expect(JSON.parse(await exported(page, /JSON/, 'Export all')).language).toBe('en');
});

test('a description says what an adposition means, and its faults have lines', async ({ page }) => {
  await start(page, 'stories.conllu', ENGLISH);
  await page.getByRole('button', { name: 'Describe English' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill('language = en\ninto -> PLACE');
  await expect(dialog.getByRole('alert')).toContainText('Line 2: “PLACE” is neither a functor');
  await expect(dialog.getByRole('button', { name: 'Save' })).toBeDisabled();
  await expectAccessible(page);

  await chooseFile(page, 'Import', 'own.language', 'language = en\nverb particles = none\n');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await settled(page);
  await openVerb(page, 'give');
  await expect(frameRow(page, '#nsubj #obj')).toBeVisible();
});

test('no Czech parser runs on English until the user says that it is Czech', async ({ page }) => {
  await start(page, 'stories.conllu', withoutTrees(ENGLISH));
  const lack = page.getByRole('status').filter({ hasText: 'no parser for English' });
  await expect(lack).toContainText('train a parser');
  await language(page).selectOption('cs');
  await settled(page);
  await expect(lack).toBeHidden();
  await openVerb(page, 'change');
});

test('a foreign file leaves a Czech project Czech, and is named', async ({ page }) => {
  await openDemo(page);
  await drop(page, 'stories.conllu', withoutTrees(ENGLISH));
  const notice = page.getByRole('status').filter({ hasText: 'seems to be in English' });
  await expect(notice).toContainText('It is not parsed.');
  await expect(language(page)).toHaveValue('cs');
  await page.getByRole('button', { name: 'Take all files as Czech' }).click();
  await expect(notice).toBeHidden();
});

test('Arabic runs from the right', async ({ page }) => {
  await start(page, 'ar_stories-ud-dev.conllu', ARABIC);
  await openVerb(page, 'كتب');
  await expect(sentences(page).first().locator('[lang=ar]').first()).toHaveCSS('direction', 'rtl');
});
