import { Search } from 'lucide-react';
import { useRef } from 'react';
import { go, href, useQuery } from '../location';
import { focusOn } from '../focus';
import { useCommands } from '../stores/commands';

export function SearchBox() {
  const { search = '' } = useQuery();
  const input = useRef<HTMLInputElement>(null);
  useCommands([{ label: 'Search the corpus', keys: '/', run: () => focusOn(input.current) }]);
  const submit = () => go(href('/corpus', { search: input.current!.value.trim() || undefined }));
  return (
    <form
      className="toolbar"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <input
        key={search}
        ref={input}
        className="grow"
        type="search"
        aria-label="Search the corpus"
        placeholder={
          'Search for a word, a lemma, or an AX expression such as [lemma-"dát"] .? (noun /\\ dat)'
        }
        spellCheck={false}
        defaultValue={search}
        onChange={({ target }) => target.value === '' && search && submit()}
      />
      <button>
        <Search /> Search
      </button>
    </form>
  );
}
