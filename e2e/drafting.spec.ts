import { drop, expect, expectAccessible, openDemo, sentences, settled, test } from './page';

const suggestions = (page) => page.getByRole('group', { name: 'Suggested functors' });
const frames = (page) => page.getByRole('group', { name: /^Frame \d/ });
const openFrame = (page, verb, frame) =>
  page.goto(`./#/verbs?${new URLSearchParams({ verb, frame })}`);

test('a draft has its directions, idioms and aspect, and says how sure it is', async ({ page }) => {
  await openDemo(page);
  await openFrame(page, 'dát', '#4 do#2');
  await page.getByRole('button', { name: 'Draft the entry' }).click();
  await expect(page.getByRole('article', { name: 'Entry dát', exact: true })).toContainText(
    /pf.*ADDR\(3;obl\).*PAT\(4;obl\) DIR3\(;obl\).*DPHR\(najevo;obl\)/,
  );
  await page.getByRole('button', { name: 'Hierarchy' }).click();
  await expect(sentences(page)).toHaveText([/dát 2/, /dát 2/]);

  await page.getByRole('button', { name: /^[1-9]\d* doubtful/ }).click();
  await expect(page.getByText('Doubtful sentences')).toBeVisible();
  await expect(sentences(page).first()).toContainText(/dát.* \d, doubtful/);
  await expectAccessible(page);

  const drafted = await frames(page).count();
  await page.keyboard.press('d');
  await expect(page.getByText('The draft has no frame that the entry lacks.')).toBeVisible();
  await expect(frames(page)).toHaveCount(drafted);
});

test('the count in a reason opens its sentences', async ({ page }) => {
  await openDemo(page);
  await openFrame(page, 'dát', '#4 do#2');
  await expect(suggestions(page)).toContainText(
    'Its word is a place in 1 of these 2 sentences: sklep.',
  );
  await expect(sentences(page)).toHaveCount(2);
  await suggestions(page).getByRole('button', { name: '1', exact: true }).click();
  await expect(sentences(page)).toHaveText([/do sklepa/]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Back to all the examples' }).click();
  await expect(sentences(page)).toHaveCount(2);
});

/** *Glorbím s kolegou*, of a verb that no list can know. */
const sentencesOf = (verb, count) =>
  Array.from(
    { length: count },
    (_, i) => `# sent_id = ${verb}-${i}
1\t${verb.slice(0, -2)}ím\t${verb}\tVERB\tVB-S---1P-AA---\t_\t0\troot\t_\t_
2\ts\ts\tADP\tRR--7----------\t_\t3\tcase\t_\t_
3\tkolegou\tkolega\tNOUN\tNNMS7-----A----\t_\t1\tobl:arg\t_\t_

`,
  ).join('');

test('a confirmed frame teaches the suggestions for a like verb, until it is undone', async ({
  page,
}) => {
  await page.goto('./');
  await drop(page, 'a.conllu', sentencesOf('glorbit', 20) + sentencesOf('glorbovat', 2));
  await settled(page);
  const first = suggestions(page).getByRole('button', { pressed: true }).first();
  await openFrame(page, 'glorbovat', 's#7');
  await expect(first).toHaveText(/^ADDR/);

  await openFrame(page, 'glorbit', 's#7');
  await expect(sentences(page).first()).toContainText('glorbit-');
  await suggestions(page).getByRole('button', { name: /^PAT/ }).click();
  await page.keyboard.press('a');
  await expect(frames(page)).toContainText('PAT(s+7;obl)');
  await expect(suggestions(page)).toContainText('Your frame ACT(1) PAT(s+7) has it as PAT');
  await page.getByLabel('Gloss').press('Escape');

  await openFrame(page, 'glorbovat', 's#7');
  await expect(first).toHaveText(/^PAT/);
  await suggestions(page).getByRole('button', { name: 'All reasons' }).click();
  await expect(suggestions(page)).toContainText('What people have decided');
  await page.keyboard.press('Control+z');
  await expect(first).toHaveText(/^ADDR/);
});
