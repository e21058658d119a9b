import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { chooseFile, expect, frameRow, openVerb, sentences, settled, test } from './page';

const ramec = (args, input) =>
  execFileSync('node', ['dist/cli.js', ...args.split(' ')], { input, encoding: 'utf8' });

test('a table of millions is annotated like a corpus', async ({ page }) => {
  const shard = ramec('frames public/demo/treebank.conllu --examples 2');
  const table =
    shard.replace(/"count":\d+/g, '$&000000') +
    '{"verb":"dát","frame":["#1","#3","#4"],"count":7}\n';
  const { own, richer } = ramec('hierarchy dát --json', table)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .find(({ frame }) => frame.join() === '#1,#3,#4');
  const [owned, beyond] = [own, richer].map((count) => count.toLocaleString('en'));

  await page.goto('./');
  await chooseFile(page, 'Add files', 'frames.jsonl.gz', gzipSync(table));
  await expect(page.getByRole('table', { name: 'The first rows' })).toBeVisible();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await settled(page);
  await expect(page.getByRole('list', { name: 'Files' })).toContainText(
    /A frame table of [\d,]+,000,007 occurrences/,
  );

  await openVerb(page, 'dát');
  await page.goto(`./#/verbs?${new URLSearchParams({ verb: 'dát', frame: '#1 #3 #4' })}`);
  await expect(frameRow(page, '#1 #3 #4')).toContainText(`${owned} + ${beyond}`);
  await expect(page.getByRole('note')).toHaveText(`A sample: 2 of ${owned}`);
  await expect(sentences(page).first().locator('mark[data-slot="#3"]')).toBeVisible();
  await page.getByRole('button', { name: 'Add to the entry' }).click();
  await expect(page.getByLabel('Example 1', { exact: true })).toHaveValue(/\S/);
  await expect(page.getByTitle('Occurrences that it explains')).toHaveText(/,000,007×/);

  await page.goto('./#/corpus');
  await page.getByRole('button', { name: 'Remove frames.jsonl.gz' }).click();
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await page.goto('./#/verbs?verb=dát');
  await expect(page.getByText('The corpus has no frames of dát')).toBeVisible();
});
