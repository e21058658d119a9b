import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Every test also checks that the page threw nothing. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const demoText = (name) => readFileSync(`public/demo/${name}`, 'utf8');

export { withoutTrees } from '../src/testing/without-trees';

export async function drop(page, name, text, copies = 1) {
  await offer(page, name, text, copies);
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('dialog', { name: /^Import/ })).toBeHidden();
}

export async function offer(page, name, text, copies = 1) {
  await expect(page.getByRole('main')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    ([name, text, copies]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(Array(copies).fill(text), name));
      return transfer;
    },
    [name, text, copies],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export async function settled(page) {
  await expect(page.getByRole('list', { name: 'Funnel' })).toBeVisible();
  await expect(page.getByRole('progressbar')).toBeHidden();
}

export async function openDemo(page) {
  await page.goto('./');
  await page.getByRole('button', { name: 'Try the demo' }).click();
  await settled(page);
}

export async function openScreen(page, name) {
  await page.getByRole('navigation').getByRole('link', { name }).click();
}

export async function openVerb(page, verb) {
  await openScreen(page, 'Verbs');
  await page.getByRole('searchbox', { name: 'Find a verb' }).press('ControlOrMeta+a');
  await page.keyboard.type(verb);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('treegrid', { name: `Frames of ${verb}` })).toBeVisible();
}

export const frameRow = (page, frame) =>
  page.getByRole('row', { name: frame, exact: true }).first();
export const sentences = (page) =>
  page.getByRole('group', { name: 'Sentences' }).getByRole('listitem');
export const funnelBar = (page, name) =>
  page.getByRole('list', { name: 'Funnel' }).getByRole('button', { name });

export async function saved(page) {
  await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
}

export async function downloaded(page, action) {
  // A stock Firefox tells its driver of no downloads, so there the file is read as it is offered.
  if (test.info().project.name === 'firefox') {
    await page.evaluate(() => {
      const createObjectURL = URL.createObjectURL;
      window.offered = new Promise((resolve) => {
        URL.createObjectURL = (file) => (resolve(file.text()), createObjectURL(file));
      });
    });
    await action();
    return page.evaluate(() => window.offered);
  }
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFileSync(await download.path(), 'utf8');
}

export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page });
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found).toEqual([]);
  }
}

export function exported(page, format, button = 'Export') {
  return downloaded(page, async () => {
    await page.getByRole('button', { name: button, exact: true }).click();
    await page.getByRole('radio', { name: format }).check();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Export \d/ })
      .click();
  });
}

export async function chooseFile(page, button, name, content) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button, exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

export async function menu(page, name, item) {
  await page.getByRole('button', { name, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function addFrameOfGiving(page) {
  await openDemo(page);
  await page.goto(`./#/verbs?${new URLSearchParams({ verb: 'dát', frame: '#1 #3 #4' })}`);
  await page.getByRole('button', { name: 'Add to the entry' }).click();
  await expect(page.getByRole('group', { name: 'Frame 1' })).toContainText(
    'ACT(1;obl) ADDR(3;obl) PAT(4;obl)',
  );
}
