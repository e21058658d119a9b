import { fingerprint } from '../corpus/fingerprint';
import { db } from './database';
import { DEVICE_PREFERENCES } from './preferences';
import { lastRevision } from './work';

/** Changes with anything that a backup holds besides the corpus: work, settings, word lists, models, the reference. */
export async function markOfWork(): Promise<string> {
  return await db.transaction(
    'r',
    [db.changes, db.preferences, db.models, db.reference],
    async () => {
      const settings = (await db.preferences.toArray()).filter(
        ({ name }) => !DEVICE_PREFERENCES.includes(name),
      );
      const models = await db.models.toCollection().primaryKeys();
      return `${await lastRevision()} ${fingerprint(JSON.stringify([settings, models, await db.reference.count()]))}`;
    },
  );
}
