import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { db } from './database';
import { deleteModel, listModels, storeModel } from './models';
import { publish } from './results';

test('a model can be deleted only once neither a grammar nor the present frames need it', async () => {
  const [kept, model] = [await storeModel('one'), await storeModel('another')];
  const [name, source] = ['mine.statistical', `weights "${model}"`];
  const runWith = (parser) =>
    publish(
      {
        recipe: { settings: { trees: { parser } }, library: { grammars: [[name, source]] } },
      } as never,
      [],
    );

  await db.grammars.put({ id: 'g', name, source });
  await expect(deleteModel(model)).rejects.toThrow('mine.statistical uses it.');
  await runWith(name);
  await db.grammars.clear();
  await expect(deleteModel(model)).rejects.toThrow('mine.statistical uses it.');
  await runWith('statistical');
  await deleteModel(model);
  expect(await listModels()).toEqual([{ name: kept, text: 'one', grammars: [] }]);
});
