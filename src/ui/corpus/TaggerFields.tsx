import type { ImportOptions } from '../../formats/corpus/corpus-file';
import type { LanguageChoice } from '../../languages/language';
import { languageOf } from '../../languages/registry';
import { listTaggers } from '../../storage/taggers';
import { Choice } from '../components/Choice';
import { useLoaded } from '../components/useLoaded';

interface Props {
  readonly language: LanguageChoice | undefined;
  readonly options: ImportOptions;
  readonly onChange: (changed: ImportOptions) => void;
}

/** For a file whose words get their lemmas or tags from a tagger. */
export function TaggerFields({ language, options, onChange }: Props) {
  const { code, name, tagging } = languageOf(language);
  const { value: trained = [] } = useLoaded(() => listTaggers(code), [code]);
  const builtIn = tagging ? [['', `Ramec’s own, for ${name}`] as const] : [];
  return (
    <div className="row">
      <label className="row">
        Tagger
        <Choice<string>
          value={options.tagger ?? (tagging ? '' : (trained[0] ?? ''))}
          options={[...builtIn, ...trained]}
          onChange={(tagger) => onChange({ tagger: tagger || undefined })}
        />
      </label>
      <label className="row" title="For AX grammars, which choose among analyses themselves">
        <input
          type="checkbox"
          checked={options.allAnalyses ?? false}
          onChange={({ target }) => onChange({ allAnalyses: target.checked })}
        />
        Keep every analysis of an ambiguous word
      </label>
    </div>
  );
}
