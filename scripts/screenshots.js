// Remakes the pictures of the manual by taking its steps in the built page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './browsers.js';
import { reduced } from './palette.js';

const FOLDER = 'docs/images';

async function walk(page, picture) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const frame = (name) => page.getByRole('row', { name, exact: true }).first();

  await button('Try the demo').click();
  await page.getByRole('list', { name: 'Funnel' }).waitFor();
  await page.getByRole('progressbar').waitFor({ state: 'hidden' });
  await page.getByLabel('Your name').fill('Jana');
  await page.keyboard.press('Escape');
  await picture('corpus');

  await page.getByRole('navigation').getByRole('link', { name: 'Verbs' }).click();
  await page.getByRole('option', { name: /^dát\s*\d/ }).click();
  await frame('#3 #4').click();
  await page.keyboard.press('ArrowRight');
  await button('Add to the entry').waitFor();
  await picture('frames');

  await button('Add to the entry').click();
  await page.getByLabel('Gloss').fill('předat, darovat');
  await page.getByRole('button', { name: 'Example of dát 1', pressed: false }).first().click();
  await picture('entry');

  for (const [observed, gloss] of [
    ['#4 do#2', 'umístit'],
    ['najevo#Db že', 'projevit'],
  ]) {
    await frame(observed).click();
    await page
      .locator('.suggestion')
      .filter({ hasText: observed.split(' ')[0] })
      .waitFor();
    await button('Add to the entry').click();
    await page.locator('[aria-label=Gloss]:focus').fill(gloss);
  }
  await page.getByRole('button', { expanded: true, name: /^3/ }).click();
  await page.getByRole('status').filter({ hasText: '% sure' }).click();
  await page.keyboard.press('n');
  await page.getByText('Ramec’s suggestion').waitFor();
  await picture('verbs');

  await button('Export').click();
  await page.getByRole('radio', { name: 'VALLEX text' }).check();
  await picture('export');

  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await page.getByRole('button', { expanded: false, name: /^2 ACT/ }).click();
  await page.getByText('Sentences of dát 2').waitFor();
  await picture('senses');
}

const server = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
  // Coloured fringes of text would use up the palette.
  const args = [...launchOptions.args, '--disable-lcd-text'];
  const browser = await chromium.launch({ ...launchOptions, args });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(address);
  mkdirSync(FOLDER, { recursive: true });
  await walk(page, async (name) => {
    await page.mouse.move(0, 0);
    // The workers' last answers.
    await page.waitForTimeout(1500);
    const png = await reduced(page, await page.screenshot());
    writeFileSync(`${FOLDER}/${name}.png`, png);
    console.log(`${FOLDER}/${name}.png: ${Math.round(png.length / 1000)} kB`);
  }).finally(() => browser.close());
} finally {
  server.kill();
}
