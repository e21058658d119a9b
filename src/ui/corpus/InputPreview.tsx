import { wordFeatures } from '../../corpus/morphology';
import { NO_HEAD, type Sentence } from '../../corpus/sentence';
import { TAGSET_NAMES, TAGSETS } from '../../corpus/tagsets/tagset';
import { textOf } from '../../corpus/tokens';
import { FORMAT_NAMES, FORMATS, type ImportOptions } from '../../formats/corpus/corpus-file';
import type { Preview } from '../../formats/corpus/preview';
import { COLUMN_ROLES, mayRepeat, type ColumnRole } from '../../formats/corpus/columns/roles';
import { ENCODINGS } from '../../formats/files/encoding';
import { locate } from '../../formats/problem';
import { languageOf } from '../../languages/registry';
import { project } from '../../unification/paths';
import { printStructure } from '../../unification/print';
import { path } from '../../unification/structure';
import { Choice } from '../components/Choice';
import { LanguageChoice } from './LanguageChoice';
import { TaggerFields } from './TaggerFields';

interface Props {
  readonly name: string;
  readonly preview: Preview;
  readonly options: ImportOptions;
  readonly onChange: (changed: ImportOptions) => void;
}

const SETTINGS = {
  format: {
    label: 'Format',
    titles: new Map<string, string>(FORMAT_NAMES.map((name) => [name, FORMATS[name].title])),
  },
  encoding: {
    label: 'Encoding',
    titles: new Map<string, string>(ENCODINGS.map((name) => [name, name])),
  },
  tagset: {
    label: 'Tagset',
    titles: new Map<string, string>(TAGSET_NAMES.map((name) => [name, TAGSETS[name].title])),
  },
};
const [MAX_WORDS, MAX_PROBLEMS] = [7, 4];

export function InputPreview({ name, preview, options, onChange }: Props) {
  const { sentences, problems, failure } = preview;
  return (
    <>
      <div className="row">
        {(['format', 'encoding', 'tagset'] as const).map((setting) => {
          const { label, titles } = SETTINGS[setting];
          const detected = options[setting]
            ? 'detect'
            : `${titles.get(preview[setting] ?? '') ?? 'none'}, as detected`;
          return (
            <label key={setting} className="field grow">
              <span>{label}</span>
              <Choice<string>
                value={options[setting] ?? ''}
                options={[['', detected], ...titles]}
                onChange={(value) => onChange({ [setting]: value || undefined })}
              />
            </label>
          );
        })}
        <label className="field grow">
          <span>Language</span>
          <LanguageChoice
            value={options.language?.code ?? ''}
            otherwise={
              options.language || !preview.language
                ? 'detect'
                : `${languageOf(preview.language).name}, as detected`
            }
            onChange={(code) =>
              onChange({ language: code ? { code } : undefined, tagger: undefined })
            }
          />
        </label>
      </div>
      <Columns preview={preview} options={options} onChange={onChange} />
      {preview.wasTagged && (
        <TaggerFields language={preview.language} options={options} onChange={onChange} />
      )}
      {failure && (
        <p className="error" role="alert">
          {locate(failure.file ?? name, failure.line)}: {failure.cause}
        </p>
      )}
      {sentences.map((sentence, i) => (
        <p key={i} className="serif clipped" dir="auto">
          {textOf(sentence)}
        </p>
      ))}
      {sentences[0] && <Words sentence={sentences[0]} />}
      {problems.slice(0, MAX_PROBLEMS).map(({ line, outcome, cause }, i) => (
        <p
          key={i}
          className={{ skipped: 'error', warning: 'warning' }[outcome as string] ?? 'muted'}
        >
          Line {line}, {outcome}: {cause}
        </p>
      ))}
    </>
  );
}

function Columns({ preview: { rows, ...preview }, options, onChange }: Omit<Props, 'name'>) {
  const columns = options.columns ?? preview.columns;
  if (!columns) return null;
  const width = Math.max(columns.length, ...(rows ?? []).map(({ length }) => length));
  const roles = Array.from({ length: width }, (_, i) => columns[i] ?? 'ignore');
  const { shape = '' } = preview;
  const isRemembered = !options.columns && options.chosenBefore?.[shape] !== undefined;
  return (
    <div className="column-choices" role="group" aria-label="Columns">
      {roles.map((role, i) => (
        <label key={i} className="field grow">
          <span className="clipped">
            {rows
              ?.slice(0, 3)
              .map((row) => row[i])
              .join(' · ')}
          </span>
          <Choice
            aria-label={`Column ${i + 1}`}
            value={role}
            options={COLUMN_ROLES}
            // The column that had this role takes the other's, so that one choice swaps two.
            onChange={(chosen) =>
              onChange({
                columns: roles.map((each, j) =>
                  j === i ? chosen : each === chosen && !mayRepeat(chosen) ? role : each,
                ),
              })
            }
          />
        </label>
      ))}
      {isRemembered && (
        <p className="muted">
          The columns are as you chose them for a file like this.{' '}
          <button
            className="quiet"
            onClick={() => onChange({ columns: shape.split(',') as ColumnRole[] })}
          >
            Use those detected
          </button>
        </p>
      )}
    </div>
  );
}

function Words({ sentence }: { sentence: Sentence }) {
  const understood = ['cat', 'agr'].map(path);
  return (
    <table aria-label="The first words">
      <thead>
        <tr>
          {['Form', 'Lemma', 'Tag', 'Read as', 'Head'].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sentence.words.slice(0, MAX_WORDS).map((word, i) => (
          <tr key={i}>
            <td>{word.form}</td>
            <td>{word.analyses[0]!.lemma}</td>
            <td>
              <code>{word.analyses[0]!.tag || word.analyses[0]!.upos}</code>
            </td>
            <td className="muted">
              {printStructure(
                project(wordFeatures({ ...word, analyses: word.analyses.slice(0, 1) }), understood),
              )}
            </td>
            <td>{word.head !== NO_HEAD && `${word.head} ${word.relation}`}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
