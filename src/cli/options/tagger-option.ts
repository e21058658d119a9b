import type { Command } from 'commander';
import type { LanguageChoice } from '../../languages/language';
import { withCorpusOptions } from './corpus-options';
import { naming } from '../input/files';
import { userTagger } from '../input/tagger-input';

/** For the commands that analyse a corpus. They take plain text, and fill in missing lemmas and tags. */
export function withTaggedCorpusOptions(command: Command): Command {
  return withCorpusOptions(command)
    .option('--tagger <FILE>', 'one that "ramec train-tagger" made, in place of the built-in one')
    .option('--all-analyses', 'let the tagger keep every analysis of a word, the likeliest first')
    .hook('preAction', async () => {
      const { tagger: file, language } = command.opts<{
        tagger?: string;
        language?: LanguageChoice;
      }>();
      command.setOptionValue('mayTag', true);
      if (file === undefined) return;
      const { model } = await naming(file, () => userTagger(file));
      if (!language) command.setOptionValue('language', { code: model.language });
    });
}
