import type { LanguageChoice } from '../../languages/language';
import type { CorpusFile } from '../../storage/rows';
import { viewPool } from '../../workers/pools';
import { updateResults } from '../stores/activity';
import { setLanguage } from '../stores/language';
import { notifyFailure } from '../stores/notices';

/** The user's word holds for the files that are there now, whatever was found in them. */
export function chooseLanguage(
  code: string,
  files: readonly CorpusFile[],
  own: Pick<LanguageChoice, 'description'> = {},
): void {
  const found = files.flatMap(({ language }) => language ?? []);
  const overrules = [...new Set(found.map((each) => each.code))].filter((each) => each !== code);
  const shown = found.find((each) => each.code === code);
  Promise.resolve(shown ?? viewPool.run('habitsInCorpus', [code, files[0]!.blocks[0]!])).then(
    (language) => {
      setLanguage({ ...language, ...own, overrules });
      updateResults();
    },
    (error: unknown) => notifyFailure('The language', error),
  );
}
