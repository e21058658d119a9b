import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { DEFAULT_LANGUAGE, languageOf } from '../../languages/registry';
import { isForeign, lackOfParser } from '../../pipeline/file-language';
import type { CorpusFile } from '../../storage/rows';
import { IconButton } from '../components/IconButton';
import { onDemand } from '../components/onDemand';
import { useLanguage, usePreferences } from '../stores/preferences';
import { chooseLanguage } from './choose-language';
import { LanguageChoice } from './LanguageChoice';
import { TaggerButtons } from './TaggerButtons';

const DescriptionDialog = onDemand(() => import('./DescriptionDialog'));

export function LanguageFields({ files }: { files: readonly CorpusFile[] }) {
  const language = useLanguage();
  const { language: choice, trees } = usePreferences();
  const [isDescribing, setIsDescribing] = useState(false);
  const foreign = files.filter((file) => isForeign(file.language, { language: choice }));
  const lacksTrees = (file: CorpusFile) => file.withTrees < file.sentences;
  return (
    <fieldset className="settings">
      <legend>Language</legend>
      <div className="row">
        <LanguageChoice
          className="grow"
          aria-label="Language"
          value={language.code}
          onChange={(code) => chooseLanguage(code, files)}
        />
        {language.code !== DEFAULT_LANGUAGE.code && (
          <IconButton
            icon={Pencil}
            label={`Describe ${language.name}`}
            onClick={() => setIsDescribing(true)}
          />
        )}
      </div>
      {!trees.parser && files.some(lacksTrees) && (
        <p role="status">
          {lackOfParser(language)}, so the sentences with no tree are left out. Add a treebank and
          train a parser on it below, or choose another language if this one is wrong.
        </p>
      )}
      {foreign.map((file) => (
        <p key={file.id} role="status">
          {file.name} seems to be in {languageOf(file.language).name}.{' '}
          {lacksTrees(file) &&
            'It is not parsed. To train a parser for it, start a project with a treebank of that language.'}
        </p>
      ))}
      {foreign.length > 0 && (
        <button onClick={() => chooseLanguage(language.code, files)}>
          Take all files as {language.name}
        </button>
      )}
      <TaggerButtons files={files.filter((file) => !foreign.includes(file))} />
      {isDescribing && <DescriptionDialog files={files} onClose={() => setIsDescribing(false)} />}
    </fieldset>
  );
}
