import { BookCheck } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent } from 'react';
import { compareWords } from '../../languages/collation';
import type { VerbCount } from '../../storage/results';
import { Choice } from '../components/Choice';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { indexAfterKey, VirtualList } from '../components/VirtualList';
import { folded, formatCount } from '../format';
import { go, href } from '../location';
import { useWork } from '../stores/work';

interface Props {
  readonly counts: readonly VerbCount[] | undefined;
  readonly selected: string | undefined;
}

export function VerbList({ counts, selected }: Props) {
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<'count' | 'alphabet'>('count');
  // As one text, so that typing in an entry does not rebuild the list.
  const lemmas = useWork(({ entries }) => [...entries.values()].map((e) => e.lemma).join('\n'));
  const withEntry = useMemo(() => new Set(lemmas.split('\n').filter(Boolean)), [lemmas]);

  const verbs = useMemo(() => {
    const all = new Map(counts?.map(({ verb, active }) => [verb, active]));
    for (const lemma of withEntry) all.set(lemma, all.get(lemma) ?? 0);
    const rows = [...all].map(([verb, count]) => ({ verb, count, plain: folded(verb) }));
    return order === 'count' ? rows : rows.sort((a, b) => compareWords(a.verb, b.verb));
  }, [counts, withEntry, order]);

  const found = useMemo(() => {
    const typed = search.trim().normalize();
    const plain = folded(typed);
    const rank = (row: (typeof verbs)[number]) =>
      [row.verb === typed, row.plain === plain, row.plain.startsWith(plain), true].indexOf(true);
    return verbs.filter((row) => row.plain.includes(plain)).sort((a, b) => rank(a) - rank(b));
  }, [verbs, search]);

  const index = found.findIndex(({ verb }) => verb === selected);
  const open = ({ verb }: { verb: string }, by: 'key' | 'click') =>
    go(href('/verbs', { verb }), { replace: by === 'key' && selected !== undefined });

  function onSearchKey(event: KeyboardEvent) {
    const isArrow = event.key.startsWith('Arrow');
    const target = isArrow ? indexAfterKey(event.key, index, found.length) : undefined;
    const row = found[event.key === 'Enter' ? 0 : (target ?? -1)];
    if (!row) return;
    event.preventDefault();
    open(row, isArrow ? 'key' : 'click');
  }

  return (
    <Pane
      className="verb-list"
      title="Verbs"
      tools={
        <Choice
          aria-label="Order of the verbs"
          value={order}
          options={[
            ['count', 'by count'],
            ['alphabet', 'A to Z'],
          ]}
          onChange={setOrder}
        />
      }
    >
      <div className="toolbar">
        <input
          className="grow"
          type="search"
          aria-label="Find a verb"
          placeholder={`Find among ${formatCount(verbs.length)}`}
          spellCheck={false}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={onSearchKey}
        />
      </div>
      {found.length === 0 ? (
        <EmptyState title="No such verb" />
      ) : (
        <VirtualList label="Verbs" items={found} rowHeight={26} selected={index} onSelect={open}>
          {({ verb, count }) => (
            <>
              <span className="grow clipped">{verb}</span>
              {withEntry.has(verb) && (
                <BookCheck className="has-entry" role="img" aria-label="has an entry" />
              )}
              <span className="number muted">{formatCount(count)}</span>
            </>
          )}
        </VirtualList>
      )}
    </Pane>
  );
}
