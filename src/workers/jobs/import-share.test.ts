import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { sourcesOf } from '../../testing/bytes';
import { PML, VERTICAL } from '../../testing/corpus-samples';
import { importShare } from './import-share';
import { listInputs } from './preview-input';

test('inputs cross to a worker, and are stored as the options say', async () => {
  const { inputs } = structuredClone(await listInputs(sourcesOf({ ...PML, v: VERTICAL })));
  const store = (input, options) => importShare(input, options, input.name, [0, 1], () => {});
  expect(await store(inputs[0], {})).toMatchObject([{ format: 'PML', words: 7, withTrees: 1 }]);
  const [part] = await store(inputs[1], { tagset: 'penn' });
  expect(part).toMatchObject({ format: 'Vertical', sentences: 2, repaired: 0 });
  expect(part.problems[0].outcome).toBe('unknown tag');
});
