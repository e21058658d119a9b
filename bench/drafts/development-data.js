import { join } from 'node:path';
import { AttestedVerbs, sharesIn } from '../../src/cli/input/attested-verbs';
import { entriesIn } from '../../src/cli/learning';
import { DEFAULT_SETTINGS } from '../../src/pipeline/settings';

/** The annotated news, parsed: all its occurrences, those that pass the filter, and their dictionary. */
export async function readDevelopmentData(folder) {
  const paths = {
    gold: join(folder, 'data/frames/pcedt-gold.conllu.gz'),
    dictionary: join(folder, 'data/lexicons/pdt-vallex-half.json'),
  };
  const read = async (filterScope) => {
    const shares = await sharesIn([paths.gold], {
      filter: DEFAULT_SETTINGS.trees.filter,
      filterScope,
    });
    return new AttestedVerbs(shares)
      .all()
      .sort((a, b) => a.block - b.block || a.index - b.index || a.word - b.word);
  };
  const entries = await entriesIn(paths.dictionary);
  const frames = [...entries.values()].flat().flatMap((entry) => entry.frames);
  return {
    paths,
    all: await read('none'),
    simple: await read('parsed'),
    entries,
    frames: new Map(frames.map((frame) => [frame.id, frame])),
  };
}
