import { ALL_BUT, corporaOf, type CorpusName } from '../../statistics/selection';
import type { Summary } from '../../storage/rows';
import { Choice } from '../components/Choice';

interface Props {
  readonly label: string;
  readonly summary: Summary;
  readonly value: CorpusName | undefined;
  /** What it is called when none is chosen. */
  readonly none?: string;
  readonly onChange: (corpus: CorpusName | undefined) => void;
}

export function CorpusChoice({ label, summary, value = '', none = 'all files', onChange }: Props) {
  const corpora = corporaOf([...new Set(summary.blocks.values())]);
  const rests = corpora.length > 2 ? corpora.map((corpus) => ALL_BUT + corpus) : [];
  return (
    <Choice<string>
      className="corpus-choice"
      aria-label={label}
      title={corpora.length > 0 ? label : 'Add another file, and corpora can be compared'}
      disabled={corpora.length === 0 && !value}
      value={value}
      options={[['', none], ...corpora, ...rests]}
      onChange={(corpus) => onChange(corpus || undefined)}
    />
  );
}
