import { memo, useMemo, useRef } from 'react';
import { byCount, increase } from '../../common/collections';
import { STATUSES } from '../../lexicon/entries/entry';
import { Choice } from '../components/Choice';
import { go, useQuery } from '../location';
import { focusOn } from '../focus';
import { useCommands } from '../stores/commands';
import { currentLanguage } from '../stores/preferences';
import { focusOnRows, hrefFiltered } from './place';
import { attributesOf, type Row } from './rows';

/** Idioms bring thousands of forms that occur once; the list offers the commonest. */
const MAX_OPTIONS = 150;

function valuesIn(rows: readonly Row[]) {
  const counts = {
    functor: new Map<string, number>(),
    form: new Map<string, number>(),
    author: new Map<string, number>(),
    attribute: new Map<string, number>(),
  };
  for (const { frame } of rows) {
    increase(counts.author, frame?.author ?? '');
    for (const attribute of attributesOf(frame)) increase(counts.attribute, attribute);
    for (const { functor, forms } of frame?.slots ?? []) {
      increase(counts.functor, functor);
      for (const form of forms) increase(counts.form, form);
    }
  }
  const commonest = (of: Map<string, number>) =>
    byCount(of)
      .flatMap(([value]) => value || [])
      .slice(0, MAX_OPTIONS)
      .sort(currentLanguage().compare);
  return {
    functor: commonest(counts.functor),
    form: commonest(counts.form),
    attribute: commonest(counts.attribute),
    status: STATUSES,
    author: commonest(counts.author),
  };
}

/** Memoised, since an edit must not redraw its hundreds of options. */
export const Filters = memo(function Filters({ rows }: { rows: readonly Row[] }) {
  const query = useQuery();
  const input = useRef<HTMLInputElement>(null);
  const values = useMemo(() => valuesIn(rows), [rows]);
  useCommands([{ label: 'Search the dictionary', keys: '/', run: () => focusOn(input.current) }]);
  return (
    <>
      <input
        ref={input}
        type="search"
        aria-label="Search headwords and glosses"
        placeholder="Headword or gloss"
        value={query.search ?? ''}
        onKeyDown={({ key }) => (key === 'Enter' || key === 'ArrowDown') && focusOnRows()}
        onChange={({ target }) =>
          go(hrefFiltered({ search: target.value || undefined }), { replace: true })
        }
      />
      {Object.entries(values).map(([name, options]) => (
        <Choice
          key={name}
          aria-label={`Filter by ${name}`}
          value={query[name] ?? ''}
          options={[['', `any ${name}`], ...options]}
          onChange={(value) => go(hrefFiltered({ [name]: value || undefined }))}
        />
      ))}
    </>
  );
});
