import { Search } from 'lucide-react';
import { useState } from 'react';
import { QUERY_LANGUAGES } from '../../search/query';
import type { Summary } from '../../storage/rows';
import { sidePool } from '../../workers/pools';
import { useLoaded } from '../components/useLoaded';
import { useSettled } from '../components/useSettled';
import { go, href, useQuery } from '../location';
import { loadLabels } from '../stores/labels';
import { useUserLibrary } from '../stores/recipe';
import { QueryEditor } from './QueryEditor';
import './search.css';

const PAUSE_MS = 300;

const submit = (text: string) => go(href('/corpus', { search: text.trim() || undefined }));

export default function SearchBox({ summary }: { summary: Summary }) {
  const { search = '' } = useQuery();
  const [typed, setTyped] = useState({ after: search, text: search });
  if (typed.after !== search) setTyped({ after: search, text: search });
  const { text } = typed;

  const library = useUserLibrary();
  const settled = useSettled(text, PAUSE_MS);
  const { value: checked } = useLoaded(
    async (signal) => {
      if (!settled.trim()) return undefined;
      const blocks = [...summary.blocks.keys()];
      const check = await sidePool.runUnlessSuperseded(
        'checkQuery',
        [settled, library, blocks],
        signal,
      );
      return { ...check, text: settled };
    },
    [settled, library, summary],
  );
  const remarks = checked?.text === text ? checked.remarks : undefined;
  // A search that has failed shows its error in place of the hits.
  const shown = remarks?.find(({ severity }) => severity === 'warning' || text !== search);
  return (
    <div className="search-box" role="search">
      <QueryEditor
        text={text}
        remarks={remarks}
        loadLabels={() => loadLabels(summary)}
        onChange={(changed) => {
          setTyped({ after: search, text: changed });
          if (changed === '' && search) submit('');
        }}
        onSubmit={submit}
      />
      <output
        className="muted"
        aria-label="Query language"
        title="The language that the query is read in"
      >
        {text.trim() && checked && QUERY_LANGUAGES[checked.language]}
      </output>
      <button onClick={() => submit(text)}>
        <Search /> Search
      </button>
      {shown && <p className={shown.severity}>{shown.message}</p>}
    </div>
  );
}
