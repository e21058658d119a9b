import { toyTreebank } from '../src/testing/toy-treebank';
import { drop, expect, expectAccessible, offer, test } from './page';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const files = (page) => page.getByRole('region', { name: 'Files' });

test('dropped Czech text is tagged and gives frames', async ({ page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('./');
  await expect(page.getByText('Drop corpus files here')).toBeVisible();
  expect(requested.filter((url) => url.includes('czech'))).toEqual([]);

  await offer(page, 'story.txt', 'Petr dal Marii knihu. Marie ji četla.\n');
  const words = page.getByRole('table', { name: 'The first words' });
  await expect(words.getByRole('row', { name: /knihu/ })).toContainText('knihaNNFS4');
  await expect(page.getByLabel('Keep every analysis')).not.toBeChecked();
  await expectAccessible(page);
  await button(page, 'Import').click();
  await expect(files(page)).toContainText(/story.txt.*2 sentences · 9 words · tagged here/s);
  await page.goto('./#/verbs?verb=dát');
  await expect(page.getByRole('treegrid', { name: 'Frames of dát' })).toBeVisible();
});

test('English text waits for a tagger that the user trains', async ({ page }) => {
  const text = "The farmer visited the plumbers. The sailor didn't answer the doctors.";
  await page.goto('./');
  await offer(page, 'news.txt', text);
  await expect(page.getByRole('alert')).toContainText(/no tagger for English.*Train a tagger/);
  await button(page, 'Cancel').click();

  await drop(page, 'treebank.conllu', toyTreebank());
  await button(page, 'Train a tagger').click();
  await expect(page.getByText(/Trained tagger-en-\w+ on 90 sentences/)).toBeVisible();
  await offer(page, 'news.txt', text);
  await expect(page.getByRole('row', { name: /plumbers/ })).toContainText('plumberNOUN');
  await button(page, 'Import').click();
  await expect(files(page)).toContainText(/news.txt.*2 sentences/s);
});

test('gathering tags in the browser unless told otherwise', async ({ page }) => {
  await page.goto('./#/gather?verb=bacit');
  await expect(button(page, 'nebacila')).toBeVisible();
  await page.getByLabel('Paste plain text').fill('Petr bacil psa. Pes utekl. Marie bacila Petra.');
  await button(page, 'Add the text').click();
  await button(page, 'Tag and import 2 sentences').click();
  await page.getByRole('link', { name: 'Show the frames' }).click();
  await expect(page.getByRole('treegrid', { name: 'Frames of bacit' })).toBeVisible();
});
