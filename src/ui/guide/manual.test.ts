import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pageOfManual } from '../../testing/manual';
import { partNamed, PARTS_OF_GUIDE } from './parts';

const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
const partsOf = (page) =>
  [...pageOfManual(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => partNamed(heading));

test.each([...pages, '../README.md'])('every link in %s leads somewhere', (page) => {
  const links = [...pageOfManual(page).matchAll(/\]\((?:docs\/)?([\w-]+\.md)?(?:#([^)]*))?\)/g)];
  const broken = links.filter(
    ([, other = page, part]) =>
      (other !== page && !pages.includes(other)) || (part && !partsOf(other).includes(part)),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the page lists the parts that the guide has', () => {
  expect(pageOfManual('guide.md').match(/(?<=^## ).*/gm)).toEqual(
    PARTS_OF_GUIDE.map(([heading]) => heading),
  );
});
