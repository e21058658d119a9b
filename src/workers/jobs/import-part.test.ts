import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { sourcesOf } from '../../testing/bytes';
import { PML, VERTICAL } from '../../testing/corpus-samples';
import { RUN } from '../../testing/run';
import { importPart, nextPart, startCutting } from './import-part';
import { listInputs } from './preview-input';

test('inputs cross to a worker, and are stored as the options say', async () => {
  const { inputs } = structuredClone(await listInputs(sourcesOf({ ...PML, v: VERTICAL })));
  async function store(input, options) {
    startCutting(input, options);
    const { part } = structuredClone(await nextPart());
    expect(await nextPart()).toBeUndefined();
    return [await importPart(part, options, input.name, 0, RUN)];
  }
  expect(await store(inputs[0], {})).toMatchObject([{ format: 'PML', words: 7, withTrees: 1 }]);
  const [part] = await store(inputs[1], { tagset: 'penn' });
  expect(part).toMatchObject({ format: 'Vertical', sentences: 2, wasTagged: true });
  expect(part.problems.map(({ outcome }) => outcome)).toContain('unknown tag');
});
