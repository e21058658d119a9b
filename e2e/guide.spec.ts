import { expect, expectAccessible, test } from './page';

test.use({ serviceWorkers: 'allow' });

test('a screen leads to its part of the guide, and the manual works offline', async ({
  page,
  context,
}) => {
  await page.goto('./#/team');
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);
  await page.getByRole('link', { name: 'Guide', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Work as a team' })).toBeInViewport();
  await expect(page.getByRole('img', { name: 'The Export dialog' })).not.toHaveJSProperty(
    'naturalWidth',
    0,
  );
  await expectAccessible(page);
  await page.getByRole('link', { name: 'on the command line' }).click();
  await expect(page.getByRole('heading', { name: 'Publishing' })).toBeInViewport();
});
