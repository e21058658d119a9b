import { readFileSync } from 'node:fs';
import { lacksShared, sharedPath } from '../src/testing/shared';
import {
  demoText,
  exported,
  drop,
  expect,
  frameRow,
  funnelBar,
  openVerb,
  saved,
  sentences,
  settled,
  test,
  withoutTrees,
} from './page';

const treebanks = [
  { name: 'the demo treebank', read: () => demoText('treebank.conllu'), isAbsent: false },
  {
    name: 'a real treebank',
    read: () => readFileSync(sharedPath('data/treebanks/dev/cs_fictree-ud-dev.conllu'), 'utf8'),
    isAbsent: lacksShared,
  },
];

for (const { name, read, isAbsent } of treebanks) {
  for (const hasTrees of [true, false]) {
    test(`from ${name} ${hasTrees ? 'with' : 'without'} its trees to an exported entry`, async ({
      page,
    }) => {
      test.skip(isAbsent, 'There is no ../shared.');
      await page.goto('./');
      await drop(page, 'czech.conllu', hasTrees ? read() : withoutTrees(read()));
      await settled(page);
      await expect(funnelBar(page, 'Kept with their own tree')).toContainText(
        hasTrees ? '100.0 %' : /0\s*0.0 %/,
      );
      if (!hasTrees)
        await expect(funnelBar(page, 'Kept and parsed')).toContainText(/[1-9]\d\.\d %/);

      // Unfold the hierarchy by keyboard, down to an observed frame.
      await openVerb(page, 'dát');
      await frameRow(page, '∅').click();
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('ArrowRight');
      await expect(page.getByRole('row', { selected: true })).toHaveAttribute('aria-level', '2');
      const slots = (
        await page.getByRole('row', { selected: true }).getAttribute('aria-label')
      ).split(' ');

      const example = sentences(page).first();
      await expect(example.locator('strong')).toHaveText(/^(ne)?d[aáe]/i);
      for (const slot of slots
        .filter((each) => each.includes('#'))
        .map((each) => each.replace(/.*#Db/, 'Db')))
        await expect(example.locator(`mark[data-slot="${slot}"]`)).toBeVisible();
      const text = await example.getByRole('paragraph').innerText();
      await example.getByRole('link', { name: 'Show the tree' }).click();
      await expect(page.getByRole('img', { name: 'Tree of the sentence' })).toContainText('root');
      await page.getByRole('link', { name: 'Back' }).click();

      await page.getByRole('button', { name: 'Add to the entry' }).click();
      // With no accents, which Firefox's driver puts into a field without React noticing.
      await page.getByLabel('Gloss').pressSequentially('darovat');
      await page.getByLabel('Forms of slot 1').press('End');
      await page.keyboard.type(', inf');
      await expect(page.getByText('ACT(1,inf;obl)')).toBeVisible();
      await saved(page);

      await page.reload();
      await expect(page.getByRole('row', { selected: true })).toHaveAccessibleName(slots.join(' '));
      await expect(sentences(page).first()).toContainText(text);
      const frame = page.getByRole('group', { name: 'Frame 1' });
      await expect(frame).toContainText('ACT(1,inf;obl)');
      await expect(frame).toContainText('darovat');

      expect(JSON.parse(await exported(page, 'Ramec JSON')).entries).toMatchObject([
        {
          lemma: 'dát',
          frames: [{ gloss: 'darovat', examples: [{ text, source: { file: 'czech.conllu' } }] }],
        },
      ]);
      expect((await exported(page, 'Table (TSV)')).split('\n')[1]).toMatch(
        /^dát.*\tACT\(1,inf;obl\).*\tdarovat\t/,
      );
    });
  }
}
