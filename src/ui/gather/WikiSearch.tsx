import { useState } from 'react';
import { plural } from '../format';
import { searchWiki } from './add-text';
import { useGathering, useServices } from './store';
import { useConsent } from './useConsent';

export function WikiSearch({ forms }: { forms: readonly string[] }) {
  const { wiki } = useServices();
  const isBusy = useGathering(({ running }) => running.text !== undefined);
  const [limit, setLimit] = useState('50');
  const { send, dialog } = useConsent(
    'text',
    wiki,
    <p>
      The site is asked to search for {plural(forms.length, 'form')} of the verb, and then for the
      articles that it finds. Their text stays under the site’s licence, which for Wikipedia is CC
      BY-SA.
    </p>,
  );
  return (
    <>
      <form
        className="stack divided"
        onSubmit={(event) => {
          event.preventDefault();
          send(() => searchWiki(forms, Number(limit)));
        }}
      >
        <label className="field">
          <span>Or search a MediaWiki site{forms.length === 0 && ', once you name a verb'}</span>
          <input
            aria-label="MediaWiki site"
            required
            spellCheck={false}
            value={wiki}
            onChange={({ target }) => useServices.setState({ wiki: target.value })}
          />
        </label>
        <div className="row">
          <button disabled={isBusy || forms.length === 0}>Search</button>
          <label className="row muted">
            and read up to
            <input
              type="number"
              required
              min={1}
              max={999}
              value={limit}
              onChange={({ target }) => setLimit(target.value)}
            />
            articles
          </label>
        </div>
      </form>
      {dialog}
    </>
  );
}
